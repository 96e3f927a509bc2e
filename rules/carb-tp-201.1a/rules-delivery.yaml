# What was tested, the preparation and the delivery.
define:
  include: approval-listed
  leak_checks_before:
    label: leak checks made before the transfer
    is: '[check for check in leak_checks if check.stage == "before"]'
  leak_checks_during:
    label: leak checks made during the transfer
    is: '[check for check in leak_checks if check.stage == "during"]'
  # A record that lists an approval of a rule says that the work was not done, so nothing more is asked for.
  offered: {takes: [rows, id], is: count(rows) > 0 if approval_listed(id) else supplied(rows)}
  processor_exhausts: {label: processor's exhausts, is: "[vent for vent in vents if vent.at_processor]"}

rules:
  - id: phase-one-system
    kind: applicability
    sections: ["1"]
    title: The test is of a Phase I system at a dispensing facility
    found: The test is not of a Phase I system at a dispensing facility
    require: phase_one_system
    remedy: Use the procedure for that kind of system or facility.

  - id: vapor-leak
    kind: preclusion
    sections: ["3.1", "8.1.1(6)"]
    title: No vapor leak exceeded the lower explosive limit
    found: A vapor leak exceeded the lower explosive limit
    for_each: check in leak_checks if not says(check.reading, "over range")
    require: check.reading <= 100 %LEL
    interpretations: [leaks]
    remedy: Repair the leak and repeat the test on another delivery.

  - id: leak-over-range
    kind: preclusion
    sections: ["3.1", "8.1.1(6)"]
    title: No vapor leak drove the detector over its range
    found: A vapor leak drove the detector over its range
    require: not any(says(check.reading, "over range") for check in leak_checks)
    met: every leak check was within the detector's range
    not_met: the detector went over its range at {check}
    remedy: Repair the leak and repeat the test on another delivery.

  - id: cargo-tank
    kind: preclusion
    sections: ["3.2"]
    title: The cargo tank meets its daily performance standards
    found: The cargo tank does not meet its daily performance standards
    require: cargo_tank.meets_daily_standards
    remedy: Repeat the test with a cargo tank that meets CP-204.

  - id: leak-check-stages
    kind: validity
    sections: ["8.1.1(6)"]
    title: Leaks were checked before and during the transfer
    found: Leaks were not checked both before and during the transfer
    require: offered(leak_checks_before, "leak-check-stages") and offered(leak_checks_during, "leak-check-stages")
    met: leaks were checked both before and during the transfer
    not_met: the record does not show a leak check at both stages
    interpretations: [numbering]
    remedy: Supply the leak checks of both stages. If one stage was not checked, repeat the test.

  - id: leak-check-points
    kind: validity
    sections: ["8.1.1(6)"]
    title: Every hatch, relief valve and vapor connection was checked
    found: Some hatches, valves or connections were not checked
    require: leak_detector.all_points_checked
    remedy: Repeat the test, checking all of them.

  - id: leak-check-distance
    kind: validity
    sections: ["3.1"]
    title: Leaks were measured at 1 inch
    found: The leak detector was held too far away
    require: leak_detector.distance <= 1 in
    met: the probe was held {value} from each source, and {limit} is prescribed
    not_met: the probe was held {value} from each source, but {limit} is prescribed
    interpretations: [leaks]
    remedy: Repeat the test with the probe 1 inch from each source.

  - id: leak-detector
    kind: validity
    sections: ["3.1", "5.7"]
    title: The leak detector meets EPA Method 21 or TP-204.3
    found: The leak detector or its use did not meet the method
    require: leak_detector.meets_method
    remedy: Repeat the test with such a detector.

  - id: device-declared
    kind: validity
    sections: ["8.1.3", "11.6"]
    title: The data are for the declared control device
    found: The data do not fit the declared control device
    require: >-
      not processor_tested if control_device == "incinerator"
      else not given(incinerator) and (control_device == "processor" or not processor_tested)
    met:
      - when: control_device == "none"
        say: the record declares no control device, and has data for none
      - the record declares the {control_device}, and has data for no other device
    not_met:
      - when: control_device == "none"
        say: the record declares no control device, but has data for one
      - the record declares the {control_device}, but has data for another kind of device
    waivable: false
    remedy: Correct the control device, or remove the data that belong to another test.

  - id: device-tested
    kind: validity
    sections: ["5.1", "8.1.3"]
    title: The control device was tested together with the vents
    found: The control device was not tested with the vents
    when: control_device != "none"
    require: device_tested
    does_not_apply: there is no control device
    interpretations: [volumetric-method, numbering]
    remedy: Repeat the test at both points, or list the Executive Officer's prior finding that this is unnecessary.

  - id: processor-metered
    kind: validity
    sections: ["5.1", "8.1.1(1)"]
    title: The processor's exhaust was metered
    found: The processor's exhaust was not metered
    when: control_device == "processor" and device_tested
    require: supplied(processor_exhausts)
    met: the processor's exhaust was metered
    not_met: the record has no readings of the processor's exhaust
    does_not_apply: no processor was tested
    waivable: false
    remedy: List the exhaust among the vents, with "processor" as its source.

  - id: every-vent-metered
    kind: validity
    sections: ["5.1", "8.1.3"]
    title: Every tank vent was metered
    found: A tank vent has no data
    require: count([vent for vent in vents if not vent.at_processor]) as "number of tank vents with data" >= vent_count
    review_if: true
    waivable: true
    met: the record has data for every tank vent ({value} of {limit})
    not_met: the record has data for {value} of the site's {limit} tank vents
    to_review: >-
      the record has data for {value} of the site's {limit} tank vents. The rest are needed, unless the agency excused
      them
    remedy: Supply the data of each vent, or list the Executive Officer's prior finding that this is unnecessary.

  - id: something-measured
    kind: validity
    sections: ["11.6"]
    title: Emissions were measured at one point at least
    found: No emissions were measured
    require: given(incinerator.intervals) or supplied(vents)
    met: the record has data for a vent or a control device
    not_met: the record has data for no vent and no control device
    waivable: false
    remedy: Supply the data of the vents or of the control device.

  - id: vent-sleeve
    kind: validity
    sections: ["8.1.2"]
    title: A vent sleeve was used where the agency ordered it
    found: The vent sleeve that the agency ordered was not used
    when: vent_sleeve_ordered
    require: count([vent for vent in vents if vent.at_sleeve]) as "number of vent sleeves" >= vent_count
    met: every tank vent was measured with a sleeve, as the agency ordered
    not_met: the agency ordered sleeves, but {value} of the site's {limit} tank vents had one
    does_not_apply: the agency did not order the vent sleeve method
    interpretations: [numbering]
    remedy: Repeat the test with a sleeve on each vent, as in TP-201.2.

  - id: site-location
    kind: validity
    sections: ["7.1"]
    title: The site is within 100 miles of Sacramento
    found: The site is too far from Sacramento
    require: distance_from_sacramento <= 100 mi
    remedy: List the Executive Officer's written approval of the site.

  - id: specified-conditions
    kind: validity
    sections: ["7.2", "8.1.1"]
    title: The test ran in the specified modes and otherwise as normal
    found: The test did not run under the specified conditions
    require: setup.specified_conditions
    remedy: Repeat the test under the conditions that the agency specified.

  - id: system-operational
    kind: validity
    sections: ["7.3"]
    title: The vapor recovery system was fully operational
    found: The vapor recovery system was not fully operational
    require: setup.operational
    remedy: Repair the system and repeat the test.

  - id: previous-delivery
    kind: validity
    sections: ["7.3"]
    title: There was no delivery in the 36 hours before
    found: Another delivery came too soon before the test
    when: not says(delivery.previous_delivery, "not applicable")
    require: (delivery.start - delivery.previous_delivery) as "time since the previous delivery" >= 36 h
    met: the previous delivery was {value | h} before this one, and {limit} is enough
    not_met: the previous delivery, at {delivery.previous_delivery}, was less than {limit} before this one
    does_not_apply: the tanks had no earlier delivery
    remedy: Repeat the test at least 36 hours after a delivery.

  - id: settling-time
    kind: validity
    sections: ["7.3", "7.3(1)", "7.3(2)"]
    title: The system settled after the equipment was installed
    found: The system had not settled when the test began
    require: >-
      (delivery.start - setup.installed) as "wait after installing the equipment" >= 16 h
      or (setup.installed < delivery.start and setup.back_to_normal)
    met:
      - when: holds1
        say: the equipment was in place {value1 | h} before the transfer, and a wait of {limit1} is enough
      - the tester attests that the system was back in its normal range after the equipment was installed
    not_met:
      - when: not holds2
        say: the equipment was not in place until {setup.installed}, and the transfer began at {delivery.start}
      - >-
        the equipment was in place only {value1 | h} before the transfer, not {limit1}, and the system was not back in
        its normal range
    remedy: Repeat the test after 16 hours, or once the system is back in its normal range.

  - id: tank-inventory
    kind: validity
    sections: ["7.3", "8.1.1(4)"]
    title: Each tank's inventory was in the specified range
    found: A tank's inventory was outside the specified range
    for_each: tank in tanks
    require: >-
      (says(tank.least_inventory, "not applicable") or tank.inventory >= tank.least_inventory)
      and (says(tank.most_inventory, "not applicable") or tank.inventory <= tank.most_inventory)
    met:
      - it held {tank.inventory}, and the agency specified {tank.least_inventory} to {tank.most_inventory}
      - it held {tank.inventory}, which breaks no bound that the agency set
      - the agency specified no inventory
    not_met:
      - when: not holds1
        say: it held {value1}, and the agency specified at least {limit1}
      - it held {value2}, and the agency specified at most {limit2}
    remedy: Repeat the test with the inventory in range.

  - id: tank-capacity
    kind: validity
    sections: ["8.1.1(4)"]
    title: Each tank could hold what it received
    found: A tank is said to hold more than its capacity
    for_each: tank in tanks
    require: (tank.inventory + tank.delivered) as "inventory after the delivery" <= tank.capacity
    met: it held {tank.inventory} and received {tank.delivered}, within its capacity of {limit}
    not_met: it held {tank.inventory} and received {tank.delivered}, but its capacity is only {limit}
    impossible: true
    remedy: Correct the tank's capacity, inventory or volume received.

  - id: delivery-times
    kind: validity
    sections: ["8.1.1(8)", "8.1.1(11)"]
    title: The transfer ends after it starts
    found: The transfer does not end after it starts
    require: delivery.end > delivery.start
    met: the transfer ran from {delivery.start} to {delivery.end}
    not_met: the transfer is said to run from {delivery.start} to {delivery.end}
    impossible: true
    remedy: Correct its start or its end.

  - id: apparatus
    kind: validity
    sections: ["5.1(2)", "5.9", "8.1.1(1)", "8.1.1(2)"]
    title: The apparatus was installed as prescribed
    found: The apparatus was not installed as prescribed
    require: setup.apparatus
    remedy: Install the apparatus as prescribed and repeat the test.

  - id: normal-delivery
    kind: validity
    sections: ["8.1.1(5)", "8.1.1(8)", "8.1.1(11)"]
    title: The delivery followed the normal procedure
    found: The delivery did not follow the normal procedure
    require: setup.normal_delivery
    remedy: Repeat the test on a delivery made in the normal way.

  - id: return-line-recorded
    kind: validity
    sections: ["5.10", "8.1.1(3)", "8.1.3(1)", "8.1.3(2)"]
    title: The vapor return line was recorded each minute
    found: The vapor return line was not recorded each minute
    when: given(vapor_return)
    require: vapor_return.recorded
    does_not_apply: the record does not ask for the volume of vapor returned
    blocks: [vapor_returned]
    remedy: Leave the vapor return line out of the record, or repeat the test.
