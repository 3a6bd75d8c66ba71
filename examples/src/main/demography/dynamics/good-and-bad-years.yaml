name: Good and bad years
description: >-
  Teaching data. A viability analysis with a varying environment, a ceiling, chance births and deaths,
  and an action that helps adults through all years.
environments:
  classes: [young, adult]
  quasiExtinction: 10
  states:
    - {name: wet, probability: 0.5, U: [[0, 0], [0.5, 0.8]], F: [[0, 1.5], [0, 0]]}
    - {name: dry, probability: 0.5, U: [[0, 0], [0.15, 0.55]], F: [[0, 0.75], [0, 0]]}
densityDependence: {form: ceiling, capacity: 500}
individualBased: {replicates: 4000}
projection: {initial: [60, 60], steps: 50}
scenarios:
  - name: Water holes
    change: {rate: survival, classes: [adult], add: 0.05}
