${math("A = U + F")}
<p>Columns are the classes that individuals come from, and rows those they go to. U holds the survivors and F the births. From a life table the top row is p(x) m(x+1) after a post-breeding census, l(1) m(x) before a pre-breeding one, and f(x) where that is given. With births all year round it is</p>
${math("L(0) frac{m(x) + P(x) m(x+1)}{2}, ' ' P(x) = frac{L(x+1)}{L(x)}")}
<p>Stages of fixed duration are left at the rates that give the λ of the table with every age written out. References: Caswell 2001; Kendall et al. 2019, <i>Ecological Modelling</i> 406.</p>
