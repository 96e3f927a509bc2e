# The processor.
define:
  richest_return: {label: highest concentration in the return line, is: max(each.vapor_return.hc for each in episodes)}
  has_balance: has_processor and given(processor.inlet_hc) and given(processor.exhaust_co2)

rules:
  - include: test-point-checks
    with:
      name: processor
      where: the processor's meter
      point: processor
      sections: ["12.4.1"]
      volume: processor_volume
      when: has_processor
      hottest: 200 degF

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
    remedy: Check the units, and show that the meter, the analyzer and its sample line were working.

  - id: processor-not-copied
    origin: cross_check
    sections: ["12.3", "12.4"]
    title: The vent and the processor have their own readings
    found: The vent and the processor have the same readings
    when: has_one_vent and has_processor
    only_if_given: true
    require: not same_readings(vent, processor)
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
