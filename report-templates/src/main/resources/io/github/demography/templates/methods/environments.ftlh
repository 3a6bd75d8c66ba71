<p>Almost every population grows in the long run at the rate</p>
${math("ln λ_s = frac{1}{t} ln frac{N(t)}{N(0)} ≈ ln λ − frac{τ^2}{2 λ^2}")}
<p>where λ is that of the mean matrix and τ² the variance of the entries, weighted by their sensitivities. A further term allows for runs of good or bad years. The rate and its elasticities are simulated in 200 long runs. The states and their chances are assumed to stay as they are. References: Tuljapurkar 1990; Caswell 2001.</p>
