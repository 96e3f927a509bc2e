outcomes:
  - {rule: vent-accounted-for, never: violated, reason: A test point that is left out is missing.}
  - {rule: processor-accounted-for, never: violated, reason: A test point that is left out is missing.}
  - {rule: fugitives-accounted-for, never: violated, reason: A test point that is left out is missing.}
  - {rule: fugitives-stated, never: missing, reason: It asks only which fields the record gives.}
mutants:
  - in: fugitives-of-this-test
    now: times_differ_by <= 0 min
    reason: The size of a difference is never under zero.
  - in: stated-fugitives-agree
    now: fugitives.emission_factor < 1.01 * fugitives.record.emission_factor + fugitive_rounding
    reason: The linked factor holds square roots, so no typed figure equals the bound.
  - in: fugitive_rounding
    now: 0.1 lb/kgal
    reason: &for_certification Only a certification reads this where no factor is stated, and its scenarios pin it.
  - in: fugitive_rounding
    now: -0.1 lb/kgal
    reason: *for_certification
