name: Prairie herb, ungrazed
description: Teaching data. The matrix is estimated from the fates of marked plants.
stageFates:
  file: ungrazed-fates.csv
  classes: [seedling, small, large]
