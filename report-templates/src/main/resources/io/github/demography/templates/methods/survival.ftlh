<p>Survivorship starts at 1 and falls by the chance p of surviving each age. Life expectancy takes deaths to fall in the middle of an interval, unless the table gives the time lived.</p>
${math("l(x+1) = l(x) p(x), ' ' q(x) = 1 − p(x)")}
${math("e(x) = frac{∑_{y≥x} l(y)}{l(x)} − frac{1}{2}")}
<p>Nobody outlives the last row, unless its age is open. For stages, a cohort c of newborn moves by the survival matrix U, and l(x) is the sum of U<sup>x</sup>c. The type compares ln l with the straight line between its ends, so a curve that is steep at both ends can count as type II. Reference: Caswell 2001, <i>Matrix Population Models</i>.</p>
