name: Desert tortoise
description: Eight size classes, with medium-high fertility. The scenarios are illustrations.
citation: >-
  Doak, Kareiva and Klepetka 1994, Ecological Applications 4, 446-460, as cited in the manual of the R package popbio.
matrix:
  U: desert-tortoise-survival.csv
  F: desert-tortoise-births.csv
scenarios:
  - name: Twice the yearlings
    change: {rate: fertility, multiply: 2}
  - name: Fewer adults killed
    change: {rate: survival, classes: [adult 1, adult 2], set: 0.98}
expect:
  growth.lambda: {min: 0.95805, max: 0.95815}
