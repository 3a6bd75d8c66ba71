${math("A w = λ w, ' ' v^T A = λ v^T, ' ' ρ = frac{λ}{|λ_2|}")}
<p>The stable distribution w adds up to 1, and the first positive reproductive value is 1. Any other structure approaches w by the damping ratio ρ in each step, as long as the rates stay the same and the life cycle is not periodic. Reference: Caswell 2001.</p>
