mutants:
  - in: stretch_starts
    now: each <= operational_test.start
    reason: No day of the operational test lies before its start.
  - in: stretch_starts
    now: each >= operational_test.start
    reason: A stretch that is entered part way through is only shorter.
  - in: one-service-history
    now: counterpart.out_of_service <= item.out_of_service
    reason: &mirrored Each pair is compared both ways, so two different dates still violate the rule for one of the two.
  - in: one-service-history
    now: counterpart.out_of_service >= item.out_of_service
    reason: *mirrored
  - in: decay-test-after
    now: decay.latest_start >= test.record.test_end
    reason: A decay test that starts just as TP-201.2 ends meets the rule, so no reviewer is asked.
outcomes:
  - {rule: phase-one-tested, never: violated, reason: A test that is not listed is missing.}
  - {rule: phase-two-tested, never: violated, reason: A test that is not listed is missing.}
  - {rule: fugitives-tested, never: violated, reason: A test that is not listed is missing.}
  - {rule: toxics-tested, never: violated, reason: A test that is not listed is missing.}
