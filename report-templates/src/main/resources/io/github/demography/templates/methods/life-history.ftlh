<p>A life is a Markov chain that moves by U, so the expected visits to each class are</p>
${math("N = (I − U)^{−1}")}
<p>All individuals are assumed to have the same rates, so the variances are those of chance alone. Keyfitz's entropy is in its form for discrete time, which is exactly 1 for constant mortality; it is left undefined if the cohort cannot be followed to its end. Demetrius's is −Σ π ln π over the ages of parents. The shape is the area between ln l and its chord. Reference: Caswell 2001.</p>
