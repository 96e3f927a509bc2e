# Incinerators: sections 4.2 to 4.5, and the carbon dioxide analyzer of 6.5.
define:
  exhaust_carbon:
    label: carbon in the exhaust above ambient, as propane,
    type: concentration
    unit: ppm
    is: incinerator.exhaust_hc + (incinerator.exhaust_co2 - incinerator.ambient_co2) / 3
  ambient_samples_taken:
    label: number of ambient samples taken in the test
    is: >-
      count(distinct(sample.time for sample in incinerator.ambient_samples
                     if sample.time > incinerator.start and day(sample.time) <= last_day))

rules:
  - id: normal-rvp
    kind: validity
    sections: ["4.2.2"]
    title: The fuel's vapor pressure was normal for the place and season
    found: The fuel's vapor pressure was not normal for the place and season
    when: burning
    require: fuel.lowest_normal <= fuel.rvp <= fuel.highest_normal
    met: &rvp >-
      the fuel's Reid vapor pressure was {fuel.rvp}, and the normal range is {fuel.lowest_normal} to
      {fuel.highest_normal}
    not_met: *rvp
    remedy: Repeat the test with the season's normal fuel.

  - id: sample-train
    kind: validity
    sections: ["4.3.2", "4.3.1", "4.4.1", "4.4.2"]
    title: The sampling system was as prescribed
    found: The sampling system was not as prescribed
    when: burning
    require: incinerator.sample_train
    remedy: Repeat the test with the prescribed probe, lines, taps and recorders.

  - id: co2-detector
    kind: validity
    sections: ["4.3.3"]
    title: Carbon dioxide was measured by non-dispersive infrared
    found: Carbon dioxide was not measured by non-dispersive infrared
    when: burning
    require: co2_analyzer.detector == "infrared"
    met: the carbon dioxide analyzer is a non-dispersive infrared one
    not_met: the carbon dioxide analyzer has another kind of detector, which needs DEQ's approval
    remedy: List DEQ's prior approval of the analyzer, or repeat the test with an infrared one.

  - id: port-below-exit
    kind: validity
    sections: ["4.4.1"]
    title: The port was at least one diameter from the exit
    found: The port was too near the stack's exit
    when: burning
    require: incinerator.port_to_exit >= incinerator.stack_diameter
    met: &exit >-
      the port was {value} from the exit of a stack that is {limit} wide, and must be at least one diameter away
    not_met: *exit
    remedy: Move the port or extend the stack, and repeat the test.

  - id: port-above-flame
    kind: validity
    sections: ["4.4.1"]
    title: The port was at least one diameter above the flame
    found: The port was too near the flame
    when: burning
    require: incinerator.port_above_flame >= incinerator.stack_diameter
    met: &flame >-
      the port was {value} above the flame in a stack that is {limit} wide, and must be at least one diameter above it
    not_met: *flame
    remedy: Move the port or extend the stack, and repeat the test.

  - id: port-well-placed
    kind: advisory
    sections: ["4.4.1"]
    title: The probe stood in well-mixed gas, where it ran fastest
    found: The probe was not placed as the method recommends
    when: burning
    require: incinerator.port_well_placed
    remedy: Traverse the stack first. Eight diameters past any disturbance and two before the exit usually suffice.

  - id: sampling-times
    kind: validity
    sections: ["4.4.3"]
    title: The sampling time fits between its start and end
    found: The sampling time does not fit between its start and end
    when: burning
    require: >-
      incinerator.sampling_time - last_digit(incinerator.sampling_time) / 2
      <= incinerator.end - incinerator.start + last_digit(incinerator.end)
    met: >-
      sampling lasted {incinerator.sampling_time}, within the {incinerator.end - incinerator.start} from its start to
      its end
    not_met: >-
      sampling is said to have lasted {incinerator.sampling_time}, but from its start to its end is {incinerator.end -
      incinerator.start}
    impossible: true
    remedy: Correct the start, the end or the total sampling time.

  - id: burn-cycles
    kind: validity
    sections: ["4.4.3"]
    title: At least three burn cycles were sampled
    found: Too few burn cycles were sampled
    when: burning
    require: incinerator.burn_cycles >= 3
    met: &cycles the number of burn cycles sampled is {value}, and at least {limit} are required
    not_met: *cycles
    remedy: Repeat the test over three burn cycles or more.

  - id: three-hours
    kind: advisory
    sections: ["4.4.3"]
    title: Sampling lasted at least three hours
    found: Sampling lasted under three hours
    when: burning
    require: incinerator.sampling_time >= 3 h
    remedy: Sample for three hours next time.

  - id: simultaneous-sampling
    kind: validity
    sections: ["4.4.3"]
    title: Hydrocarbon and carbon dioxide were sampled at once
    found: Hydrocarbon and carbon dioxide were not sampled at once
    when: burning
    require: incinerator.simultaneous
    remedy: Repeat the test with both sampled together.

  - id: ambient-each-cycle
    kind: validity
    sections: ["4.4.3"]
    title: Ambient air was sampled after each burn cycle
    found: A burn cycle has no ambient sample
    when: burning
    require: ambient_samples_taken >= incinerator.burn_cycles
    met: >-
      the number of ambient samples from the test is {ambient_samples_taken}, for {incinerator.burn_cycles} burn cycles
    not_met: >-
      the number of ambient samples from the test is {ambient_samples_taken}, for {incinerator.burn_cycles} burn cycles
    remedy: Supply the ambient sample for each cycle, or repeat the test.

  - id: all-carbon-measured
    kind: validity
    sections: ["4.5.4"]
    title: Every significant source of carbon was measured
    found: A significant source of carbon was not measured
    when: burning
    require: incinerator.all_carbon_measured
    not_met: the tester states that carbon, such as auxiliary fuel, reached the burner unmeasured
    remedy: Unmeasured fuel overstates the efficiency. Agree with DEQ how to account for it, and repeat the test.

  - id: carbon-balance
    kind: validity
    sections: ["4.5.4", "4.5"]
    title: The carbon balance is physically possible
    found: The carbon balance is physically impossible
    when: burning
    require: 0 ppm < exhaust_carbon <= incinerator.inlet_hc
    met: the exhaust held more carbon than the ambient air, and no more than the inlet
    not_met:
      - {when: not holds1, say: the exhaust holds no more carbon than the ambient air}
      - the exhaust holds {exhaust_carbon} of carbon as propane, which is more than the inlet's {incinerator.inlet_hc}
    impossible: true
    interpretations: [carbon-balance]
    remedy: Check the four concentrations and their units against the charts.

  - id: co2-calibration-curve
    kind: validity
    sections: ["6.5"]
    title: The carbon dioxide analyzer was calibrated with five gases
    found: The carbon dioxide analyzer was calibrated with too few gases
    when: burning
    require: co2_analyzer.calibration_gases >= 5
    remedy: Calibrate with five gases or more and repeat the test.

  - id: co2-gases
    kind: validity
    sections: ["6.5", "4.4.3"]
    title: The carbon dioxide gases suited the levels measured
    found: The carbon dioxide gases did not suit the levels measured
    when: burning
    require: co2_analyzer.gases_suited
    remedy: Calibrate for both ambient and exhaust levels, and repeat the test.

  - include: calibrated-just-before
    with:
      id: co2-calibrated-before
      title: The carbon dioxide analyzer was calibrated just before the test
      found: The carbon dioxide analyzer was not calibrated just before the test
      sections: ["6.5"]
      when: burning
      date: co2_analyzer.calibrated

  - include: calibrated-just-after
    with:
      id: co2-calibrated-after
      title: The carbon dioxide analyzer was calibrated just after the test
      found: The carbon dioxide analyzer was not calibrated just after the test
      sections: ["6.5"]
      when: burning
      date: co2_analyzer.recalibrated

  - id: co2-spans
    kind: validity
    sections: ["6.5", "4.4.2"]
    title: The carbon dioxide analyzer was spanned twice each test day
    found: The carbon dioxide analyzer shows too few spans
    when: burning
    require: >-
      all(count(distinct(span.time for span in co2_analyzer.spans if day(span.time) == date)) >= 2 for date in
      test_days)
    review_if: count(co2_analyzer.spans) < 2
    met: the carbon dioxide analyzer had at least {limit} spans on each test day
    not_met: on {date} the number of spans of the carbon dioxide analyzer is {value}, and {limit} are required
    to_review: the record shows too few spans of the carbon dioxide analyzer, as {limit} are required on each test day
    remedy: Supply the spans that are left out, or repeat the test.
