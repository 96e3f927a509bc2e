rules:
  - id: gasoline-tank
    kind: applicability
    sections: ["1.1", "3.4"]
    title: The tank carries gasoline on a truck, trailer or railcar
    found: This is not a gasoline delivery tank
    require: delivery_tank.gasoline
    remedy: Use the method that applies to this tank.

  - id: pressure-source
    kind: validity
    sections: ["6.1", "16.1"]
    title: The pressure source was strong enough
    found: The pressure source was too weak
    when: not says(apparatus.pressure_source, "water pumped in")
    require: apparatus.pressure_source >= (500 mmH2O if metric(apparatus.pressure_source) else 20 inH2O)
    met: the pressure source reaches {value}, and {limit} is needed
    not_met: the pressure source reaches only {value}, and {limit} is needed
    does_not_apply: the tank was pressurized by pumping water in, as the method allows
    interpretations: [two-units]
    remedy: Repeat the test with a stronger pressure source.

  - id: vacuum-source
    kind: validity
    sections: ["6.3", "16.1"]
    title: The vacuum source was strong enough
    found: The vacuum source was too weak
    when: not only_subpart_xx and not says(apparatus.vacuum_source, "water drained out")
    require: abs(apparatus.vacuum_source) >= (250 mmH2O if metric(apparatus.vacuum_source) else 10 inH2O)
    met: the vacuum source reaches {value}, and {limit} is needed
    not_met: the vacuum source reaches only {value}, and {limit} is needed
    does_not_apply:
      - {when: only_subpart_xx, say: subpart XX asks for no vacuum test}
      - the vacuum was drawn by draining water out, as the method allows
    interpretations: [two-units]
    remedy: Repeat the test with a stronger vacuum pump.

  - id: fittings
    kind: validity
    sections: ["6.2", "6.4", "6.7", "6.8"]
    title: The prescribed fittings were used
    found: A prescribed fitting was not used
    require: apparatus.fittings
    remedy: Repeat the test with the full apparatus.

  - id: manometer-range
    kind: validity
    sections: ["6.5"]
    title: The manometer's range was wide enough
    found: The manometer's range is too narrow
    require: manometer.full_scale >= (500 mmH2O if metric(manometer.full_scale) else 20 inH2O)
    met: the manometer reads up to {value}, and {limit} is needed
    not_met: the manometer reads only up to {value}, and {limit} is needed
    interpretations: [two-units]
    remedy: Repeat the test with a manometer of wider range.

  - id: manometer-precision
    kind: validity
    sections: ["6.5"]
    title: The manometer was precise enough
    found: The manometer is too coarse
    require: manometer.precision <= 0.1 inH2O
    met: the manometer is precise to {value}, and {limit} is allowed
    not_met: the manometer is precise only to {value}, and {limit} is allowed
    interpretations: [two-units]
    remedy: Repeat the test with a finer manometer.

  - id: pressure-relief
    kind: validity
    sections: ["6.6"]
    title: The pressure relief valve had the prescribed setting
    found: The pressure relief valve had another setting
    require: abs(apparatus.pressure_relief - 26.6 inH2O) <= 0.5 inH2O
    review_if: abs(apparatus.pressure_relief - 26.6 inH2O) <= 2.0 inH2O
    met: the pressure relief valve was set at {apparatus.pressure_relief}
    not_met: the pressure relief valve was set at {apparatus.pressure_relief}, which is {value} off its target
    interpretations: [relief-settings]
    remedy: Reset the relief valve, and repeat the test.

  - id: vacuum-relief
    kind: validity
    sections: ["6.6"]
    title: The vacuum relief valve had the prescribed setting
    found: The vacuum relief valve had another setting
    when: not only_subpart_xx
    require: abs(abs(apparatus.vacuum_relief) - 10.0 inH2O) <= 0.5 inH2O
    review_if: abs(abs(apparatus.vacuum_relief) - 10.0 inH2O) <= 2.0 inH2O
    met: the vacuum relief valve was set at {apparatus.vacuum_relief}
    not_met: the vacuum relief valve was set at {apparatus.vacuum_relief}, which is {value} off its target
    does_not_apply: subpart XX asks for no vacuum test
    interpretations: [relief-settings]
    remedy: Reset the relief valve, and repeat the test.

  - id: emptied
    kind: validity
    sections: ["8.1.2"]
    title: The tank was empty
    found: The tank held liquid
    require: preparation.emptied
    remedy: Empty the tank, and repeat the test.

  - id: purged
    kind: validity
    sections: ["8.1.3"]
    title: The tank was purged
    found: The tank was not purged
    require: preparation.purged
    remedy: Purge the tank, and repeat the test.

  - id: steady-temperature
    kind: validity
    sections: ["8.1.4"]
    title: The tank's temperature was kept steady
    found: The tank's temperature was not kept steady
    require: preparation.steady_temperature
    remedy: Let the tank settle out of the sun, and repeat the test.

  - id: connected
    kind: validity
    sections: ["8.2.1.1", "8.2.1.2", "8.2.1.3", "8.2.1.4"]
    title: The tank was prepared and connected
    found: The tank was not prepared as prescribed
    require: preparation.connected
    remedy: Prepare the tank as prescribed, and repeat the test.

  - id: every-compartment
    kind: validity
    sections: ["8.2.1.5", "3.3"]
    title: Every compartment was tested
    found: A compartment's test is not in the record
    require: compartments_tested >= delivery_tank.compartment_count
    review_if: true
    met: the tests cover {value} of the tank's {limit} compartments
    not_met: the tests cover only {value} of the tank's {limit} compartments
    waivable: false
    remedy: Supply the other compartments' tests, or say how many were connected and tested as one.

  - id: stabilized
    kind: validity
    sections: ["8.2.2.3", "8.2.3.3"]
    title: Each run had settled before it was timed
    found: A run was timed before it had settled
    require: preparation.stabilized
    remedy: Repeat the test, letting each run settle first.

  - include: tank-runs
    with: {side: pressure, step: 8.2.2, due: "", low: lowest_pressure_start, high: 18.3 inH2O}
  - include: tank-runs
    with: {side: vacuum, step: 8.2.3, due: not only_subpart_xx, low: lowest_vacuum_start, high: 6.2 inH2O}

  - id: usual-techniques
    kind: validity
    sections: ["16.2"]
    title: The tank was purged and pressurized in an allowed way
    found: Another technique was used to purge or pressurize the tank
    require: preparation.usual_techniques
    remedy: Supply the Administrator's prior approval of the technique, or repeat the test.

  - id: valve-isolated
    kind: validity
    source: &valve 40 CFR 63.425(e)(2), 60.503a(f)(2)
    title: The vapor valve test was set up as prescribed
    found: The vapor valve test was not set up as prescribed
    when: valve_due and any(given(tank.vapor_valve.rise) for tank in compartments)
    require: preparation.valve_isolated
    does_not_apply: &no_valve no vapor valve test is judged
    remedy: Repeat the vapor valve test as prescribed.

  - id: valve-time
    kind: validity
    source: *valve
    title: The vapor valve test lasted five minutes
    found: The vapor valve test was too short
    for_each: tank in compartments if given(tank.vapor_valve.rise)
    when: valve_due
    require: tank.vapor_valve.duration >= 297 s
    review_if: tank.vapor_valve.duration >= 270 s
    met: the vapor valve test lasted {tank.vapor_valve.duration}
    not_met: the vapor valve test lasted only {value}, and at least {limit} is needed
    does_not_apply: *no_valve
    interpretations: [five-minutes]
    remedy: Repeat the vapor valve test for the full time.

  - id: no-limits-named
    kind: advisory
    sections: ["8.2.2.6", "8.2.3.6"]
    title: The record names no subpart, and only a limit shows a tank to be tight
    when: not subpart_named
    caution: The method has no limit of its own. A valid test does not show that the tank is vapor tight.
    does_not_apply: the record names the limits that apply
    remedy: Name the subpart that applies.
