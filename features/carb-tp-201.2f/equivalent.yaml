mutants:
  - in: hours_unrecorded
    now: -0.1 h
    reason: &only_if_positive These hours raise a doubt only if they are above zero.
  - in: hours_unrecorded
    now: monitored_time - tabulated_time, -0.1 h
    reason: *only_if_positive
  - in: time-to-pressurize
    now: test.time_to_pressurize > 0.8 * pressurizing_time(test.total_ullage, test.nitrogen_flow)
    reason: &uneven The bound holds a quotient or a root that does not come out even, so no reading equals it.
  - in: ullage-matches-nitrogen
    now: test.ullage_filled < 1.6 * test.total_ullage
    reason: *uneven
  - in: decay-keeps-falling
    now: test.last_pressure < final_if_continued(test, test.lowest_held + test.settling_fall) + 0.02 inH2O
    reason: *uneven
  - in: table-follows-log
    now: volume_by_table < 1.1 * logged_volume(monitoring.start, monitoring.end)
    reason: *uneven
  - in: date_only
    now: last_digit(test.start) >= 24 h
    reason: No time is written more coarsely than by its date.
  - in: flow_ending_at
    now: final >= test.starting_pressure
    reason: Where the two are equal, both branches give the same pressure.
  - in: faults
    now: monitoring.log, monitoring.start, monitoring.end, 8.1 h
    reason: &levels Faults of the kind `stuck` are not read. Level stretches are judged through `levels`.
  - in: faults
    now: monitoring.log, monitoring.start, monitoring.end, 7.9 h
    reason: *levels
  - in: replacements
    now: other.start >= test.start
    reason: Two decay tests of one tank that start together are impossible data.
  - in: stretch_starts
    now: each <= operational_test.start
    reason: No day of the operational test lies before its start.
  - in: stretch_starts
    now: each >= operational_test.start
    reason: A stretch that is entered part way through is only shorter.
  - in: rounding_of_rows
    now: -0.1 h
    reason: Only the larger of this and a share of the period is used.
  - in: rounding_of_rows
    now: last_digit(row.duration) >= 0.09 h
    reason: No way of writing a duration has a last digit between the two.
  - in: is_at_the_top
    now: level.value >= highest_logged
    reason: No level lies above the highest reading, where that is positive.

  # These arise with --results.
  - in: bands
    now: monitoring.log, start, end, 0.26 inH2O
    reason: &bands The readings themselves are integrated, so the ranges only group them in the derivation.
  - in: bands
    now: monitoring.log, start, end, 0.24 inH2O
    reason: *bands
