<p>Each scenario changes vital rates or parameters θ, and the matrix is built anew:</p>
${math("n(t+1) = A(θ) n(t)")}
<p>The change is assumed to start at once, to last, and to leave all other rates alone. All scenarios start from the model's own population, or else from 100 in the baseline's stable distribution. Simulations of different scenarios meet the same sequences of years. Reference: Caswell 2001.</p>
