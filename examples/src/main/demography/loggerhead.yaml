name: Loggerhead turtle
description: >-
  Protecting every nest cannot stop the decline, while better survival of large juveniles, or of adults, can.
  The matrix is built anew from the published rates of each stage, so its λ is not that of the published matrix.
citation: >-
  Rates of Crouse, Crowder and Caswell 1987, Ecology 68, 1412-1423, as cited in the R package mpmtools.
lifeCycle:
  census: post-breeding
  stages:
    - {name: eggs, survival: 0.6747, duration: 1}
    - {name: small juveniles, survival: 0.7857, duration: 7}
    - {name: large juveniles, survival: 0.6758, duration: 8}
    - {name: subadults, survival: 0.7425, duration: 6}
    - {name: novice breeders, survival: 0.8091, fertility: 127, duration: 1}
    - {name: remigrants, survival: 0.8091, fertility: 4, duration: 1}
    - {name: mature breeders, survival: 0.8089, fertility: 80, duration: 30}
projection:
  initial: 100000
  steps: 100
scenarios:
  - name: Protect every egg
    change: {rate: survival, classes: [eggs], set: 1}
  - name: Protect large juveniles
    change: {rate: survival, classes: [large juveniles], set: 0.8}
  - name: Protect adults
    change: {rate: survival, classes: [novice breeders, remigrants, mature breeders], set: 0.97}
expect:
  scenarios.0.lambda: {max: 1}
  scenarios.1.lambda: {min: 1}
  scenarios.2.lambda: {min: 1}
