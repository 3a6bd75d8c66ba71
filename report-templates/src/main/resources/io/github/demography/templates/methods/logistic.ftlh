${math("frac{d N}{d t} = r N (1 − frac{N(t − 'lag')}{K(t)})")}
<p>K is constant, or k0 + k1 cos(2πt/period), or drawn anew in each time unit from a gamma distribution. Before the start, N is at its initial value. A lag brings damped oscillations once r × lag passes 1/e, and lasting cycles once it passes π/2. All individuals are assumed alike. Reference: May 1976.</p>
