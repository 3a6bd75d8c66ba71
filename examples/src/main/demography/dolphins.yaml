name: Dolphins (simulated)
description: >-
  Simulated records, not real animals: 1,200 individuals with Siler mortality, some first seen as adults and
  some alive at the end, and the births of the females. The program examples/SimulateDolphins.java made them.
individuals:
  file: dolphins-simulated.csv
  by: sex
  poolBelow: 3
  estimator: kaplan-meier
  births:
    file: dolphin-births-simulated.csv
    group: female
simplify:
  classes: [0, 3, 11]
maternalAge: {until: 3, logitSlope: -0.06, referenceAge: 20}
orphans: {weaning: 3, survival: 0}
