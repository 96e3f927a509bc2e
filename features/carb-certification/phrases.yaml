in the TP-201.2 test, {step}:
  - in the linked record of test "efficiency", {step}
in the TP-201.2F test, {step}:
  - in the linked record of test "fugitives", {step}
TP-201.2 states a fugitive factor of {factor}:
  - in the TP-201.2 test, the TP-201.2F record is not recorded
  - in the TP-201.2 test, the stated emission factor is {factor}
a {procedure} test is added as "{name}":
  - test "efficiency" is copied as "{name}"
  - the linked record of test "{name}" is the "passing" example of {procedure}
the cylinder served a second TP-201.2 test on 7 April:
  - a carb-tp-201.2 test is added as "april"
  - in the linked record of test "april", the gas cylinders are the file "cylinder.csv"
in April the cylinder's {fact} was {value}:
  - in the linked record of test "april", the {fact} of the first cylinder is {value}
in May the cylinder's {fact} was {value}:
  - in the TP-201.2 test, the {fact} of the first cylinder is {value}
the {part} of the site in the TP-201.2 test is {ours}, and in the TP-201.2F test {theirs}:
  - in the TP-201.2 test, the {part} of the facility is {ours}
  - in the TP-201.2F test, the {part} of the facility is {theirs}
a second TP-201.2F test was made in April:
  - a carb-tp-201.2f test is added as "april"
two TP-201.2 tests have the same readings:
  - test "efficiency" is copied as "original"
  - the linked record of test "original" is the "leaking-nozzle" example of carb-tp-201.2
  - in the linked record of test "original", the hydrocarbon concentration of the nozzle sleeve is 2000 ppm
  - in the linked record of test "original", the start of the test is 2026-04-07 12:00
  - in the linked record of test "original", the end of the test is 2026-04-08 12:00
  - test "efficiency" is copied as "copy"
  - the linked record of test "copy" is the "invalid-fugitives" example of carb-tp-201.2
  - in the linked record of test "copy", the fugitives are none
  - in the linked record of test "copy", the end of the test is 2026-04-08 12:00
test "{name}" read {concentration} at its sleeve and its vent:
  - in the linked record of test "{name}", the hydrocarbon concentration of the nozzle sleeve is {concentration}
  - in the linked record of test "{name}", the hydrocarbon concentration of the vent is {concentration}
  - in the linked record of test "{name}", a reviewer accepts "sleeve-saw-vapor"
  - in the linked record of test "{name}", a reviewer accepts "vent-sampled"
in April, {step}:
  - in the linked record of test "april", {step}
