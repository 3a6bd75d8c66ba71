<p>λ is the dominant eigenvalue of the matrix. For a life table it also solves the Euler-Lotka equation, and the two are checked against each other.</p>
${math("1 = ∑_x e^{−r x} l(x) m(x), ' ' λ = e^{r ⋅ 'step'}")}
${math("T = frac{ln R_0}{r}, ' ' G = frac{∑_x x l(x) m(x)}{R_0}")}
<p>This is the growth of a closed population whose rates never change, once it has reached its stable structure. Intervals are percentiles of a bootstrap. They show the error of sampling, and neither changes between years nor bias in the study. Reference: Caswell 2001.</p>
