name: Salmon
description: Teaching data. Every fish spawns once, at four, so the four cohorts never mix.
matrix:
  classes: [fry, smolt, at sea, spawner]
  A:
    - [0, 0, 0, 90]
    - [0.1, 0, 0, 0]
    - [0, 0.4, 0, 0]
    - [0, 0, 0.3, 0]
projection:
  initial: [1000, 60, 45, 5]
  steps: 24
