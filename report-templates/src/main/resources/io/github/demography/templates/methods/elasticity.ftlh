<p>With the stable distribution w and the reproductive values v, the sensitivity and the elasticity of λ to an entry are</p>
${math("s_{i j} = frac{v_i w_j}{v ⋅ w}, ' ' e_{i j} = frac{a_{i j}}{λ} s_{i j}")}
<p>The elasticities of the entries add up to 1. Those of the vital rates need not, since one rate can be part of several entries: after a post-breeding census, the parent's survival is part of its births too. Both hold for small changes only, and say nothing about how far a rate can be changed. Reference: Caswell 2001.</p>
