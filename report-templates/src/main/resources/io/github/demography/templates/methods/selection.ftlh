<p>With T the mean age of parents:</p>
${math("frac{d r}{d ln p(a)} = frac{∑_{x>a} e^{−r x} l(x) m(x)}{T}")}
${math("frac{d r}{d m(a)} = frac{e^{−r a} l(a)}{T}")}
<p>Stage models are followed by age, with offspring weighted by their reproductive value. Fitness is taken to be r, and each mutation to act at one age. If it acts on another scale the curve changes, and may rise with age. References: Hamilton 1966; Baudisch 2005.</p>
