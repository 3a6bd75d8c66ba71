name: A cycling capacity
description: Teaching data. Logistic growth while the carrying capacity rises and falls every ten years.
logistic:
  r: 0.5
  initial: 10
  duration: 80
  capacity: {mean: 100, amplitude: 60, period: 10}
