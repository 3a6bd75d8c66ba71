  # When the population is counted: post-breeding (the default), pre-breeding or birth-flow.
  # census: post-breeding
  # Only if the headers are not recognised: which column is which, by header or position.
  # columns: {age: 1, survivors: 2, mx: 3}
