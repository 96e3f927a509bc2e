# The instruments, their calibration, and the set-up.
rules:
  - id: gauge-resolution
    kind: validity
    sections: ["4.1", "5.2"]
    title: The pressure gauge reads to 0.01 inH2O
    found: The pressure gauge is too coarse
    require: gauge.resolution <= 0.01 inH2O
    remedy: Repeat the decay tests with a finer gauge.

  - id: flowmeter-sensitivity
    kind: validity
    sections: ["4.3"]
    title: The flowmeter is sensitive to 0.1 CFM
    found: The flowmeter is not sensitive enough
    require: flowmeter_sensitivity <= 0.1 cfm
    remedy: Repeat the decay tests with a more sensitive flowmeter.

  - id: transducer-accuracy
    kind: validity
    sections: ["4.5", "5.8"]
    title: The pressure transducer is accurate to 0.05 inH2O
    found: The pressure transducer is not accurate enough
    require: transducer.accuracy <= 0.05 inH2O
    remedy: Repeat the monitoring with a more accurate transducer.

  - id: datalogger-speed
    kind: validity
    sections: ["4.6", "5.8"]
    title: The datalogger can record every 5 seconds
    found: The datalogger is too slow
    when: recorder.kind == "datalogger"
    require: recorder.fastest_interval <= 5 s
    does_not_apply: pressure was recorded on a strip chart
    remedy: Repeat the monitoring with a faster datalogger.

  - id: gauge-full-scale
    kind: validity
    sections: ["5.2"]
    title: The pressure gauge's full scale is at most 10 inH2O
    found: The pressure gauge's full scale is too large
    require: gauge.full_scale <= 10 inH2O
    remedy: Repeat the decay tests with a gauge of smaller range.

  - id: gauge-reaches
    kind: validity
    sections: ["5.2", "7.3"]
    title: The pressure gauge can read the 2.2 inH2O to which the system is pressurized
    found: The pressure gauge's full scale is too small for the test
    require: gauge.full_scale >= 2.2 inH2O
    remedy: Correct the full scale or its unit, or repeat the decay tests with a gauge of larger range.

  - id: gauge-accuracy
    kind: validity
    sections: ["5.2"]
    title: The pressure gauge is accurate to 0.5 percent
    found: The pressure gauge is not accurate enough
    require: gauge.accuracy <= 0.5 %
    remedy: Repeat the decay tests with a more accurate gauge.

  - id: test-assembly
    kind: validity
    sections: ["5.3", "5.4", "6.6", "7.2"]
    title: A prescribed test assembly was used
    found: No prescribed test assembly was used
    require: setup.test_assembly
    remedy: Repeat the decay tests at a T connector or a vapor coupler test assembly.

  - id: stopwatch-accuracy
    kind: validity
    sections: ["5.5"]
    title: The stopwatch is accurate to 0.2 seconds
    found: The stopwatch is not accurate enough
    require: stopwatch_accuracy <= 0.2 s
    remedy: Repeat the decay tests with a more accurate stopwatch.

  - id: gauging-stick
    kind: validity
    sections: ["5.9"]
    title: Any gauging stick had a non-sparking bracket
    found: The gauging stick had no non-sparking bracket
    when: not says(setup.gauging_stick, "not applicable")
    require: setup.gauging_stick
    does_not_apply: no gauging stick was used
    remedy: Gauge the tanks with a stick that has a non-sparking bracket.

  - id: thermometer-accuracy
    kind: validity
    sections: ["5.10"]
    title: The thermometer is accurate to 2 °F
    found: The thermometer is not accurate enough
    require: thermometer_accuracy <= 2 degF
    remedy: Repeat the decay tests with a more accurate thermometer.

  - id: nitrogen-only
    kind: validity
    sections: ["6.1.1", "6.1", "5.1"]
    title: Only nitrogen was used to pressurize
    found: The system was not pressurized with nitrogen alone
    require: setup.nitrogen_only
    remedy: Repeat the decay tests with nitrogen.

  - id: relief-valve
    kind: validity
    sections: ["6.1.2", "6.1", "5.1"]
    title: A 1 psig relief valve was fitted
    found: No relief valve was fitted
    require: setup.relief_valve
    remedy: Repeat the decay tests with the relief valve in place.

  - id: ground-strap
    kind: validity
    sections: ["6.1.3", "6.1"]
    title: A ground strap was used
    found: No ground strap was used
    require: setup.ground_strap
    remedy: Repeat the decay tests with a ground strap.

  - id: caps-removed
    kind: validity
    sections: ["6.4", "6.4.1"]
    title: The Phase I vapor couplers were uncapped
    found: A Phase I vapor coupler was left capped
    require: setup.caps_removed
    remedy: Repeat the decay tests with the caps off.

  - id: drain-valve-and-cover
    kind: validity
    sections: ["6.5"]
    title: Drain valves were in and the manhole cover was off
    found: A drain valve was out, or the manhole cover was on
    require: >-
      (says(setup.drain_valves_installed, "not applicable") or setup.drain_valves_installed)
      and setup.manhole_cover_removed
    met:
      - when: says(setup.drain_valves_installed, "not applicable")
        say: the tester attests that the manhole cover was off, and that the site has no drain valves
      - the tester attests that the drain valves were in and the manhole cover was off
    not_met:
      - {when: not setup.manhole_cover_removed, say: the record says that the manhole cover was left on}
      - the record says that the drain valves were not installed
    remedy: Repeat the decay tests with the drain valves in and the cover off.

  - include: calibration-interval
    with:
      id: gauge-calibration-date
      sections: ["6.7"]
      title: The pressure gauge was calibrated within 180 days
      found: The pressure gauge's calibration does not cover the test
      date: gauge.calibrated
      interval: 180 days
      remedy: Calibrate the gauge and repeat the decay tests.

  - id: gauge-calibration-points
    kind: validity
    sections: ["6.7"]
    title: The pressure gauge was calibrated at 20, 50 and 80 percent of full scale
    found: The pressure gauge's calibration lacks a point
    require: >-
      all(any(abs(point.level - target) <= target / 20 for point in gauge.calibration_points)
          for target in [20 %, 50 %, 80 %])
    met: the gauge was calibrated at {[point.level for point in gauge.calibration_points]} of full scale
    not_met: no calibration point lies near {target} of full scale
    interpretations: [nominal-figures]
    remedy: Calibrate the gauge at all three points and repeat the decay tests.

  - id: gauge-calibration-error
    kind: validity
    sections: ["6.7"]
    title: The pressure gauge was within 0.5 percent at each calibration point
    found: The pressure gauge was too far off at a calibration point
    require: all(abs(point.error) <= 0.5 % for point in gauge.calibration_points)
    met:
      - the largest error was {value}, and {limit} is allowed
      - the record lists no calibration point
    not_met:
      - the gauge was off by {value} at {point.level} of full scale. At most {limit} is allowed
      - the gauge was off by {value}. At most {limit} is allowed
    remedy: Repair or replace the gauge and repeat the decay tests.

  - id: flow-established
    kind: validity
    sections: ["6.8", "5.6"]
    title: The nitrogen flow was established with the flowmeter
    found: The nitrogen flow was not established with the flowmeter
    require: setup.flow_established
    remedy: Relate regulator pressure to flow, or meter it in line, and repeat the decay tests.

  - id: thermometer-unshaded
    kind: validity
    sections: ["6.10"]
    title: The thermometer stood out of the shade
    found: The thermometer stood in the shade
    require: setup.thermometer_unshaded
    remedy: Repeat the decay tests with the thermometer out of the shade.

  - id: equipment-leak-check
    kind: validity
    sections: ["7.3"]
    title: The test equipment was leak tight
    found: The test equipment was not found leak tight
    require: setup.equipment_leak_checked
    remedy: Check the equipment for leaks and repeat the decay tests.
