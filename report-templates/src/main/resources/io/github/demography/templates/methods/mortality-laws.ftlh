<p>The hazards are a constant a, Gompertz's a e<sup>bx</sup>, Makeham's with a constant c added, Weibull's power of age, and Siler's</p>
${math("μ(x) = a_1 e^{−b_1 x} + a_2 + a_3 e^{b_3 x}")}
<p>For counts the log-likelihood is Σ D ln q + (N − D) ln(1 − q), with q from the integral of the hazard; for individuals it is exact, with censoring and late entry. Deaths are assumed independent. Intervals come from the curvature of the likelihood, and a law whose parameters the data do not fix shows none. References: Gompertz 1825; Siler 1979.</p>
