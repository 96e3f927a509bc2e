parameters:
  part_60_notice: {label: notice period, is: 30 days, sections: ["60.8(d)"]}
  part_63_notice: {label: notice period, is: 60 days, source: 40 CFR 63.7(b)(1)}

define:
  first_scheduled: {label: day first scheduled, is: "min(given_or(notice.scheduled, first_day), first_day)"}
  first_day_gasoline:
    {label: gasoline of the first day, is: sum(period.gasoline for period in periods if day(period.start) == first_day)}
  least_gasoline:
    label: least gasoline for one day's test
    is: 300000 L if follows_503 or metric(first(periods).gasoline) else 80000 gal
  second_days: "[day(period.start) for period in periods if day(period.start) > first_day and period.length >= 6 h]"
  # Rows that share one five-minute interval count once.
  intervals_covered:
    for_each: period in periods
    label: number of intervals in the table
    is: count(distinct(round((row.time - first(period.table_rows).time) / 5 min, 0) for row in period.table_rows))
  rows_missing:
    label: number of intervals missing from the table
    is: sum(max(round(period.length / 5 min, 0) - period.intervals_covered, 0) for period in periods)
  timed_loadings: given(loadings) and all(given(loading.start) and given(loading.end) for loading in loadings)
  positions_tested:
    label: number of positions tested
    is: >-
      count(distinct(squeezed(loading.position) for loading in loadings
                     if not timed_loadings or any(overlap(loading, period) > 0 min for period in periods)))

rules:
  - id: not-a-flare
    kind: applicability
    sections: ["60.503(e)"]
    title: The processor has an exhaust that can be tested
    found: A flare cannot be tested in this way
    require: processor.type != "flare"
    met: the processor works by {processor.type}
    not_met: the processor is a flare, which has requirements of its own
    remedy: Show that the flare meets the requirements for flares.

  - id: notice
    kind: validity
    sections: ["60.8(d)"]
    title: The agency had notice of the test
    found: Notice of the test was late
    require: first_scheduled - notice.given >= (part_63_notice if part_63 else part_60_notice)
    met: notice was given {value} ahead
    not_met: notice was given on {notice.given} for a test on {first_scheduled}, and {limit} are needed
    remedy: Supply the agency's approval of shorter notice, or give notice and test again.

  - id: notice-of-delay
    kind: validity
    sections: ["60.8(d)"]
    title: The agency had notice of the new date
    found: Notice of the new date was late
    when: >-
      first_scheduled != first_day and not given_or(notice.new_date_agreed, false)
      and (not part_63 or is_named("subpart-xx") or is_named("subpart-xxa"))
    require: first_day - notice.new_date_given >= 7 days
    met: notice of the new date was given {value} ahead
    not_met: notice of the new date was given on {notice.new_date_given}, and {limit} are needed
    does_not_apply: the test was not put off, or its new date needed no set period of notice
    remedy: Show that the agency agreed to the new date, or give notice and test again.

  - id: initial-test-due
    kind: advisory
    sections: ["60.8(a)"]
    title: The initial test was made in time
    found: The initial test was late
    when: given(terminal.started_up) and not given(terminal.previous_test)
    require: >-
      last_day <= min(terminal.started_up + 180 days, given_or(terminal.full_rate_reached, last_day) + 60 days)
    met: testing ended on {value}, before it fell due
    not_met: testing ended on {value}, but was due by {limit}
    does_not_apply: the record does not describe an initial test
    remedy: Supply any extension that the agency granted.

  - id: repeat-test-due
    kind: advisory
    sections: ["60.503a(b)"]
    title: The test was repeated in time
    found: The test was repeated late
    when: follows_503a and given(terminal.previous_test)
    require: first_day <= (terminal.previous_test + 60 months if burns else terminal.previous_test + 12 months)
    met: testing began on {value}, and was due by {limit}
    not_met: testing began on {value}, but was due by {limit}
    does_not_apply: no earlier test sets a date for this one
    remedy: Supply any extension that the agency granted.

  - id: representative
    kind: validity
    sections: ["60.8(c)"]
    title: Operation was representative
    found: Operation was not representative
    require: conduct.representative
    remedy: Repeat the test in normal operation.

  - id: periods-in-order
    kind: validity
    impossible: true
    sections: ["60.503(c)(1)"]
    title: The test periods run forward and do not overlap
    found: The times of the test periods are impossible
    require: >-
      supplied(periods) and all(period.end > period.start for period in periods)
      and all(pair.later.start >= pair.earlier.end for pair in pairs(periods))
    met: the periods are in order
    not_met: a period ends before it starts, or starts before the one above it ends
    remedy: Correct the times, and list the periods in order.

  - id: six-hours
    kind: validity
    sections: ["60.503(c)(1)", "60.503a(c)(1)"]
    title: The test lasted six hours
    found: The test was too short
    when: by_mass
    require: first(periods).length >= 6 h
    review_if: first(periods).length >= 355 min
    met: the first period lasted {value}
    not_met: the first period lasted {value | min}, and {limit | min} is needed
    does_not_apply: &by_concentration the processor is held to a concentration
    remedy: Repeat the test for the full time.

  - id: enough-gasoline
    kind: validity
    sections: ["60.503(c)(1)", "60.503a(c)(1)"]
    title: Enough gasoline was loaded, or testing went on the next day
    found: Too little gasoline was loaded
    when: by_mass
    require: first_day_gasoline >= least_gasoline or any(each == first_day + 1 day for each in second_days)
    review_if: count(second_days) > 0
    met:
      - {when: holds1, say: "{value1 | gal} was loaded on the first day, and {limit1 | gal} is needed"}
      - a second full period was tested on the next day
    not_met: >-
      only {value1 | gal} was loaded on the first day, where {limit1 | gal} is needed, and no full period followed
    to_review: >-
      only {value1 | gal} was loaded on the first day, and the second full period was not on the next day.
      A reviewer must decide this
    does_not_apply: *by_concentration
    remedy: Repeat the test until enough is loaded, or over two days in a row.

  - id: busiest-hours
    kind: advisory
    sections: ["60.503(c)(1)"]
    title: The test took in the busiest hours
    found: The test missed the busiest hours
    when: given(conduct.busiest_hours)
    require: conduct.busiest_hours
    does_not_apply: the record does not say when the terminal is busiest
    remedy: Explain why the busiest hours could not be tested.

  - id: holder-level
    kind: validity
    sections: ["60.503(c)(2)"]
    title: The vapor holder ended at its starting level
    found: The vapor holder ended at another level
    when: by_mass and processor.vapor_holder
    require: processor.same_holder_level
    does_not_apply: &no_holder no vapor holder bears on the result
    remedy: Repeat the test, and end it at the holder's starting level.

  - id: holder-cycles
    kind: validity
    sections: ["60.503(c)(2)"]
    title: The processor started and stopped at least twice
    found: The processor did not start and stop often enough
    when: by_mass and processor.vapor_holder
    require: processor.cycles >= 2
    does_not_apply: *no_holder
    remedy: Repeat the test, and cycle the processor by hand if need be.

  - id: five-minute-intervals
    kind: validity
    sections: ["60.503(c)(4)"]
    title: The table's intervals are five minutes long
    found: The table's intervals overlap or are out of order
    for_each: period in periods
    when: not from_log
    require: >-
      supplied(period.table_rows)
      and all(pair.later.time - pair.earlier.time >= 270 s for pair in pairs(period.table_rows))
    met: the table gives {count(period.table_rows)} intervals, and none overlap
    not_met: the row for {pair.later.time} is not five minutes after the one for {pair.earlier.time}
    does_not_apply: &logged the intervals are worked out from the log
    waivable: false
    remedy: Give one row for each five minutes, in order. Give raw readings as the log.

  - id: every-interval
    kind: validity
    sections: ["60.503(c)(4)"]
    title: The table has every interval
    found: Intervals are missing from the table
    when: not from_log
    require: rows_missing == 0
    review_if: true
    met: the table covers the whole test
    not_met: &unlisted the table lacks {value} of the test's intervals
    to_review: *unlisted
    does_not_apply: *logged
    other_reading:
      says: with the missing intervals as bad as the worst
      set: {emitted: emitted + rows_missing * worst_mass, highest_mean: mean_with_worst(rows_missing)}
    remedy: Supply the missing intervals, idle ones too. If the times are those of the intervals' ends, say so.

  - id: response-allowed-for
    kind: validity
    sections: ["60.503(c)(4)"]
    title: The intervals allow for the response time
    found: The intervals do not allow for the response time
    when: by_mass and not from_log
    require: conduct.response_allowed_for
    does_not_apply: no table pairs concentrations with volumes
    remedy: Work the intervals out again, or supply the raw log.

  - id: all-racks
    kind: validity
    sections: ["60.503(c)(7)"]
    title: The gasoline is that of the racks on this processor
    found: The gasoline is not that of the racks on this processor
    when: by_mass
    require: conduct.all_racks
    does_not_apply: *by_concentration
    remedy: Take the gasoline from the terminal's records for those racks.

  - id: three-hours
    kind: validity
    sections: ["60.502a(b)(2)"]
    title: There are readings for a three-hour average
    found: There are too few readings for a three-hour average
    when: by_concentration
    require: count(whole_readings) >= 36
    met: "{value} intervals have readings, and {limit} are needed"
    not_met: only {value} intervals have readings, and {limit} are needed
    does_not_apply: &by_mass the processor is held to a mass for each liter loaded
    waivable: false
    remedy: Supply more readings.

  - id: monitor-not-evaluated
    kind: advisory
    sections: ["60.502a(b)(2)"]
    title: Only these hours' concentrations are judged, and not the terminal's own monitor
    when: by_concentration
    caution: The limit holds at all times, and the monitor needs a performance evaluation that is not checked here.
    does_not_apply: *by_mass
    remedy: Review the monitor's performance evaluation separately.

  - id: gauge-range
    kind: validity
    sections: ["60.503(d)(1)"]
    title: The pressure gauge's range was wide enough
    found: The pressure gauge's range is too narrow
    when: pressure_due
    require: gauge.full_scale >= 500 mmH2O
    does_not_apply: &no_pressure the terminal's own monitor watches the loading pressure
    blocks: [highest_pressure]
    remedy: Measure the loading pressures again, with a gauge of wider range.

  - id: gauge-precision
    kind: validity
    sections: ["60.503(d)(1)"]
    title: The pressure gauge was precise enough
    found: The pressure gauge is too coarse
    when: pressure_due
    require: gauge.precision <= (2.5 mmH2O if metric(gauge.precision) else 0.1 inH2O)
    met: the gauge is precise to {value}, and {limit} is allowed
    not_met: the gauge is precise only to {value}, and {limit} is allowed
    does_not_apply: *no_pressure
    blocks: [highest_pressure]
    remedy: Measure the loading pressures again, with a finer gauge.

  - id: gauge-use
    kind: validity
    sections: ["60.503(d)(1)", "60.503(d)(2)"]
    title: The loading pressure was measured as prescribed
    found: The loading pressure was not measured as prescribed
    when: pressure_due
    require: gauge.used_as_prescribed
    does_not_apply: *no_pressure
    blocks: [highest_pressure]
    remedy: Measure the loading pressures again.

  - id: every-position
    kind: validity
    sections: ["60.503(d)(2)"]
    title: Every loading position was tested
    found: A loading position was not tested
    when: pressure_due
    require: supplied(loadings) and positions_tested >= terminal.loading_positions
    met: loadings at {value} positions were measured, and the terminal has {limit}
    not_met: loadings at only {value} of the {limit} positions were measured during the test
    does_not_apply: *no_pressure
    blocks: [highest_pressure]
    remedy: Supply the pressure of a loading at each position.

  - id: no-limits-named
    kind: advisory
    sections: ["60.502(b)"]
    title: The record names no subpart, so no built-in limit is applied
    when: not (is_named("subpart-xx") or is_named("subpart-xxa") or part_63 or is_named("oregon"))
    caution: A valid test does not show that the terminal meets its subpart.
    does_not_apply: the record names the limits that apply
    remedy: Name the subpart that applies.
