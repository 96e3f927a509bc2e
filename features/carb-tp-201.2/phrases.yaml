the vent was measured by day and by night:
  - the vent is not recorded
  - the vent periods are the file "vent-periods.csv"
the sleeve of episode "{name}" read {concentration}:
  - the hydrocarbon concentration of the nozzle sleeve of episode "{name}" is {concentration}
the meter of {point} ran from {start} to {end}:
  - the meter reading at the start of {point} is {start}
  - the meter reading at the end of {point} is {end}
the test is linked to its TP-201.2F test:
  - the "tests/passing-phase-two" example of carb-certification
the processor's meter is at its inlet:
  - the "passing-inlet-meter" example
eight more vehicles like the first were measured:
  - episode "vehicle 1" is copied as "vehicle 2"
  - episode "vehicle 1" is copied as "vehicle 3"
  - episode "vehicle 1" is copied as "vehicle 4"
  - episode "vehicle 1" is copied as "vehicle 5"
  - episode "vehicle 1" is copied as "vehicle 6"
  - episode "vehicle 1" is copied as "vehicle 7"
  - episode "vehicle 1" is copied as "vehicle 8"
  - episode "vehicle 1" is copied as "vehicle 9"
eighteen more vehicles like the first were measured:
  - eight more vehicles like the first were measured
  - episode "vehicle 1" is copied as "vehicle 10"
  - episode "vehicle 1" is copied as "vehicle 11"
  - episode "vehicle 1" is copied as "vehicle 12"
  - episode "vehicle 1" is copied as "vehicle 13"
  - episode "vehicle 1" is copied as "vehicle 14"
  - episode "vehicle 1" is copied as "vehicle 15"
  - episode "vehicle 1" is copied as "vehicle 16"
  - episode "vehicle 1" is copied as "vehicle 17"
  - episode "vehicle 1" is copied as "vehicle 18"
  - episode "vehicle 1" is copied as "vehicle 19"
