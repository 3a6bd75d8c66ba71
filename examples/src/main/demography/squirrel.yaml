name: Squirrel
description: Teaching data. A census table, with fertility that falls as the population gets crowded.
lifeTable:
  file: squirrel.csv
densityDependence:
  form: ricker
  rate: fertility
  strength: 0.001
projection:
  initial: 20
  steps: 200
