# What the instruments must be able to do.
rules:
  - id: flowmeter-capacity
    kind: validity
    sections: ["5.1.1", "6.1"]
    title: The flowmeter could take the vent's peak flow
    found: The vent's peak flow was beyond the flowmeter
    when: not incinerating and not by_vent
    require: processor.peak_flow <= flowmeter.capacity
    does_not_apply: this is for a processing unit with one vent
    remedy: Repeat the test with a larger flowmeter.

  - id: vent-meter-capacity
    kind: validity
    sections: ["5.1.1", "6.1"]
    title: Each of several vents had a meter for its peak flow
    found: A vent's peak flow was beyond its meter
    for_each: vent in processor.vents
    when: not incinerating and by_vent
    require: vent.peak_flow <= (vent.meter.capacity if given(vent.meter) else flowmeter.capacity)
    met: the peak flow was {value}, and the meter can take {limit}
    not_met: the peak flow was {value}, but the meter can take only {limit}
    does_not_apply: the record does not list several vents
    remedy: Repeat the test with a larger flowmeter.

  - id: analyzer-count
    kind: validity
    sections: ["5.1.4", "7.1.2"]
    title: There was a hydrocarbon analyzer
    found: No hydrocarbon analyzer is listed
    require: count(analyzers) >= 1
    met: the record lists {analyzers}
    not_met: the record lists no hydrocarbon analyzer
    waivable: false
    remedy: List the analyzer, with its checks.

  - id: analyzer-detector
    kind: validity
    sections: ["5.1.4", "7.1.2"]
    title: The hydrocarbon analyzer uses flame ionization
    found: The hydrocarbon analyzer does not use flame ionization
    for_each: analyzer in analyzers
    require: analyzer.detector == "flame_ionization"
    met: it has a flame ionization detector
    not_met: it has another kind of detector, which needs DEQ's approval
    remedy: List DEQ's prior approval of the equivalent, or repeat the test with a flame ionization detector.

  - id: analyzer-range
    kind: validity
    sections: ["5.1.4", "7.1.2"]
    title: The hydrocarbon analyzer covers the prescribed range
    found: The hydrocarbon analyzer's range is too narrow
    for_each: analyzer in analyzers
    require: analyzer.highest_range >= (10 % if incinerating else 30 %)
    met: it reads up to {value}, and at least {limit} is required
    not_met: it reads up to only {value}, and at least {limit} is required
    remedy: Repeat the test with an analyzer that covers the range.

  - id: thermocouple-range
    kind: validity
    sections: ["5.1.5", "7.1.11"]
    title: The thermocouple covers 0 to 150 °F
    found: The thermocouple's range is too narrow
    require: thermocouple.lowest <= 0 degF and thermocouple.highest >= 150 degF
    met: the thermocouple reads from {value1} to {value2}, which covers {limit1} to {limit2}
    not_met: the thermocouple reads from {value1} to {value2}, and must cover {limit1} to {limit2}
    remedy: Repeat the test with a sensor that covers the range.

  - id: thermocouple-readability
    kind: validity
    sections: ["5.1.5", "7.1.11"]
    title: The thermocouple can be read to 1 °F
    found: The thermocouple is too coarse
    require: thermocouple.readability <= 1 degF
    remedy: Repeat the test with a finer recorder.

  - id: transducer-range
    kind: validity
    sections: ["5.1.6"]
    title: Each tank's transducer reads up to 10 inH2O
    found: A transducer's range is too narrow
    for_each: tank in tanks
    require: tank.transducer.full_scale >= 10 inH2O
    remedy: Repeat the monitoring with a transducer that covers the range.

  - id: transducer-readability
    kind: validity
    sections: ["5.1.6"]
    title: Each tank's transducer can be read to 0.01 inH2O
    found: A transducer is too coarse
    for_each: tank in tanks
    require: tank.transducer.readability <= 0.01 inH2O
    remedy: Repeat the monitoring with a finer transducer.

  - id: manometer-range
    kind: validity
    sections: ["5.1.9"]
    title: The manometer reads up to 10 inH2O
    found: The manometer's range is too narrow
    when: count(trucks) > 0
    require: manometer.full_scale >= 10 inH2O
    does_not_apply: no delivery tank was monitored
    remedy: Repeat the test with a manometer that covers the range.

  - id: manometer-readability
    kind: validity
    sections: ["5.1.9"]
    title: The manometer can be read to 0.1 inH2O
    found: The manometer is too coarse
    when: count(trucks) > 0
    require: manometer.readability <= 0.1 inH2O
    does_not_apply: no delivery tank was monitored
    remedy: Repeat the test with a finer manometer.

  - id: barometer-readability
    kind: validity
    sections: ["5.1.11"]
    title: The barometer can be read to 0.1 inHg
    found: The barometer is too coarse
    when: not incinerating
    require: barometer.readability <= 0.1 inHg
    remedy: Repeat the test with a finer barometer.

  - id: inlet-meter-capacity
    kind: validity
    sections: ["7.1.1"]
    title: The inlet flowmeter has a capacity of 11,000 SCFH
    found: The inlet flowmeter is too small
    when: incinerating
    require: flowmeter.capacity >= 11000 scfh
    remedy: Repeat the test with a larger flowmeter.

  - id: oxygen-detector
    kind: validity
    sections: ["7.1.3"]
    title: The oxygen analyzer is paramagnetic
    found: The oxygen analyzer is not paramagnetic
    when: incinerating
    require: oxygen_analyzer.detector == "paramagnetic"
    met: the oxygen analyzer is a paramagnetic one
    not_met: the oxygen analyzer has another kind of detector, which needs DEQ's approval
    remedy: List DEQ's prior approval of the equivalent, or repeat the test with a paramagnetic analyzer.

  - id: oxygen-range
    kind: validity
    sections: ["7.1.3"]
    title: The oxygen analyzer can read 25 percent
    found: The oxygen analyzer's range is too narrow
    when: incinerating
    require: oxygen_analyzer.full_scale >= 25 %
    remedy: Repeat the test with an analyzer that covers the range.

  - id: sampling-train
    kind: validity
    sections: ["7.1.5", "7.1.6", "7.1.8", "7.1.10", "7.1.1"]
    title: The prescribed sampling train was used
    found: The prescribed sampling train was not used
    when: incinerating
    require: sampling_train.as_listed
    remedy: Repeat the test with the prescribed equipment.

  - id: dry-gas-meter
    kind: validity
    sections: ["7.1.7"]
    title: The dry gas meter is accurate to 1 percent
    found: The dry gas meter is not accurate enough
    when: incinerating
    require: sampling_train.meter_accuracy <= 1 %
    met: the dry gas meter is accurate to {value}, and {limit} or better is required
    not_met: the dry gas meter is accurate only to {value}, and {limit} or better is required
    remedy: Repeat the test with a more accurate meter.

  - id: rotameter
    kind: validity
    sections: ["7.1.9"]
    title: The rotameter reads up to 10 SCFH, to 0.1
    found: The rotameter is too small or too coarse
    when: incinerating
    require: sampling_train.rotameter_full_scale >= 10 scfh and sampling_train.rotameter_readability <= 0.1 scfh
    met: the rotameter reads up to {value1} in steps of {value2}
    not_met: >-
      the rotameter reads up to {value1} in steps of {value2}. It must reach {limit1}, in steps of at most {limit2}
    remedy: Repeat the test with a suitable rotameter.

  - id: inlet-sensor-range
    kind: validity
    sections: ["7.1.12"]
    title: The inlet pressure sensor covers 2 psi either side of zero
    found: The inlet pressure sensor's range is too narrow
    when: incinerating
    require: inlet_sensor.lowest <= -2 psi and inlet_sensor.highest >= 2 psi
    met: the inlet sensor reads from {value1} to {value2}, which covers {limit1} to {limit2}
    not_met: the inlet sensor reads from {value1} to {value2}, and must cover {limit1} to {limit2}
    remedy: Repeat the test with a sensor that covers the range.
