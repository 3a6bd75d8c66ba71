<p>One rate θ is varied, the matrix is built anew for each value, and its λ is calculated: this is the true curve, not its tangent. The value needed solves</p>
${math("λ(θ) = 1")}
<p>Survival can range from 0 to 1. Fertility is drawn up to three times its value, but may be needed far beyond. In a bare matrix a class's survival is its column of U, and its fertility its column of F. All other rates are assumed not to respond. Reference: Caswell 2001.</p>
