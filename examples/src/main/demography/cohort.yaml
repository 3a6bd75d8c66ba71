name: A cohort table
description: Teaching data. 500 newborn followed until the last has died, with the daughters per female at each age.
lifeTable:
  file: cohort.csv
projection:
  initial: [200, 0, 0, 0]
  steps: 8
expect:
  growth.R0: {min: 2.9, max: 2.9}
