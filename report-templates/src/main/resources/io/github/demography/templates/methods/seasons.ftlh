${math("A = B_k ⋯ B_2 B_1")}
<p>A season's sensitivities use the stable structure at its start and the reproductive values at its end, and its elasticities add up to 1. λ is the same whichever season comes first, but the stable structure is not. Every year is assumed to be alike. Reference: Caswell 2001.</p>
