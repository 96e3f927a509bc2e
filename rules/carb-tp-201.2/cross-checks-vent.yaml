# The vent, in one period or several.
define:
  # A sleeve dilutes what leaves the vent with far more air than this. Without one, the gas is the tank's own vapor.
  is_undiluted: {takes: [point], is: metered(point) < point.throughput and metered(point) < 1 cfm * time_of(point)}
  is_too_lean: {takes: [point], is: is_undiluted(point) and point.hc < saturated_hc / 5}
  # A vent valve opens at about 2.5 inH2O. While it stays shut, a sleeve draws clean air and a bare meter stands still.
  valve_stayed_shut: given(fugitives.record) and fugitives.record.highest_recorded < 2 inH2O
  passed_tank_vapor: {takes: [point], is: metered(point) > 0 ft3 and is_undiluted(point)}
  was_sampled:
    takes: [point]
    is: >-
      metered(point) > 0 ft3 and not reads_nothing(point)
      or reads_nothing(point) and not passed_tank_vapor(point) and valve_stayed_shut
  saturated_hc:
    {label: saturated concentration, type: concentration, is: 50 % if calibration_gas == "propane" else 38 %}
  is_timed: {takes: [point], is: given(point.start) and given(point.end) and point.start < point.end}
  sleeve_flow: {for_each: period in vent_periods, label: flow, is: metered(period) / (period.end - period.start)}
  highest_flow:
    label: highest flow of any period
    unit: cfm
    is: max(period.sleeve_flow for period in vent_periods if is_timed(period))
  sales_rate:
    {for_each: period in vent_periods, label: rate of dispensing, is: period.throughput / (period.end - period.start)}
  # Sales by night may be any fraction of those by day, so only whole days are compared.
  whole_days:
    label: vent periods of a day or more
    is: "[period for period in vent_periods if is_timed(period) and period.end - period.start >= 24 h]"
  lowest_sales: {label: lowest rate of dispensing, is: min(period.sales_rate for period in whole_days)}
  same_readings:
    {takes: [one, other], is: metered(one) == metered(other) and one.hc == other.hc and metered(one) > 0 ft3}

rules:
  - include: test-point-checks
    with:
      name: vent
      where: the vent's meter
      point: vent
      sections: ["12.3.1"]
      volume: vent_volume
      when: has_one_vent

  - include: test-point-checks
    with:
      name: period
      where: the period's meter
      point: period
      sections: ["12.3.1"]
      volume: period_volume
      for_each: period in vent_periods
      when: has_periods

  - id: tanks-vented
    origin: cross_check
    sections: ["12.3", "12.4"]
    title: A system with no vent has a processor
    found: The system is said to have neither a vent nor a processor
    when: not has_vent
    require: has_processor
    met: the tanks vent through the processor
    not_met: the record declares both absent, which would leave the tanks with no outlet
    does_not_apply: the vent was measured
    blocks: [vent_factor]
    remedy: Give the vent's readings, or explain how the tanks breathe.

  - id: vent-sampled
    origin: cross_check
    sections: ["12.3"]
    title: The vent's meter and analyzer measured something
    found: The vent's meter or analyzer measured nothing
    when: has_vent
    require: all(was_sampled(period) for period in vent_periods) if has_periods else was_sampled(vent)
    met:
      - {when: valve_stayed_shut, say: "the vent's readings fit tanks that stayed under the vent valve's setting"}
      - {when: has_periods, say: gas and hydrocarbon were measured in every period}
      - "{metered(vent)} were measured, at {vent.hc}"
    not_met:
      - {when: has_periods, say: "{period} shows {metered(period)} at {period.hc}, so an instrument may have been dead"}
      - the vent shows {metered(vent)} at {vent.hc}, so an instrument may have been dead
    does_not_apply: the system has no vent
    blocks: [vent_volume]
    remedy: >-
      Check the units, and show that the meter, the analyzer and its sample line were working. If the vent valve stayed
      shut, link the TP-201.2F record that shows the tanks' pressure.

  - id: vent-volume-fits
    origin: cross_check
    sections: ["12.3"]
    title: The vent's volume fits its concentration
    found: The vent's volume is too small for so lean a sample
    when: has_one_vent and not reads_nothing(vent)
    only_if_given: true
    require: not is_too_lean(vent)
    met: "{metered(vent)} at {vent.hc} can be a sleeve's sample, or the vent's own gas"
    not_met: "{metered(vent)} is too little for a sleeve to have drawn, and {vent.hc} is too lean for tank vapor"
    does_not_apply: the record has no single vent period to weigh
    other_reading: {says: with the gas as rich as tank vapor, set: {vent.hc: saturated_hc}}
    blocks: [vent_volume]
    remedy: &units Check the volume, the concentration and their units.

  - id: period-volume-fits
    origin: cross_check
    sections: ["12.3"]
    title: Each vent period's volume fits its concentration
    found: A vent period's volume is too small for so lean a sample
    for_each: period in vent_periods if not reads_nothing(period)
    when: has_periods
    only_if_given: true
    require: not is_too_lean(period)
    met: "{metered(period)} at {period.hc} can be a sleeve's sample, or the vent's own gas"
    not_met: "{metered(period)} is too little for a sleeve to have drawn, and {period.hc} is too lean for tank vapor"
    does_not_apply: &no_periods the record lists no vent periods to compare
    other_reading: {says: with the gas as rich as tank vapor, set: {period.hc: saturated_hc}}
    blocks: [period_volume]
    remedy: *units

  - id: period-drew-steadily
    origin: cross_check
    sections: ["12.3"]
    title: The vent sleeve drew about as fast in each period
    found: The vent sleeve drew far less in one period than in another
    for_each: period in vent_periods if is_timed(period) and not is_undiluted(period)
    when: has_periods
    only_if_given: true
    require: period.sleeve_flow >= highest_flow / 2
    met: the sleeve drew {period.sleeve_flow | cfm}
    not_met: the sleeve drew {period.sleeve_flow | cfm}, against {highest_flow} in another period
    does_not_apply: *no_periods
    other_reading:
      says: with the sleeve drawing at its highest rate
      set: {period.volume: highest_flow * (period.end - period.start)}
    blocks: [period_volume]
    remedy: Check whether the meter or the pump stopped, and check the period's times.

  - id: period-sales-alike
    origin: cross_check
    sections: ["12.3"]
    title: Vent periods of a day or more have like throughputs
    found: One vent period has a far higher throughput than another
    for_each: period in whole_days
    when: has_periods
    only_if_given: true
    require: period.sales_rate <= 3 * lowest_sales
    met: the station dispensed {period.sales_rate * 24 h | gal} a day
    not_met: it has {period.sales_rate * 24 h | gal} a day, against {lowest_sales * 24 h | gal} in another period
    does_not_apply: the record lists no vent period of a day or more
    other_reading:
      says: with the lower rate of dispensing
      set: {period.throughput: lowest_sales * (period.end - period.start)}
    blocks: [vent_factor]
    remedy: Give the gallons dispensed during each period alone, and the period's start and end.

  - id: periods-apart
    origin: cross_check
    sections: ["12.3"]
    title: Each vent period has its own time and readings
    found: Two vent periods overlap or have the same readings
    for_each: period in vent_periods
    when: has_periods
    only_if_given: true
    require: >-
      not any(same_readings(period, other)
              or is_timed(period) and is_timed(other) and other.start < period.end and period.start < other.end
              for other in vent_periods if other != period)
    met: it neither overlaps nor repeats another period
    not_met:
      - {when: "same_readings(period, other)", say: "its volume and concentration are those of {other}"}
      - it overlaps {other}, so some gallons count twice. Two vents measured at once belong in one period
    does_not_apply: *no_periods
    blocks: [vent_factor]
    remedy: Check the times and the readings of each period against the field sheets.

  - id: period-near-the-test
    origin: cross_check
    sections: ["12.3"]
    title: Each vent period lies near the test
    found: A vent period lies far from the test
    for_each: period in vent_periods if is_timed(period)
    when: has_periods
    only_if_given: true
    require: period.end >= start - 30 days and period.start <= end + 30 days
    met: it began on {day(period.start)}, and the test on {first_day}
    not_met: it began on {day(period.start)}, but the test on {first_day}
    does_not_apply: *no_periods
    other_reading: {says: without that period, leave_out: period}
    blocks: [vent_factor]
    remedy: Correct the dates, or show that the Executive Officer specified this period.

  - id: vent-described-once
    origin: cross_check
    sections: ["12.3"]
    title: The vent is described in one way
    found: The vent is described both as one period and as several
    when: has_periods
    require: not given(vent)
    met: the vent is given by its periods alone
    not_met: the record gives readings for the vent beside its list of periods, and only the list is used
    does_not_apply: *no_periods
    other_reading:
      says: with those readings in place of the list
      set:
        vent_factor: >-
          mass_per_thousand_gallons(hydrocarbon_mass(standardized(vent), vent.hc, molecular_weight), vent.throughput)
    blocks: [vent_factor]
    remedy: List every period once, among the vent periods.
