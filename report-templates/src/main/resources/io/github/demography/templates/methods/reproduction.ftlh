<p>The net reproductive rate adds up fertility over all ages, each weighted by the chance of reaching it.</p>
${math("R_0 = ∑_x l(x) m(x)")}
<p>For a matrix it is the dominant eigenvalue of F (I − U)<sup>−1</sup>. Only females are counted, and males are assumed never to be in short supply. Reference: Caswell 2001.</p>
