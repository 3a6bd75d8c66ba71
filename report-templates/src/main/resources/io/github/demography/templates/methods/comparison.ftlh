<p>This is a life table response experiment. Each difference between two matrices A and B is multiplied by the sensitivity of λ at their mean:</p>
${math("λ_A − λ_B ≈ ∑_{i, j} (a_{i j} − b_{i j}) s_{i j}")}
<p>The same is done for the vital rates. The sum is close to the difference in λ unless the models are far apart. It shows which rates differ in ways that count, and not why they differ. Reference: Caswell 2001.</p>
