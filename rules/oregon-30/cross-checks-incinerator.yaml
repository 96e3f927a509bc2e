define:
  ambient_read:
    label: ambient samples' carbon dioxide
    is: "[sample.co2 for sample in incinerator.ambient_samples]"

rules:
  - id: co2-spanned-first
    origin: cross_check
    sections: ["4.4.2"]
    title: The carbon dioxide analyzer was spanned before measuring
    found: The carbon dioxide analyzer shows no span before measuring began
    when: burning
    require: any(day(span.time) == first_day and span.time <= test_start for span in co2_analyzer.spans)
    met: the carbon dioxide analyzer was spanned that day, before sampling began at {test_start}
    not_met: sampling began at {test_start}, and no span of the carbon dioxide analyzer is listed earlier that day
    remedy: Supply the span that was made while setting up.

  - id: sampling-representative
    origin: cross_check
    sections: ["4.4.3"]
    title: Sampling ran long enough to represent the incinerator
    found: Sampling was too short to represent the incinerator
    when: burning
    only_if_given: true
    require: >-
      incinerator.sampling_time >= 2 h
      and 2 * (max(sample.time for sample in incinerator.ambient_samples) - incinerator.start)
        >= incinerator.sampling_time
    met: sampling lasted {incinerator.sampling_time}
    not_met:
      - when: not holds1
        say: "sampling lasted only {incinerator.sampling_time}, far short of what the method recommends"
      - >-
        sampling is said to have lasted {incinerator.sampling_time}, but by the ambient samples the last burn cycle
        ended in its first half
    remedy: Check the sampling time against the charts. If it was this short, repeat the test over three hours.

  - id: ambient-average
    origin: cross_check
    sections: ["4.5", "4.4.3"]
    title: The average ambient carbon dioxide follows from its samples
    found: The average ambient carbon dioxide does not follow from its samples
    when: burning
    require: min(ambient_read) <= incinerator.ambient_co2 <= max(ambient_read)
    met: the average of {incinerator.ambient_co2} lies within the samples
    not_met: the average is given as {incinerator.ambient_co2}, but the samples give {mean(ambient_read)}
    other_reading: {says: with the mean of the samples, set: {incinerator.ambient_co2: mean(ambient_read)}}
    remedy: Correct the average from the ambient samples.

  - id: ambient-like-air
    origin: cross_check
    sections: ["4.4.3"]
    title: The ambient carbon dioxide is that of outdoor air
    found: The ambient carbon dioxide is too low for outdoor air
    when: burning
    only_if_given: true
    require: incinerator.ambient_co2 >= 300 ppm
    met: the air held {value} of carbon dioxide
    not_met: the air is said to have held {value} of carbon dioxide, but outdoor air holds over {limit}
    other_reading: {says: with the usual figure for outdoor air, set: {incinerator.ambient_co2: 420 ppm}}
    remedy: Check the unit, and that the analyzer was calibrated for ambient levels.

  - id: inlet-pressure-on-scale
    origin: cross_check
    sections: ["4.3.4", "4.5.1"]
    title: The manometers could read the inlet pressure
    found: The inlet pressure is beyond the manometers' range
    when: burning
    only_if_given: true
    require: abs(incinerator.inlet_pressure) <= widest_pressure_range
    met: the inlet pressure of {incinerator.inlet_pressure | inH2O} is within the manometers' range
    not_met: >-
      the inlet pressure is {incinerator.inlet_pressure | inH2O}, but the manometers read only to
      {widest_pressure_range}
    remedy: Check the pressure and its unit. It is a gauge pressure, and 1 inHg is 13.6 inH2O.

  - id: inlet-temperature-on-scale
    origin: cross_check
    sections: ["4.3.4", "4.5.1"]
    title: The sensors could read the inlet temperature
    found: The inlet temperature is beyond the sensors' range
    when: burning
    only_if_given: true
    require: coldest_readable <= incinerator.inlet_temperature <= hottest_readable
    met: the inlet temperature of {value1} is within the sensors' range
    not_met: >-
      the inlet temperature is given as {incinerator.inlet_temperature}, but the sensors read from {coldest_readable} to
      {hottest_readable}
    other_reading: {says: with the inlet at standard temperature, set: {incinerator.inlet_temperature: 68 degF}}
    remedy: Check the temperature and its unit. Write °F or °C, and not degrees Rankine.

  - id: inlet-volume-credible
    origin: cross_check
    sections: ["4.5.2"]
    title: The inlet volume suits the gasoline dispensed
    found: The inlet volume is out of proportion to the gasoline dispensed
    when: burning
    only_if_given: true
    require: 10 % <= incinerator.inlet_volume / incinerator.dispensed <= 300 %
    met: "{incinerator.inlet_volume} of vapor were burned for {incinerator.dispensed} of gasoline"
    not_met: >-
      the inlet meter passed {incinerator.inlet_volume} of vapor for {incinerator.dispensed | ft3} of gasoline
      dispensed, and the two are usually of one order
    remedy: Check both volumes and their units, and look for a bypass or a stalled meter.

  - id: combustion-seen
    origin: cross_check
    sections: ["4.5.4"]
    title: The exhaust's carbon dioxide is that of burning gasoline
    found: The exhaust's carbon dioxide is not that of burning gasoline
    when: burning
    only_if_given: true
    require: incinerator.exhaust_co2 >= incinerator.ambient_co2 and incinerator.exhaust_co2 <= 15 %
    met: the exhaust held {incinerator.exhaust_co2} of carbon dioxide
    not_met:
      - {when: not holds1, say: "the exhaust held {value1} of carbon dioxide, which is less than the air's {limit1}"}
      - >-
        the exhaust is said to have held {value2} of carbon dioxide, but gasoline burned in air gives about {limit2} at
        most
    interpretations: [carbon-balance]
    remedy: Check that the burner was lit, and that the figure is not the oxygen or the ambient reading.

  - id: hydrocarbon-seen
    origin: cross_check
    sections: ["4.5.6"]
    title: The exhaust shows some hydrocarbon
    found: The exhaust shows no more hydrocarbon than a zero gas
    when: burning
    only_if_given: true
    require: incinerator.exhaust_hc > 3 ppm or non_detect(incinerator.exhaust_hc)
    met: the exhaust's hydrocarbon is given as {incinerator.exhaust_hc}
    not_met: the exhaust's hydrocarbon is given as {value}, as an analyzer that was not sampling would read
    remedy: >-
      Check the unit, and show from the recorder's chart that the analyzer was sampling. If nothing was detected, give
      the detection limit, as in "<5 ppm".

  - id: stack-credible
    origin: cross_check
    sections: ["4.4.1"]
    title: The stack's diameter is credible
    found: The stack is too narrow to be believed
    when: burning
    only_if_given: true
    require: incinerator.stack_diameter >= 2 in
    met: the stack is {value} wide
    not_met: the stack is said to be {value} wide, and few are under {limit}
    remedy: Check the diameter and its unit. The port's distances are judged by it.
