<p>Dividing the matrix by λ removes the long-run trend. Reactivity and attenuation are the largest and the smallest column sum of A/λ, and the greatest amplification is the largest of any of its powers.</p>
${math("'inertia' = frac{v_i}{v ⋅ w}, ' ' 'momentum' = frac{v ⋅ n}{(v ⋅ w) ∑ n}")}
<p>The bounds are reached only if everyone starts in one class. Reference: Caswell 2001.</p>
