define:
  meter_with: {takes: [serial], label: meter, is: first(meters_with(serial))}
  meters_with:
    takes: [serial]
    label: meters with the serial number that is named
    is: "[each for each in meters if each.serial == serial]"
  meter_listed: {takes: [serial], is: supplied(meters_with(serial))}
  # An instrument is a spare, and is not judged, only if every test point names another.
  could_name: {takes: [named, serial], is: "not given(named) or is_named_in(serial, named)"}
  points_known: given(vents) and (count(vents) > 0 or incinerator_tested)
  meter_used:
    for_each: meter in meters
    is: >-
      not points_known or any(could_name(vent.meter, meter.serial) for vent in vents)
      or (incinerator_tested and could_name(incinerator.meter, meter.serial))

  is_large: {for_each: meter in meters, is: meter.rating >= 1000 cfh}
  high_flow_due: {for_each: meter in meters, is: "min(3000 cfh, meter.rating) if meter.is_large else 800 cfh"}
  low_flow_due: {for_each: meter in meters, is: 30 cfh if meter.is_large else 16 cfh}
  back_pressure_limit: {for_each: meter in meters, is: 1.10 inH2O if meter.is_large else 0.70 inH2O}
  low_back_pressure_limit: {for_each: meter in meters, is: 0.05 inH2O if meter.is_large else 0.04 inH2O}
  # Back pressure goes at most as the square of the flow.
  at_due_flow:
    takes: [pressure, flow, due]
    is: pressure * (due / flow) * (due / flow) if 95 % * due <= flow < due else pressure
  largest_error:
    {for_each: meter in meters, label: largest error, is: max(abs(point.error) for point in meter.calibration_points)}
  meter_tolerance: {label: error allowed, is: 5 %}
  calibration_levels: "[1 %, 10 %, 30 %, 60 %, 90 %]"
  calibrated_near:
    takes: [meter, level, share]
    is: any(abs(point.level - level) <= share * level for point in meter.calibration_points)
  levels_lacking:
    for_each: meter in meters
    is: "[level for level in calibration_levels if not calibrated_near(meter, level, 0.05)]"

rules:
  - include: serial-listed-once
    with: {id: meter-listed-once, item: meter, rows: meters, sections: ["6.2"]}

  - id: meter-design
    kind: validity
    sections: ["5.1"]
    title: Each meter is a positive displacement or turbine meter
    found: A meter is of another design than the two allowed
    for_each: meter in meters if meter.meter_used
    require: meter.design in ["positive_displacement", "turbine"]
    met: it is a {meter.design} meter
    not_met: it is neither a positive displacement meter nor a turbine meter
    remedy: Repeat the test with such a meter.

  - id: back-pressure-flows
    kind: validity
    sections: ["5.1"]
    title: Back pressure was measured at the prescribed flows
    found: A meter's back pressure was measured at too low a flow
    for_each: meter in meters if meter.meter_used
    require: meter.high_flow >= 95 % * meter.high_flow_due and meter.low_flow >= 95 % * meter.low_flow_due
    met: >-
      its back pressure was measured at {meter.high_flow} and {meter.low_flow}, for the prescribed
      {meter.high_flow_due | cfh} and {meter.low_flow_due | cfh}
    not_met: >-
      its back pressure was measured at {meter.high_flow} and {meter.low_flow}, but {meter.high_flow_due | cfh} and
      {meter.low_flow_due | cfh} are prescribed
    interpretations: [nominal-flows]
    remedy: Measure the back pressure at the prescribed flows.

  - id: back-pressure-high
    kind: validity
    sections: ["5.1"]
    title: Back pressure at high flow is within the limit
    found: A meter's back pressure at high flow is over the limit
    for_each: meter in meters if meter.meter_used
    require: at_due_flow(meter.high_back_pressure, meter.high_flow, meter.high_flow_due) <= meter.back_pressure_limit
    review_if: meter.high_back_pressure <= meter.back_pressure_limit
    met: its back pressure was {meter.high_back_pressure} at {meter.high_flow}, and {limit} is allowed
    not_met: its back pressure was {meter.high_back_pressure} at {meter.high_flow}, and at most {limit} is allowed
    to_review: >-
      its back pressure of {meter.high_back_pressure} at {meter.high_flow} could reach {value} at the prescribed flow,
      where {limit} is allowed
    remedy: Service or replace the meter and repeat the test.

  - id: back-pressure-low
    kind: validity
    sections: ["5.1"]
    title: Back pressure at low flow is within the limit
    found: A meter's back pressure at low flow is over the limit
    for_each: meter in meters if meter.meter_used
    require: meter.low_back_pressure <= meter.low_back_pressure_limit
    met: its back pressure at the low flow was {value}, and {limit} is allowed
    not_met: its back pressure at the low flow was {value}, and at most {limit} is allowed
    remedy: Service or replace the meter and repeat the test.

  - id: differential-gauge
    kind: validity
    sections: ["5.1", "5.1(1)"]
    title: Each differential gauge spans at most 4 times the limit
    found: A meter's differential gauge has too wide a range
    for_each: meter in meters if meter.meter_used
    require: meter.gauge_full_scale <= 4 * meter.back_pressure_limit
    met: its differential gauge reads to {value}, and {limit} is allowed
    not_met: its differential gauge reads to {value}, and at most {limit} is allowed
    remedy: Repeat the test with a gauge of smaller range.

  - include: calibration-interval
    with:
      id: meter-calibration-date
      sections: ["6.2", "9.3"]
      title: Each meter was calibrated within a year
      found: A meter's calibration does not cover the test
      for_each: meter in meters if meter.meter_used
      date: meter.calibrated
      interval: 12 months
      remedy: Calibrate the meter and repeat the test.

  - id: meter-calibration-points
    kind: validity
    sections: ["6.2"]
    title: Each meter was calibrated at the five prescribed flows
    found: A meter was not calibrated at all five flows
    for_each: meter in meters if meter.meter_used
    require: count(meter.levels_lacking) <= 0
    review_if: all(calibrated_near(meter, level, 0.2) for level in calibration_levels)
    met: it was calibrated at flows that represent {calibration_levels} of its capacity
    not_met: it has no calibration point at {meter.levels_lacking} of its capacity
    to_review: >-
      its calibration points come only roughly to {meter.levels_lacking} of its capacity. A reviewer must decide whether
      they are near enough
    interpretations: [nominal-flows]
    remedy: Supply the calibration at all five flows. If there is none, calibrate the meter and repeat the test.

  - id: meter-error
    kind: validity
    sections: ["5.1", "6.2", "9.3"]
    title: Each meter's error is under 5 percent
    found: A meter's error is too large
    for_each: meter in meters if meter.meter_used
    require: meter.largest_error < meter_tolerance
    met: its largest error was {value}, which is under {limit}
    not_met: its largest error was {value}, but must be under {limit}
    remedy: Repair or replace the meter and repeat the test.

  - id: meter-traceable
    kind: validity
    sections: ["6.2", "9.3"]
    title: Each meter's calibration is traceable
    found: A meter's calibration is not traceable
    for_each: meter in meters if meter.meter_used
    require: meter.traceable
    remedy: Calibrate the meter on a traceable bell spirometer and repeat the test.
