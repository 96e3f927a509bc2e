outcomes:
  - {rule: vent-accounted-for, never: violated, reason: A test point that is left out is missing.}
  - {rule: processor-accounted-for, never: violated, reason: A test point that is left out is missing.}
  - {rule: fugitives-accounted-for, never: violated, reason: A test point that is left out is missing.}
  - {rule: fugitives-stated, never: missing, reason: It asks only which fields the record gives.}
