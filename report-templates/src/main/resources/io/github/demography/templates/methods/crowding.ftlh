<p>Fertility or survival is multiplied by a factor that falls with the total N, or N is capped:</p>
${math("e^{−b N} '(Ricker)', ' ' frac{1}{1 + b N} '(Beverton-Holt)'")}
<p>At the equilibrium λ is 1. It is stable if all eigenvalues of the Jacobian there are below 1 in modulus, which speaks only for small disturbances. All classes are assumed to crowd alike. Reference: Caswell 2001.</p>
