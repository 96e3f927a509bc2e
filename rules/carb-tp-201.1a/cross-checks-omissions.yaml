# Our own checks of what the calculation would count as nothing, or too low. They still stand after an overruling.
define:
  late_by: {for_each: vent in vents, is: vent.first_in_test.time - delivery.start}
  unread_steps:
    for_each: vent in vents
    is: >-
      [step for step in vent.outward
       if min(step.later.time, delivery.end) - max(step.earlier.time, delivery.start) > 5 min]
  time_between_intervals: >-
    sum(min(step.later.start, monitoring_end) - max(step.earlier.end, delivery.start)
        for step in pairs(incinerator.intervals)
        if step.later.start > max(step.earlier.end + rounding_of(step), delivery.start)
          and step.earlier.end < monitoring_end)
  time_without_intervals: time_between_intervals + max(first_interval_start - delivery.start, 0 s)
  unused_fuel: sum(given_or(row.auxiliary_volume, 0 scf) for row in test_intervals)
  mass_at_highest_rate:
    takes: [time]
    is: max(row.exhaust_mass * (time / row.duration) for row in test_intervals if row.fed)

  # A spare analyzer is like the one that it would replace. One for lean or burned gas suits only a device's exhaust.
  least_expected_at_vents: min(vent.expected_hc for vent in vents)
  idle_exhaust_analyzers: >-
    [each for each in analyzers
     if not each.used and each.checked_both_sides
       and (not each.for_hydrocarbons or each.highest_expected < least_expected_at_vents / 2)]
  idle_meters: "[meter for meter in meters if not meter.meter_used]"

  # An approval accepts an error. An overruling does not make it smaller.
  excess_error: {takes: [error, tolerance, id], is: "0 % if approved_in_time(id) else max(abs(error) - tolerance, 0 %)"}
  known_error:
    type: percent
    is: >-
      sum(excess_error(meter.largest_error, meter_tolerance, "meter-error") for meter in meters if meter.meter_used)
      + sum(excess_error(gas.assay_difference, assay_tolerance, "assay-difference") for gas in calibration_gases
            if gas.relied_on and not gas.is_zero_gas and given(gas.assay_difference))
      + (fuel_error if incinerator_tested else 0 %)
      + thermometer_share_misread + (0 % if approved_in_time("barometer-accuracy") else barometer_share_misread)
  fuel_error:
    type: percent
    is: >-
      max(incinerator.auxiliary_fuel.effect - fuel_tolerance, 0 %) if fuel_method == "omitted"
      else incinerator.auxiliary_fuel.ratio * 100 % if fuel_method == "none" and given(incinerator.auxiliary_fuel.ratio)
      else 0 %
  # A volume at standard conditions goes with the absolute pressure, and against the absolute temperature (§11.2).
  # The standard 528 °R stands for the temperature at the meter.
  inaccurate_among:
    takes: [points]
    is: "[point for point in points if given(point.reading) and given(point.reference) and not accurate(point)]"
  most_degrees_too_far:
    takes: [points]
    is: >-
      max(abs(point.reading - point.reference) - degrees_allowed_at(point) for point in points)
      if count(points) > 0 else 0 degF
  degrees_too_far:
    for_each: thermometer in thermometers
    is: >-
      max(most_degrees_too_far(inaccurate_among(thermometer.calibration_points)),
          most_degrees_too_far(inaccurate_among(thermometer.checks_that_count)))
  thermometer_share_misread:
    type: percent
    is: >-
      sum(each.degrees_too_far for each in thermometers
          if each.stands_at_a_meter and not approved_in_time("thermometer-error")) / 528 degF
  barometer_share_misread:
    type: percent
    is: max(barometer.accuracy - 0.2 inHg, 0 inHg) / mean_barometric
  blocks_its_own_gas:
    takes: [gas, rows]
    is: gas == "methane" and any(each.measures == "non_methane_hc" for each in rows)
  misread_vents: >-
    [vent for vent in vents
     if blocks_its_own_gas(vent.calibration_gas, vent.its_analyzers) and not approved_in_time("vent-as-propane")]
  incinerator_misread: >-
    incinerator_tested and blocks_its_own_gas(incinerator.calibration_gas, exhaust_analyzers)
    and not approved_in_time("incinerator-as-propane")

rules:
  - id: transfer-read
    origin: cross_check
    sections: ["8.1.1(9)"]
    title: No part of the transfer is left out of a vent's mass
    found: A vent's mass leaves out part of the transfer
    for_each: vent in vents
    only_if_given: true
    require: vent.late_by <= 1 min and count(vent.unread_steps) <= 0
    met: its readings leave no long part of the transfer unmeasured
    not_met:
      - when: not holds1
        say: whatever it vented in the first {vent.late_by} of the transfer is not counted
      - >-
        {volume_in(vent, vent.unread_steps)} flowed out after {first(vent.unread_steps).earlier.time} with no reading of
        its concentration
    other_reading:
      says: with the highest flow and concentration through that time
      set:
        vent.vented_mass: >-
          vent.vented_mass + added_mass(vent, vent.unread_steps, vent.worst_hc)
          + mass_at(vent, max(vent.highest_flow, starting_flow) * max(vent.late_by, 0 s), vent.worst_hc)
    remedy: Supply those readings from the strip chart, or repeat the test.

  - id: burning-counted
    origin: cross_check
    sections: ["8.1.2.1"]
    title: No part of the test is left out of the incinerator's mass
    found: The incinerator's mass leaves out part of the test
    when: anything_fed
    only_if_given: true
    require: time_without_intervals <= 1 min
    met: the intervals leave no long part of the test unmeasured
    not_met: whatever the incinerator emitted in the {value} that no interval covers is not counted
    does_not_apply: no gas was fed to an incinerator
    other_reading:
      says: with the highest rate of emission through that time
      set:
        processor_mass: processor_mass + mass_at_highest_rate(time_without_intervals)
    remedy: Supply those intervals from the strip chart, or repeat the test.

  - id: fuel-in-balance
    origin: cross_check
    sections: ["11.5.2.1"]
    title: All measured auxiliary fuel is in the carbon balance
    found: The carbon balance leaves out fuel that was measured
    when: anything_fed and not fuel_in_balance
    only_if_given: true
    require: unused_fuel <= 0 scf
    met: the intervals show no auxiliary fuel
    not_met: the exhaust from {value} of auxiliary fuel is not in the carbon balance
    does_not_apply:
      - when: anything_fed
        say: the auxiliary fuel is in the carbon balance
      - no gas was fed to an incinerator
    other_reading:
      says: with that fuel counted as propane
      set:
        processor_mass: >-
          processor_mass * (1 + unused_fuel / sum(row.vapor_volume * in_unit(row.inlet_hc, "fraction")
                                                  for row in vapor_intervals))
    remedy: Declare the method that uses the fuel's volumes.

  - id: fuel-carbon
    origin: cross_check
    sections: ["11.5.4.2"]
    title: The auxiliary fuel's carbon is credible for a fuel gas
    found: The auxiliary fuel's carbon is unlikely for a fuel gas
    when: incinerator_tested and fuel_method == "supplier_analysis"
    only_if_given: true
    require: 0.8 <= incinerator.auxiliary_fuel.carbon_concentration <= 4.2
    met: a carbon concentration of {incinerator.auxiliary_fuel.carbon_concentration} is credible for a fuel gas
    not_met: >-
      the fuel's carbon concentration is given as {incinerator.auxiliary_fuel.carbon_concentration}, but fuels from
      natural gas to butane have between {limit1} and {limit2}
    does_not_apply: the test does not rest on a supplier's analysis of auxiliary fuel
    remedy: Work it out again from the supplier's analysis, with each gas as a fraction and not in percent.

  - id: device-counted
    origin: cross_check
    sections: ["8.1.3", "11.6"]
    title: No control device is left out of the emission factor
    found: The emission factor may leave out a control device
    when: not (processor_tested or incinerator_tested or approved_in_time("device-tested"))
    only_if_given: true
    require: control_device == "none" and (count(idle_meters) <= 0 or count(idle_exhaust_analyzers) <= 0)
    met: the record declares no control device, and lists no spare instruments that suggest one
    not_met:
      - when: control_device != "none"
        say: whatever the {control_device} emitted is not counted
      - >-
        {first(idle_meters)} and {first(idle_exhaust_analyzers)} serve no test point. That analyzer suits a device's
        exhaust, and was checked before and after the test
    does_not_apply: the control device was measured, or the record lists an approval to leave it out
    remedy: Supply the readings of the device's exhaust, or show that there was none to measure.

  - id: errors-counted
    origin: cross_check
    sections: ["5.1", "5.3", "5.8", "8.1.2.3(3)", "9.2"]
    title: The emission factor carries no known error beyond what is allowed
    found: The emission factor is not corrected for a known error
    only_if_given: true
    require: known_error <= 0 %
    met: no instrument, span gas or omitted fuel has an error beyond what is allowed or approved
    not_met: the errors of the instruments, the span gases and any omitted fuel come to {value} more than is allowed
    other_reading:
      says: with the result higher by that much
      set:
        emission_factor: emission_factor + known_error * emission_factor
    remedy: Show that the error did not lower the result, or repeat the test.

  - id: methane-readable
    origin: cross_check
    sections: ["5.4", "11.4"]
    title: No analyzer that blocks methane gives its readings as methane
    found: An analyzer that blocks methane gives its readings as methane
    only_if_given: true
    require: count(misread_vents) <= 0 and not incinerator_misread
    met: no readings of non-methane hydrocarbon are given as methane, unless with approval
    not_met: >-
      readings of non-methane hydrocarbon are given as methane. Such an analyzer does not respond to methane, so it
      cannot have been spanned with it
    other_reading:
      says: with the readings as propane
      set:
        emission_factor: emission_factor * (molecular_weight("propane") / molecular_weight("methane"))
    remedy: Check the calibration gas against the cylinders' labels, and which gas the analyzer measures.
