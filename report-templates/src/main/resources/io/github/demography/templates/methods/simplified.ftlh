<p>Constant rates are means weighted by survivorship, with fertility from the first age with births, and both hold for life:</p>
${math("q = frac{∑ l(x) q(x)}{∑ l(x)}, ' ' m = frac{∑_{x≥α} l(x) m(x)}{∑_{x≥α} l(x)}")}
<p>Merged classes are weighted by the stable distribution. That keeps λ, but lets some individuals pass through a class faster than any can in truth, so R₀ and the generation times change. Reference: Caswell 2001.</p>
