# Our own checks of the delivery, the weather and the calibrations.
define:
  transfer_time: {label: length of the transfer, is: delivery.end - delivery.start}
  usual_drop_rate: 300 gal / 1 min
  gallons_a_minute: {takes: [volume, time], is: 'in_unit(volume, "gal") / in_unit(time, "min")'}
  total_received: sum(tank.delivered for tank in tanks)
  # Two tanks may be given the same round figures, but are seldom gauged alike to the gallon.
  repeated_tanks: >-
    [tank for tank in tanks
     if tank.delivered > 0 gal and tank.inventory / 100 != round(tank.inventory / 100, 0, "gal")
       and tank != first([other for other in tanks
                          if other.inventory == tank.inventory and other.delivered == tank.delivered])]
  # Within about 1 percent of the standard atmosphere, up to 7,000 ft.
  expected_barometric: 29.92 inHg * (1 - given_or(site_elevation, 0 ft) / 30000 ft)
  # Water boils at a lower temperature on high ground, so a thermometer's calibration can bear out a low barometer.
  boiling_pressures: >-
    [29.92 inHg - 0.54 inHg * (212 - in_unit(point.reference, "degF"))
     for thermometer in thermometers for point in thermometer.calibration_points if point.medium == "boiling"]
  boiling_point_agrees: >-
    not given(site_elevation) and any(abs(mean_barometric - each) <= 0.8 inHg for each in boiling_pressures)
  mean_ambient: mean([ambient_temperature.start, ambient_temperature.end])
  temperature_ratio:
    takes: [temperature]
    is: (in_unit(temperature, "degF") + 460) / (in_unit(mean_ambient, "degF") + 460)
  same_content:
    takes: [one, other]
    is: abs(one - other) <= 2 % * max(one, other)
  holds_one_gas:
    takes: [span, cylinder]
    is: >-
      all(same_content(span.concentration, each.mid_gas.concentration)
          for each in analyzers if each.mid_gas.cylinder == cylinder)
      and all(same_content(span.concentration, each.high_gas.concentration)
              for each in analyzers if each.high_gas.cylinder == cylinder)
      and all(same_content(span.concentration, gas.concentration)
              for gas in calibration_gases if gas.serial == cylinder and given(gas.concentration))
  mid_gas_agrees: {for_each: analyzer in analyzers, is: "holds_one_gas(analyzer.mid_gas, analyzer.mid_gas.cylinder)"}
  high_gas_agrees: {for_each: analyzer in analyzers, is: "holds_one_gas(analyzer.high_gas, analyzer.high_gas.cylinder)"}

rules:
  - id: delivered-volume
    origin: cross_check
    sections: ["8.1.1(11)"]
    title: The tanks' volumes add up to the delivery
    found: The volumes received by the tanks do not add up to the delivery
    require: abs(total_received - delivery.volume) <= 1 gal * count(tanks)
    met: the tanks received {total_received}, and the delivery was {delivery.volume}
    not_met: the tanks received {total_received}, but the delivery is given as {delivery.volume}
    other_reading:
      says: with the tanks' total
      set:
        delivery.volume: total_received
    remedy: List every tank that received gasoline, and check the volumes against the shipping papers.

  - id: tanks-copied
    origin: cross_check
    sections: ["8.1.1(11)"]
    title: Each tank has figures of its own
    found: Two tanks have the same figures
    only_if_given: true
    require: count(repeated_tanks) <= 0
    met: no tank repeats another's gauging and delivery
    not_met: >-
      two tanks each held exactly {first(repeated_tanks).inventory} and received {first(repeated_tanks).delivered}, as
      if one were listed twice
    other_reading:
      says: with that tank counted once
      set:
        delivery.volume: total_received - sum(tank.delivered for tank in repeated_tanks)
    remedy: Check the tanks against the gauge readings and the shipping papers.

  - id: drop-rate
    origin: cross_check
    sections: ["8.1.1(11)"]
    title: No tank was filled faster than a hose can deliver
    found: A tank was filled faster than a hose can deliver
    for_each: tank in tanks
    only_if_given: true
    require: gallons_a_minute(tank.delivered, transfer_time + last_digit(delivery.end) / 2) <= 550
    met: it received {tank.delivered} in {transfer_time}, which one hose can deliver
    not_met: >-
      it is said to have received {tank.delivered} in {transfer_time}. That is over {limit} gallons a minute, and faster
      than a usual drop
    remedy: Check the volume against the shipping papers, and the times against the strip chart.

  - id: slow-drop
    origin: cross_check
    sections: ["8.1.1(11)"]
    title: The delivery is large enough for the time that it took
    found: The delivery is small for the time that it took
    when: transfer_time > 0 s
    only_if_given: true
    require: gallons_a_minute(delivery.volume, transfer_time) >= 60
    met: "{delivery.volume} in {transfer_time} is a credible drop"
    not_met: "{delivery.volume} in {transfer_time} is under {limit} gallons a minute, and far slower than a usual drop"
    does_not_apply: the transfer has no length
    other_reading:
      says: with the volume of a usual drop in that time
      set:
        delivery.volume: usual_drop_rate * transfer_time
    remedy: Check the volume against the shipping papers, and the times against the strip chart.

  - id: truck-size
    origin: cross_check
    sections: ["8.1.1(11)"]
    title: The delivery fits in a cargo tank
    found: The delivery is more than a cargo tank holds
    only_if_given: true
    require: delivery.volume <= 14000 gal
    met: a cargo tank can hold the {value} delivered
    not_met: the delivery is given as {value}, and a truck and trailer seldom hold over {limit}
    remedy: Check the volume and its unit against the shipping papers.

  - id: no-hidden-device
    origin: cross_check
    sections: ["11.7"]
    title: No vapor went to a processor that is not declared
    found: Vapor went to a processor, though none is declared
    when: control_device == "none" and given(vapor_return.processor_inlet_volume)
    only_if_given: true
    require: vapor_return.processor_inlet_volume <= 0 scf
    met: no vapor is said to have gone to a processor
    not_met: the record declares no control device, but says that {value} went to a processor
    does_not_apply: the record declares a control device, or gives no volume sent to one
    remedy: Declare the processor and supply the readings of its exhaust, or remove that volume.

  - id: barometer-credible
    origin: cross_check
    sections: ["8.1.1(10)"]
    title: The barometer's readings are likely for the site
    found: The barometer's readings are unlikely for the site
    only_if_given: true
    require: >-
      abs(barometric_pressure.end - barometric_pressure.start) <= 0.3 inHg
      and (abs(mean_barometric - expected_barometric) <= 1.2 inHg or boiling_point_agrees)
    met:
      - when: holds2
        say: the barometer read {barometric_pressure.start} and {barometric_pressure.end}, as may be expected
      - the barometer read {mean_barometric}, which fits the boiling point in a thermometer's calibration
    not_met:
      - when: not holds1
        say: >-
          the barometer went from {barometric_pressure.start} to {barometric_pressure.end}, which is more than weather
          does in a test
      - when: given(site_elevation)
        say: the barometer read {mean_barometric}, but about {expected_barometric} is usual at {site_elevation}
      - the barometer read {mean_barometric}, but about {expected_barometric} is usual near sea level
    other_reading:
      says: with the usual pressure
      set:
        mean_barometric: expected_barometric
    remedy: Check the barometer's readings against the field sheet. If the site is high, give its elevation.

  - id: peak-as-expected
    origin: cross_check
    sections: ["6.1"]
    title: No reading was above the highest expected
    found: A reading is above the highest concentration expected
    for_each: analyzer in analyzers if analyzer.peak > 0 %
    only_if_given: true
    require: >-
      (analyzer.peak < analyzer.range or not analyzer.for_hydrocarbons)
      and (analyzer.peak <= analyzer.highest_expected or analyzer.high_gas.concentration >= 70 % * analyzer.peak)
    met: its span gases suit its highest reading, {analyzer.peak}
    not_met:
      - when: analyzer.for_hydrocarbons and not holds1
        say: it read {analyzer.peak} on a range of {analyzer.range}, so the gas may have been richer than it could show
      - it read {analyzer.peak}, but its span gases were chosen for at most {analyzer.highest_expected}
    does_not_apply: no analyzer read above zero
    remedy: Show that the analyzer is accurate that far above its span gases, as from its laboratory curve.

  - id: drift-correction
    origin: cross_check
    sections: ["11.3"]
    title: The drift correction is no more than drift
    found: The drift correction rescales the readings
    for_each: analyzer in analyzers if analyzer.used and analyzer.checked_both_sides
    only_if_given: true
    require: >-
      abs(analyzer.mean_span - analyzer.mean_zero - analyzer.span_concentration) <= 8 % * analyzer.span_concentration
      and abs(analyzer.mean_zero) <= analyzer.tolerance
    met: >-
      it read {analyzer.mean_span} on average for a span gas of {analyzer.span_concentration}, so the correction is
      small
    not_met: >-
      it read {analyzer.mean_zero} for zero gas and {analyzer.mean_span} for a span gas of
      {analyzer.span_concentration}, so the correction does more than remove drift
    does_not_apply: no analyzer has checks both before and after the test
    other_reading:
      says: with the readings as they stand
      set:
        analyzer.mean_zero: 0 %
        analyzer.mean_span: analyzer.span_concentration
    remedy: Give the responses as concentrations, on the same scale as the readings, and not in percent of chart.

  - id: cylinder-contents
    origin: cross_check
    sections: ["6.1"]
    title: Each cylinder has one concentration throughout
    found: One cylinder is given two concentrations
    for_each: analyzer in analyzers if analyzer.used
    only_if_given: true
    require: analyzer.mid_gas_agrees and analyzer.high_gas_agrees
    met: its span cylinders have the same concentrations wherever they are named
    not_met:
      - when: not analyzer.mid_gas_agrees
        say: >-
          cylinder {analyzer.mid_gas.cylinder} is its mid span gas of {analyzer.mid_gas.concentration}, but has another
          concentration elsewhere in the record
      - >-
        cylinder {analyzer.high_gas.cylinder} is its high span gas of {analyzer.high_gas.concentration}, but has another
        concentration elsewhere in the record
    remedy: Check the serial numbers and concentrations against the cylinders' labels.

  - id: reference-grade
    origin: cross_check
    sections: ["9.2(1)"]
    title: Each reference material is logged as one
    found: A reference material's entries are those of a lesser gas
    for_each: gas in calibration_gases if gas.relied_on and gas.grade == "reference" and not gas.has_certificate
    only_if_given: true
    require: >-
      not (given(gas.assay_difference) and abs(gas.assay_difference) > 1 %)
      and not (given(gas.assayed_against)
               and any(other.serial == gas.assayed_against and other.grade != "reference"
                       for other in calibration_gases))
      and not (gas.in_field and (given(gas.assayed_against) or given(gas.assay_difference)))
    met: nothing in the log speaks against its grade
    not_met:
      - when: holds1
        say: it is graded as a reference material, but the log shows an assay that was off by {value1}
      - it is graded as a reference material, but the log shows it assayed as a working or intermediate gas would be
    does_not_apply: the test rests on no reference material in the log
    remedy: Supply the reference material's certificate, or correct its grade and supply its assays.

  - id: working-assay-recent
    origin: cross_check
    sections: ["9.2(3)"]
    title: No working standard's assay is over six months old
    found: A working standard's assay is old
    for_each: gas in calibration_gases if gas.needs_assay and gas.grade == "working"
    only_if_given: true
    require: first_day <= gas.assayed + 6 months
    met: it was assayed on {gas.assayed}, recently enough to have been for this test
    not_met: it was assayed on {gas.assayed}, so long before the test that the assay may not have been for it
    does_not_apply: the test rests on no assay of a working standard
    remedy: Supply a later assay, or the supplier's Certificate of Analysis.
