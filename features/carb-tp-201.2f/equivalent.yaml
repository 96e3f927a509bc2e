mutants:
  - in: monthly-decay-tests
    now: done.date >= operational_test.start
    reason: The first part of the rule already asks the same of the first day.
  - in: time-to-pressurize
    now: test.time_to_pressurize > test.least_time_to_pressurize
    reason: Equation 9.4 divides by 406.9, which never comes out even, so no stopwatch reading equals it.
  - in: tests_after
    now: since < later.date <= operational_test.end
    reason: With no decay test before it, the last day is judged in any case.

  # These arise with --results.
  - in: flow_in
    now: test.final_pressure >= 2.00 inH2O
    reason: At 2.00 inH2O both branches give 2.00 inH2O.
  - in: bands
    now: monitoring.log, start, end, 0.26 inH2O
    reason: &bands The readings themselves are integrated, so the ranges only group them in the derivation.
  - in: bands
    now: monitoring.log, start, end, 0.24 inH2O
    reason: *bands
