about: >-
  The log of calibration gas cylinders, and the chain of assays from each working gas up to a reference material.
  Include it at the top of a pack's file. It adds the list `calibration_gases`, and needs `first_day` and `last_day`.
takes:
  sections: the sections on calibration gases as a whole.
  intermediate_sections: the sections on intermediate standards.
  working_sections: the sections on working standards.
  interval: how long the assay of an intermediate standard stays good.
  tolerance: how far an assay may differ from its standard.
  spent_at: the share of its original pressure at which a cylinder is out of service.
body:
  fields:
    calibration_gases:
      type: list
      label: calibration gas cylinders
      item: cylinder
      key: serial
      equipment: cylinder
      help: Every span gas used in the field, and the cylinders that it was assayed against, up to a reference material.
      sections: ${sections}
      fields:
        serial: {type: text, label: serial number}
        component: {choices: [propane, butane, methane, co2, co]}
        grade: {choices: [reference, intermediate, working]}
        assayed: {type: date, label: assay date}
        assayed_against: {type: text, label: assay standard, help: The serial number of another of these cylinders.}
        assay_difference: {type: percent, signed: true, help: As a share of the standard's result.}
        previous_test:
          type: date
          label: previous use in a test
          words: [first use]
          help: For a working gas, the day of the last test before this one in which it served.
        original_pressure: {unit: psi, positive: true}
        pressure: {unit: psi, at_least: 0 psi, label: pressure at the test}

  rules:
    - id: gases-logged
      kind: validity
      sections: ${sections}
      title: The calibration gases are logged by serial number
      require: count(calibration_gases) >= 1
      remedy: List each cylinder that was used, and those that it was assayed against.

    - include: calibration-interval
      with:
        id: intermediate-assay-date
        sections: ${intermediate_sections}
        title: Each intermediate standard was assayed within ${interval}
        for_each: gas in calibration_gases if gas.grade == "intermediate"
        date: gas.assayed
        interval: ${interval}
        remedy: Assay the cylinder against a reference material and repeat the test.

    - id: working-assay-date
      kind: validity
      sections: ${working_sections}
      title: Each working standard was assayed for this test
      for_each: gas in calibration_gases if gas.grade == "working"
      require: >-
        gas.assayed <= first_day and (says(gas.previous_test, "first use") or gas.assayed > gas.previous_test)
      review_if: gas.assayed <= first_day and gas.assayed >= gas.previous_test
      remedy: Assay the cylinder before every test, and repeat this one.

    - id: assay-difference
      kind: validity
      sections: ${sections}
      title: Each assay agreed with its standard within ${tolerance}
      for_each: gas in calibration_gases if gas.grade != "reference"
      require: abs(gas.assay_difference) <= ${tolerance}
      remedy: Take the cylinder out of service until it is recharged and assayed, and repeat the test.

    - id: intermediate-traceable
      kind: validity
      sections: ${intermediate_sections}
      title: Each intermediate standard was assayed against a reference material
      for_each: gas in calibration_gases if gas.grade == "intermediate"
      require: >-
        gas.assayed_against in [
          other.serial for other in calibration_gases if other.grade == "reference" and other.component == gas.component
        ] as "reference materials of that gas in the log"
      remedy: Log the reference material, or assay the cylinder against one and repeat the test.

    - id: working-traceable
      kind: validity
      sections: ${working_sections}
      title: Each working standard was assayed against a higher standard that had itself been assayed
      for_each: gas in calibration_gases if gas.grade == "working"
      require: >-
        gas.assayed_against in [
          other.serial for other in calibration_gases
          if other.component == gas.component
            and (other.grade == "reference" or (other.grade == "intermediate" and other.assayed <= gas.assayed))
        ] as "higher standards of that gas in force on its assay date"
      remedy: Log the standard with the assay that was then in force, or assay the cylinder again and repeat the test.

    - id: cylinder-pressure
      kind: validity
      sections: ${sections}
      title: No cylinder had dropped to ${spent_at} of its original pressure
      for_each: gas in calibration_gases
      require: gas.pressure > ${spent_at} * gas.original_pressure
      remedy: Recharge or replace the cylinder and repeat the test.
