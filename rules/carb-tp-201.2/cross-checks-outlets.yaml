# The vent and the processor.
define:
  richest_return: {label: highest concentration in the return line, is: max(each.vapor_return.hc for each in episodes)}
  # A sleeve dilutes what leaves the vent with far more air than this. Without one, the gas is the tank's own vapor.
  is_undiluted: {takes: [point], is: metered(point) < point.throughput}
  is_too_lean: {takes: [point], is: is_undiluted(point) and point.hc < 1 %}
  saturated: {label: saturated concentration, type: concentration, is: 50 % if calibration_gas == "propane" else 38 %}
  is_timed: {takes: [point], is: given(point.start) and given(point.end)}
  sleeve_flow: {for_each: period in vent_periods, label: flow, is: metered(period) / (period.end - period.start)}
  highest_flow:
    label: highest flow of any period
    unit: cfm
    is: max(period.sleeve_flow for period in vent_periods if is_timed(period))
  alike: {takes: [one, other], is: metered(one) == metered(other) and one.hc == other.hc and metered(one) > 0 ft3}
  has_balance: has_processor and given(processor.inlet_hc) and given(processor.exhaust_co2)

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
      where: a vent period's meter
      point: period
      sections: ["12.3.1"]
      volume: period_volume
      for_each: period in vent_periods
      when: has_periods

  - include: test-point-checks
    with:
      name: processor
      where: the processor's meter
      point: processor
      sections: ["12.4.1"]
      volume: processor_volume
      when: has_processor
      hottest: 200 degF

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
    require: >-
      all(metered(period) > 0 ft3 and not reads_nothing(period) for period in vent_periods) if has_periods
      else metered(vent) > 0 ft3 and not reads_nothing(vent)
    met:
      - {when: has_periods, say: gas and hydrocarbon were measured in every period}
      - "{metered(vent)} were measured, at {vent.hc}"
    not_met:
      - {when: has_periods, say: "{period} shows {metered(period)} at {period.hc}, so an instrument may have been dead"}
      - the vent shows {metered(vent)} at {vent.hc}, so an instrument may have been dead
    does_not_apply: the system has no vent
    blocks: [vent_volume]
    remedy: &dead Check the units, and show that the meter, the analyzer and its sample line were working.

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
    other_reading: {says: with the gas as rich as tank vapor, set: {vent.hc: saturated}}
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
    other_reading: {says: with the gas as rich as tank vapor, set: {period.hc: saturated}}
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

  - id: periods-apart
    origin: cross_check
    sections: ["12.3"]
    title: Each vent period has its own time and readings
    found: Two vent periods overlap or have the same readings
    for_each: period in vent_periods
    when: has_periods
    only_if_given: true
    require: >-
      not any(alike(period, other)
              or is_timed(period) and is_timed(other) and other.start < period.end and period.start < other.end
              for other in vent_periods if other != period)
    met: it neither overlaps nor repeats another period
    not_met:
      - {when: "alike(period, other)", say: "its volume and concentration are those of {other}"}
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

  - id: processor-ran
    origin: cross_check
    sections: ["12.4"]
    title: The processor's meter and analyzer measured something
    found: The processor's meter or analyzer measured nothing
    when: has_processor
    require: metered(processor) > 0 ft3 and (processor.hc > 0 ppm if metered_at_inlet else not reads_nothing(processor))
    met: "{metered(processor)} were measured, with {processor.hc} in the exhaust"
    not_met:
      - >-
        the processor shows {metered(processor)}, with {processor.hc} in the exhaust, so an instrument may have been
        dead
      - the processor's meter did not move
    does_not_apply: the system has no processor
    blocks: [processor_volume]
    remedy: *dead

  - id: processor-not-copied
    origin: cross_check
    sections: ["12.3", "12.4"]
    title: The vent and the processor have their own readings
    found: The vent and the processor have the same readings
    when: has_one_vent and has_processor
    only_if_given: true
    require: not alike(vent, processor)
    met: the two test points differ in their readings
    not_met: both show {metered(vent)} at {vent.hc}
    does_not_apply: the record does not have both a single vent period and a processor
    blocks: [processor_factor]
    remedy: Supply the field sheets of both test points.

  - id: outlet-agrees-with-balance
    origin: cross_check
    sections: ["12.4.1", "12.4.2"]
    title: A carbon balance was not set aside
    found: The record has a carbon balance that is not used
    when: has_balance
    require: metered_at_inlet
    met: the exhaust volume comes from the carbon balance
    not_met: the meter is said to be at the outlet, yet the record has the readings that a meter at the inlet needs
    does_not_apply: the record has no readings for a carbon balance
    other_reading:
      says: with the meter at the inlet
      set:
        processor.meter: '"inlet"'
        processor.exhaust_co: given_or(processor.exhaust_co, 0 ppm)
    blocks: [processor_mass]
    remedy: Confirm from the field sheets where the meter stood.

  - id: exhaust-diluted
    origin: cross_check
    sections: ["12.4.2"]
    title: The exhaust is no richer in carbon than the inlet
    found: The exhaust is richer in carbon than the inlet
    when: metered_at_inlet
    only_if_given: true
    require: >-
      carbon_number * processor.hc + processor.exhaust_co2 + processor.exhaust_co <= carbon_number * processor.inlet_hc
    met: burning with air diluted the carbon, as it should
    not_met: >-
      the inlet holds {processor.inlet_hc} of hydrocarbon, which cannot give {processor.exhaust_co2} of CO2 and
      {processor.hc} of hydrocarbon in the exhaust
    does_not_apply: &no_balance no carbon balance is used
    blocks: [exhaust_volume]
    remedy: &gases Check the inlet and exhaust concentrations and their units.

  - id: exhaust-co2-possible
    origin: cross_check
    sections: ["12.4.2"]
    title: The exhaust's CO2 is what burning in air can give
    found: The exhaust has more CO2 than burning in air can give
    when: metered_at_inlet
    only_if_given: true
    require: processor.exhaust_co2 <= 15 %
    met: the exhaust holds {value} of CO2
    not_met: the exhaust is said to hold {value} of CO2, and gasoline burned in air gives about {limit} at most
    does_not_apply: *no_balance
    blocks: [exhaust_volume]
    remedy: Check that the oxygen reading was not entered as CO2.

  - id: inlet-like-tank-vapor
    origin: cross_check
    sections: ["12.4.2"]
    title: The processor's inlet is about as rich as the vapor returned
    found: The processor's inlet is far leaner than the vapor returned
    when: metered_at_inlet
    only_if_given: true
    require: processor.inlet_hc >= richest_return / 4
    met: the inlet holds {processor.inlet_hc}, and the return line up to {richest_return}
    not_met: >-
      the inlet holds only {processor.inlet_hc}, though the return line carried up to {richest_return} to the tanks
    does_not_apply: *no_balance
    other_reading: {says: with the inlet as rich as the vapor returned, set: {processor.inlet_hc: richest_return}}
    blocks: [exhaust_volume]
    remedy: *gases
