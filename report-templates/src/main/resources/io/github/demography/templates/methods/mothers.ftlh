<p>With an effect of maternal age, the survival s(y) to age u of a young whose mother was aged y replaces l(u):</p>
${math("logit s(y) = logit l(u) + 'slope' (y − 'reference')")}
${math("1 = ∑_y e^{−r y} frac{l(y)}{l(u)} s(y) m(y)")}
<p>With orphans, a young's survival is multiplied by a factor in each step before weaning that ends with its mother dead. If that factor is 0, l(y + weaning) takes the place of l(y). The table is read as that of young with a living mother. The gradients are the derivatives of this r, and extend Hamilton 1966.</p>
