name: Killer whale
description: Females in four stages, the last of which no longer breeds.
citation: >-
  Brault and Caswell 1993, Ecology 74, 1444-1454, as cited in the manual of the R package popbio.
matrix:
  classes: [yearling, juvenile, mature, post-reproductive]
  U:
    - [0, 0, 0, 0]
    - [0.9775, 0.9111, 0, 0]
    - [0, 0.0736, 0.9534, 0]
    - [0, 0, 0.0452, 0.9804]
  F:
    - [0, 0.0043, 0.1132, 0]
    - [0, 0, 0, 0]
    - [0, 0, 0, 0]
    - [0, 0, 0, 0]
expect:
  growth.lambda: {min: 1.02535, max: 1.02545}
