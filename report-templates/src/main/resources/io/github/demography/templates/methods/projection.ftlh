${math("n(t+1) = A n(t)")}
<p>The rates stay the same, nobody comes or leaves, and there is no crowding. The range runs from the smallest to the largest column sum of A<sup>t</sup>, which are the totals from starting with everyone in one class. Reference: Caswell 2001.</p>
