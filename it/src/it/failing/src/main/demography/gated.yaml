matrix:
  A: [[0, 0.5], [0.5, 0]]
expect:
  growth.lambda: {min: 1}
