# The tank, the apparatus and the set-up.
include: strict-adherence
with: {sections: ["2.1"]}

define:
  pressure_relief_target: 7000 Pa if in_pascals(apparatus.pressure_relief) else 28 inH2O
  vacuum_relief_target: 3000 Pa if in_pascals(apparatus.vacuum_relief) else 12 inH2O
  setting_on_target: {takes: [setting, target], is: abs(abs(setting) - target) <= 125 Pa}
  setting_near_target: {takes: [setting, target], is: abs(abs(setting) - target) <= 500 Pa}

rules:
  - id: gasoline-delivery-tank
    kind: applicability
    sections: ["1.2"]
    title: The tank is a gasoline truck tank with vapor collection
    found: The tank is not a gasoline truck tank with vapor collection
    require: delivery_tank.vapor_collection
    remedy: Use a method that suits this tank.

  - id: pressure-source
    kind: validity
    sections: ["4.1"]
    title: The pressure source can reach 25 inH2O (6,250 Pa)
    found: The pressure source is too weak
    require: apparatus.pressure_source >= (6250 Pa if in_pascals(apparatus.pressure_source) else 25 inH2O)
    met: the pressure source reaches {value}, and at least {limit} is required
    not_met: the pressure source reaches only {value}, and at least {limit} is required
    interpretations: [two-units]
    remedy: Repeat the test with a stronger pressure source.

  - id: fittings
    kind: validity
    sections: ["4.2", "4.5", "4.6", "4.7", "4.8"]
    title: The prescribed regulator, caps and hose were used
    found: The prescribed regulator, caps and hose were not used
    require: apparatus.fittings
    remedy: Repeat the test with the prescribed fittings.

  - id: vacuum-source
    kind: validity
    sections: ["4.3"]
    title: The vacuum source can reach 10 inH2O (2,500 Pa)
    found: The vacuum source is too weak
    require: abs(apparatus.vacuum_source) >= (2500 Pa if in_pascals(apparatus.vacuum_source) else 10 inH2O)
    met: the vacuum source reaches {value}, and at least {limit} is required
    not_met: the vacuum source reaches only {value}, and at least {limit} is required
    interpretations: [two-units]
    remedy: Repeat the test with a stronger vacuum source.

  - id: manometer-range
    kind: validity
    sections: ["4.4"]
    title: The manometer reads up to 25 inH2O (6,250 Pa)
    found: The manometer's range is too narrow
    require: manometer.full_scale >= (6250 Pa if in_pascals(manometer.full_scale) else 25 inH2O)
    met: the manometer reads up to {value}, and at least {limit} is required
    not_met: the manometer reads up to only {value}, and at least {limit} is required
    interpretations: [two-units]
    remedy: Repeat the test with a manometer of wider range.

  - id: manometer-readability
    kind: validity
    sections: ["4.4"]
    title: The manometer can be read to 0.1 inH2O (25 Pa)
    found: The manometer is too coarse
    require: manometer.readability <= (25 Pa if in_pascals(manometer.readability) else 0.1 inH2O)
    met: the manometer can be read to {value}, and {limit} or finer is required
    not_met: the manometer can be read only to {value}, and {limit} or finer is required
    interpretations: [two-units]
    remedy: Repeat the test with a finer manometer.

  - id: manometer-vertical
    kind: validity
    sections: ["4.4"]
    title: The manometer stood vertically
    found: The manometer did not stand vertically
    require: says(manometer.vertical, "not applicable") or manometer.vertical
    met: the tester attests that the manometer stood vertically, or is of a sort that need not
    not_met: the tester states that the manometer did not stand vertically
    remedy: Repeat the test with the manometer upright.

  - id: pressure-relief
    kind: validity
    sections: ["4.8"]
    title: The pressure relief valve was set to 28 inH2O (7,000 Pa)
    found: The pressure relief valve had another setting
    require: setting_on_target(apparatus.pressure_relief, pressure_relief_target)
    review_if: setting_near_target(apparatus.pressure_relief, pressure_relief_target)
    met: the pressure relief valve was set to {apparatus.pressure_relief}
    not_met: >-
      the pressure relief valve was set to {apparatus.pressure_relief}, where the method sets {pressure_relief_target}
    interpretations: [two-units, relief-settings]
    remedy: Set the valve and repeat the test, or list the agency's approval of another setting.

  - id: vacuum-relief
    kind: validity
    sections: ["4.8"]
    title: The vacuum relief valve was set to 12 inH2O (3,000 Pa)
    found: The vacuum relief valve had another setting
    require: setting_on_target(apparatus.vacuum_relief, vacuum_relief_target)
    review_if: setting_near_target(apparatus.vacuum_relief, vacuum_relief_target)
    met: the vacuum relief valve was set to {apparatus.vacuum_relief}
    not_met: the vacuum relief valve was set to {apparatus.vacuum_relief}, where the method sets {vacuum_relief_target}
    interpretations: [two-units, relief-settings]
    remedy: Set the valve and repeat the test, or list the agency's approval of another setting.

  - id: purged-and-empty
    kind: validity
    sections: ["5.1"]
    title: The tank was purged and empty
    found: The tank was not purged and empty
    require: preparation.purged_and_empty
    remedy: Empty and purge the tank, and repeat the test.

  - id: sheltered
    kind: validity
    sections: ["5.2"]
    title: The tank was protected from sun and heat
    found: The tank stood in the sun or near other heat
    require: preparation.sheltered
    remedy: Repeat the test in the shade.

  - id: visual-inspection
    kind: validity
    sections: ["6.1"]
    title: The tank was inspected before the test
    found: The tank was not inspected and mended before the test
    require: preparation.inspected
    remedy: Inspect the tank, mend any defect, and repeat the test.

  - id: connections
    kind: validity
    sections: ["7.1.1", "7.1.2", "7.1.3", "7.1.4", "8.1"]
    title: The tank was grounded and connected as prescribed
    found: The tank was not grounded and connected as prescribed
    require: preparation.connected
    remedy: Repeat the test with the prescribed connections.

  - id: stabilized
    kind: validity
    sections: ["7.1.6", "7.1.7", "8.2", "8.3"]
    title: Pressure and vacuum had settled before timing began
    found: Timing began before the pressure or vacuum had settled
    require: preparation.stabilized
    remedy: Repeat the test, and let each reading settle first.
