mutants:
  - in: least_flow_step
    now: "0.1 s"
    reason: The readings are already 10 seconds apart.
  - in: least_flow_step
    now: "-0.1 s"
    reason: The readings are already 10 seconds apart.
  - in: time_between_intervals
    now: "step.earlier.end <= monitoring_end"
    reason: A break that begins as monitoring ends adds no time.
  - in: meter-kept-turning
    now: "count(vent.clear_flow_steps) >= 0"
    reason: With no brisk step there is no flow to compare with, so the check is skipped.
  - in: meter-kept-turning
    now: "count(vent.clear_flow_steps) > -1"
    reason: With no brisk step there is no flow to compare with, so the check is skipped.
  - in: analyzer-checks
    now: "day(analyzer.check_before.time) >= first_day"
    reason: A check before the test cannot fall on a later day.
  - in: analyzer-checks
    now: "day(analyzer.check_after.time) <= last_day"
    reason: A closing check on an earlier day is within a minute of the end, and so within 6 hours.
  - in: gauge-checks
    now: "day(gauge.gauge_before.time) >= first_day"
    reason: A check before the test cannot fall on a later day.
  - in: gauge-checks
    now: "day(gauge.gauge_after.time) <= last_day"
    reason: A closing check on an earlier day is within a minute of the end, and so within 6 hours.
  - in: thermometer-checks
    now: "day(thermometer.thermometer_before.time) >= first_day"
    reason: A check before the test cannot fall on a later day.
  - in: thermometer-checks
    now: "day(thermometer.thermometer_after.time) <= last_day"
    reason: A closing check on an earlier day is within a minute of the end, and so within 6 hours.
  - in: readings-readable
    now: "vent.unreadable <= 0"
    reason: A count is never under zero.
  - in: transfer-interval
    now: "gap_in_transfer(step) < longest_allowed(transfer_interval)"
    reason: The gaps are already only those over that interval.
  - in: after-interval
    now: "gap_after_transfer(step) < longest_allowed(later_interval)"
    reason: The gaps are already only those over that interval.
  - in: idle-exhaust
    now: "count(vapor_intervals) >= 0"
    reason: With no vapor there is no interval to compare with, so the check is skipped.
  - in: idle-exhaust
    now: "count(vapor_intervals) > -1"
    reason: With no vapor there is no interval to compare with, so the check is skipped.
  - in: analyzer_for
    now: "count(rows) < 1"
    reason: The search would find the only analyzer too. This just saves it.
  - in: analyzer_for
    now: "count(rows) <= 0"
    reason: The search would find the only analyzer too. This just saves it.
  - in: spanned_before
    now: "count(analyzer.three_point_checks) <= 0"
    reason: A count is never under zero.
  - in: spanned_before
    now: "count(analyzer.three_point_checks) == -1"
    reason: With no full check, the span that is lacking is unknown either way.
  - in: skips_unreadable
    now: "-1 < vent.unreadable <= max(2, 0.02 * count(vent.logged_in_test))"
    reason: With nothing unreadable, the complete readings are all the readings.
  - in: skips_unreadable
    now: "0 <= vent.unreadable <= max(2, 0.02 * count(vent.logged_in_test))"
    reason: With nothing unreadable, the complete readings are all the readings.
  - in: register
    now: "size > 10000001 ft3"
    reason: No size in the list lies between the two figures.
  - in: rolls_over
    now: "count(vent.totals) >= 1"
    reason: A single total spans nothing, so it shows no rollover.
  - in: rolls_over
    now: "count(vent.totals) > 0"
    reason: A single total spans nothing, so it shows no rollover.
  - in: has_one_analyzer
    now: "count(vent.its_analyzers) <= 1"
    reason: Where the drift is known there is at least one analyzer.
  - in: credible_inlet_hc
    now: "26 % * most_expected_by(inlet_analyzers)"
    reason: Every interval is already under the lower figure, as their peak is.
  - in: inward
    now: "advance(vent, step) <= 0 ft3"
    reason: A step with no advance adds no volume.
  - in: steps_beyond_rating
    now: "abs(change(step)) >= vent.rating_allowance"
    reason: A change of just that size is also within the rating.
  - in: credible_hc
    now: "floor_of(vent.its_analyzers), 26 % * vent.expected_hc"
    reason: Every step is already under the lower figure, as their peak is.
  - in: credible_hc
    now: "-0.1 %"
    reason: The analyzer's floor is always above zero.
  - in: sudden_falls
    now: "step.later.time < delivery.end"
    reason: A fall that ends with the transfer has no step of the transfer after it.
  - in: last_flow
    now: "flow_in(vent, last(vent.minute_steps)), -0.1 cfm"
    reason: Inflow meets the check as no flow does. The floor serves only the other reading.
  - in: peak_on
    now: "-0.1 %"
    reason: A peak counts only if it is above zero.
  - in: peak
    now: >-
      -0.1 %, peak_on(analyzer, inlet_analyzers, peak_inlet_hc), peak_on(analyzer, exhaust_analyzers,
      peak_exhaust_hc), peak_on(analyzer, co2_analyzers, peak_co2), peak_on(analyzer, co_analyzers, peak_co),
      peak_on(analyzer, fuel_analyzers, max(row.auxiliary_hc for row in test_intervals))
    reason: A peak counts only if it is above zero.
  - in: at_due_flow
    now: "95 % * due <= flow <= due"
    reason: At the due flow the factor is 1.
  - in: irregular_steps
    now: "not 0.1 s < gap(step) <= transfer_interval"
    reason: It only narrows the search. The rules on timing pass these steps.
  - in: irregular_steps
    now: "not 0 s < gap(step) < transfer_interval"
    reason: It only narrows the search. The rules on timing pass these steps.
  - in: fuel_error
    now: "incinerator.auxiliary_fuel.ratio * 101 %"
    reason: Any ratio above zero raises the doubt. Its size serves only the other reading.
  - in: fuel_error
    now: "incinerator.auxiliary_fuel.ratio * 99 %"
    reason: Any ratio above zero raises the doubt. Its size serves only the other reading.
  - in: thermometer_share_misread
    now: >-
      sum(each.degrees_too_far for each in thermometers
      if each.stands_at_a_meter and not approved_in_time("thermometer-error")) / 527 degF
    reason: Any error beyond what is allowed raises the doubt. Its size serves only the other reading.
  - in: thermometer_share_misread
    now: >-
      sum(each.degrees_too_far for each in thermometers
      if each.stands_at_a_meter and not approved_in_time("thermometer-error")) / 529 degF
    reason: Any error beyond what is allowed raises the doubt. Its size serves only the other reading.
outcomes:
  - {rule: processor-metered, never: violated, reason: What the record does not give is asked for.}
  - {rule: vent-instruments, never: violated, reason: What the record does not give is asked for.}
  - {rule: incinerator-instruments, never: violated, reason: What the record does not give is asked for.}
  - {rule: readings-in-test, never: violated, reason: What the record does not give is asked for.}
  - {rule: intervals-in-test, never: violated, reason: What the record does not give is asked for.}
  - {rule: something-measured, never: violated, reason: What the record does not give is asked for.}
