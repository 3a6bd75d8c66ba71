<p>Each matrix is split into its strongly connected blocks, and λ is enclosed between bounds that hold for any positive x:</p>
${math("min frac{(A x)_i}{x_i} ≤ λ ≤ max frac{(A x)_i}{x_i}")}
<p>Clonal reproduction counts as births. Growth, stasis and shrinkage are the entries of U below, on and above its diagonal, which assumes that the classes are in order. Where U, F and C do not add up to A, λ comes from A and the measures of a life from the parts, and what needs both is undefined. Each matrix counts once, so a species with many matrices weighs more. Reference: Caswell 2001.</p>
