# Our own checks of what the calculation would count as nothing. They still stand if a deviation is waived or overruled.
define:
  late_by: {for_each: vent in vents, is: vent.opening.time - delivery.start}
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
          vent.vented_mass + mass_short(vent, vent.unread_steps, vent.worst_hc)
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
        processor_mass: >-
          processor_mass
          + max(row.exhaust_mass * (time_without_intervals / row.duration) for row in test_intervals if row.fed)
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
    when: burning and fuel_method == "supplier_analysis"
    only_if_given: true
    require: 0.8 <= incinerator.auxiliary_fuel.carbon_concentration <= 4.2
    met: a carbon concentration of {incinerator.auxiliary_fuel.carbon_concentration} is credible for a fuel gas
    not_met: >-
      the fuel's carbon concentration is given as {incinerator.auxiliary_fuel.carbon_concentration}, but fuels from
      natural gas to butane have between {limit1} and {limit2}
    does_not_apply: the test does not rest on a supplier's analysis of auxiliary fuel
    remedy: Work it out again from the supplier's analysis, with each gas as a fraction and not in percent.
