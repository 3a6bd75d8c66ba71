name: Dandelion
description: >-
  Teaching data. A plant that lives two years, with seedlings counted at the next census.
  It grows on average, but a patch of three plants is often lost by chance.
lifeTable:
  file: dandelion.csv
projection:
  initial: [2, 1]
  steps: 20
individualBased:
  replicates: 5000
