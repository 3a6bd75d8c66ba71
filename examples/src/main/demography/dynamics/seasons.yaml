name: Summer and winter
description: Teaching data. A bird that breeds in summer, and whose young are adults once they have survived a winter.
seasons:
  - {name: summer, classes: [young, adult], U: [[0, 0], [0.9, 0.9]], F: [[0.8, 1.5], [0, 0]]}
  - {name: winter, U: [[0.3, 0], [0, 0.75]], F: [[0, 0], [0, 0]]}
