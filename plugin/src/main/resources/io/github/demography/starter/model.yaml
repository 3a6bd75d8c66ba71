# yaml-language-server: $schema=@schema@
# One model. Run "mvn demography:report" and open target/demography/index.html.
# A line that starts with # is a comment: remove the # and the space after it to use the line.
name: @name@
timeUnit: year

@source@:
  file: @file@
@hints@

# Project a population of 100 for 50 steps.
# projection: {initial: 100, steps: 50}

# Ask what a change would do.
# scenarios:
#   - name: Harder times
#     change: {rate: survival, multiply: 0.9}

# Fail the build if a result leaves its bounds.
# expect:
#   growth.lambda: {min: 1.0}
