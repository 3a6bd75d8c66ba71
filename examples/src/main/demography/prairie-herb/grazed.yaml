name: Prairie herb, grazed
description: Teaching data. The matrix is made of named rates, and is compared with that of an ungrazed site.
matrix:
  classes: [seedling, small, large]
  parameters: {seedlingSurvival: 0.2, smallSurvival: 0.6, largeSurvival: 0.85, growth: 0.25, seeds: 2.2}
  U:
    - [0, 0, 0]
    - [seedlingSurvival, smallSurvival * (1 - growth), 0]
    - [0, smallSurvival * growth, largeSurvival]
  F:
    - [0, smallSurvival * growth * seeds, largeSurvival * seeds]
    - [0, 0, 0]
    - [0, 0, 0]
compareWith: ungrazed.yaml
scenarios:
  - name: Cages over seedlings
    change: {parameter: seedlingSurvival, set: 0.35}
