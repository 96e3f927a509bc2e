# The log of cylinders, and the chain of assays from each span gas up to a reference material.
define:
  is_zero_gas:
    {for_each: gas in calibration_gases, is: 'given(gas.component) and gas.component in ["zero_air", "nitrogen"]'}
  has_certificate: {for_each: gas in calibration_gases, is: given(gas.certificate)}
  is_new:
    for_each: gas in calibration_gases
    is: says(gas.previous_test, "first use") or says(gas.previous_test, "not applicable")
  in_field:
    for_each: gas in calibration_gases
    is: >-
      not given(analyzers) or not given(gas.serial) or gas.is_zero_gas
      or any(could_name(each.mid_gas.cylinder, gas.serial) or could_name(each.high_gas.cylinder, gas.serial)
             for each in analyzers if each.used)
  # A permanent log may list other cylinders too, which are not judged.
  is_standard_of: {takes: [gas, other], is: "could_name(other.assayed_against, gas.serial) and not other.ends_chain"}
  ends_chain:
    for_each: gas in calibration_gases
    is: gas.is_zero_gas or gas.has_certificate or (given(gas.grade) and gas.grade == "reference")
  in_field_or_its_standard:
    for_each: gas in calibration_gases
    is: gas.in_field or any(is_standard_of(gas, other) for other in field_gases)
  field_gases: "[gas for gas in calibration_gases if gas.in_field]"
  relied_on:
    for_each: gas in calibration_gases
    is: >-
      gas.in_field_or_its_standard
      or any(is_standard_of(gas, other) for other in calibration_gases if other.in_field_or_its_standard)
  needs_assay: {for_each: gas in calibration_gases, is: gas.relied_on and not (gas.is_zero_gas or gas.has_certificate)}
  assay_tolerance: {label: difference allowed, is: 1 %}
  cylinder_logged:
    takes: [serial]
    is: >-
      offered([gas for gas in calibration_gases if gas.serial == serial]
              as "cylinders with the serial number that is named",
              "span-gases-logged")
  span_gases:
    for_each: analyzer in analyzers
    label: span gases
    is: "[gas for gas in calibration_gases if gas.serial in [analyzer.mid_gas.cylinder, analyzer.high_gas.cylinder]]"
  spanned_with:
    takes: [rows, component]
    is: all(gas.component == component for analyzer in rows for gas in analyzer.span_gases)

rules:
  - include: serial-listed-once
    with: {id: cylinder-listed-once, item: cylinder, rows: calibration_gases, sections: ["9.2"]}

  - id: gases-logged
    kind: validity
    sections: ["9.2"]
    title: The calibration gases are logged by serial number
    found: The calibration gases are not logged
    require: offered(calibration_gases, "gases-logged")
    met: the record has the log of its cylinders
    not_met: the log has no cylinders
    remedy: List each cylinder that was used, and those that it was assayed against.

  - id: span-gases-logged
    kind: validity
    sections: ["9.2"]
    title: Each span gas came from a logged cylinder
    found: A span gas is not in the log
    for_each: analyzer in analyzers if analyzer.used
    require: cylinder_logged(analyzer.mid_gas.cylinder) and cylinder_logged(analyzer.high_gas.cylinder)
    met: its span gases, {analyzer.mid_gas.cylinder} and {analyzer.high_gas.cylinder}, are in the log
    not_met: one of its span gases is not in the log
    remedy: Correct the serial number, or add the cylinder to the log.

  - id: certificate-date
    kind: validity
    sections: ["9.2"]
    title: Each Certificate of Analysis covers the test
    found: A Certificate of Analysis does not cover the test
    for_each: gas in calibration_gases if gas.relied_on and gas.has_certificate and not gas.is_zero_gas
    require: >-
      given_or(gas.certificate_date, gas.assayed) <= first_day
      and (not given(gas.certificate_expires) or gas.certificate_expires >= last_day)
    met: the supplier's certificate {gas.certificate} of {value1} is the evidence of its assay
    not_met:
      - when: not holds1
        say: its certificate is dated {value1}, after the test began on {limit1}
      - its certificate expired on {value2}, before the test ended on {limit2}
    does_not_apply: no span gas rests on a supplier's certificate
    interpretations: [certificates]
    remedy: >-
      Supply a certificate or an assay that was in force during the test, or repeat the test with another cylinder.

  - include: calibration-interval
    with:
      id: intermediate-assay-date
      sections: ["9.2(2)", "9.2(1)"]
      title: Each intermediate standard was assayed within 6 months
      found: An intermediate standard's assay does not cover the test
      what: assay
      for_each: gas in calibration_gases if gas.needs_assay and gas.grade == "intermediate"
      date: gas.assayed
      interval: 6 months
      remedy: Assay the cylinder against a reference material and repeat the test.
    does_not_apply: the test rests on no assay of an intermediate standard

  - id: working-assay-date
    kind: validity
    sections: ["9.2(3)"]
    title: Each working standard was assayed for this test
    found: A working standard was not assayed for this test
    for_each: gas in calibration_gases if gas.needs_assay and gas.grade == "working"
    require: gas.assayed <= first_day and (gas.is_new or gas.assayed > gas.previous_test)
    review_if: gas.assayed <= first_day and gas.assayed >= gas.previous_test
    met:
      - it was assayed on {gas.assayed}, after its last use on {gas.previous_test} and in time for this test
      - it was assayed on {gas.assayed}, in time for this test, which is its first
    not_met:
      - when: not holds1
        say: it was assayed on {gas.assayed}, after the test began on {first_day}
      - it was assayed on {gas.assayed}, and has since served another test, on {gas.previous_test}
    to_review: >-
      it was assayed on {gas.assayed}, the day of its last use. A reviewer must decide whether that assay was for this
      test
    does_not_apply: the test rests on no assay of a working standard
    interpretations: [working-assay]
    remedy: Supply its assay for this test or the supplier's Certificate of Analysis. Otherwise repeat the test.

  - id: assay-difference
    kind: validity
    sections: ["9.2"]
    title: Each assay agreed with its standard within 1 percent
    found: An assay did not agree with its standard
    for_each: >-
      gas in calibration_gases
      if gas.relied_on and not gas.is_zero_gas
        and (given(gas.assay_difference) if gas.has_certificate else gas.grade != "reference")
    require: abs(gas.assay_difference) <= assay_tolerance
    met: its assay differed from the standard by {value}, and {limit} is allowed
    not_met:
      - when: gas.has_certificate
        say: >-
          its assay differed from the standard by {value}, where at most {limit} is allowed. That contradicts its
          certificate
      - its assay differed from the standard by {value}, and at most {limit} is allowed
    does_not_apply: every span gas is a reference material or has a supplier's certificate
    interpretations: [certificates]
    remedy: Take the cylinder out of service until it is recharged and assayed, and repeat the test.

  - id: intermediate-traceable
    kind: validity
    sections: ["9.2(2)", "9.2(1)"]
    title: Each intermediate standard is traced to a reference material
    found: An intermediate standard is not traced to a reference material
    for_each: gas in calibration_gases if gas.needs_assay and gas.grade == "intermediate"
    require: >-
      gas.assayed_against
      in [other.serial for other in calibration_gases
          if other.component == gas.component and other.grade == "reference"]
    met: it was assayed against {gas.assayed_against}, a reference material of the same gas
    not_met: >-
      it was assayed against {gas.assayed_against}, which the log does not show as a reference material of the same gas
    does_not_apply: the test rests on no assay of an intermediate standard
    remedy: Log the reference material, or assay the cylinder against one and repeat the test.

  - id: working-traceable
    kind: validity
    sections: ["9.2(3)"]
    title: Each working standard is traced to a higher standard
    found: A working standard is not traced to a higher standard
    for_each: gas in calibration_gases if gas.needs_assay and gas.grade == "working"
    require: >-
      gas.assayed_against
      in [other.serial for other in calibration_gases
          if other.component == gas.component
            and (other.grade == "reference"
                 or (other.grade == "intermediate" and (other.has_certificate or other.assayed <= gas.assayed)))]
    met: it was assayed against {gas.assayed_against}, a higher standard of the same gas
    not_met: >-
      it was assayed against {gas.assayed_against}, which the log does not show as a higher standard of the same gas
      that had been assayed by then
    does_not_apply: the test rests on no assay of a working standard
    remedy: Log the standard with the assay that was then in force, or assay the cylinder again and repeat the test.

  - id: cylinder-pressure
    kind: validity
    sections: ["9.2"]
    title: No cylinder was down to 10 percent of its pressure
    found: A cylinder was nearly empty
    for_each: gas in calibration_gases if gas.in_field or (gas.relied_on and given(gas.pressure))
    require: gas.pressure > 10 % * gas.original_pressure
    met: it held {value}, and may be used until it drops to {limit}
    not_met: it held {value}, and must be taken out of service at {limit}
    remedy: Recharge or replace the cylinder and repeat the test.

  - id: vent-span-gas
    kind: validity
    sections: ["6.1", "11.4"]
    title: Each vent's readings are given as its span gas
    found: A vent's analyzer was spanned with another gas
    for_each: vent in vents
    require: spanned_with(vent.its_analyzers, vent.calibration_gas)
    met: its readings are given as {vent.calibration_gas}, the gas that spanned its analyzer
    not_met: its readings are given as {vent.calibration_gas}, but {gas} holds {gas.component}
    impossible: true
    remedy: &gas Correct the calibration gas, the cylinder's serial number or its component.

  - id: incinerator-span-gas
    kind: validity
    sections: ["6.1", "11.5.4.3"]
    title: The incinerator's readings are given as their span gas
    found: An incinerator's analyzer was spanned with another gas
    for_each: analyzer in analyzers if is_among(analyzer, inlet_analyzers) or is_among(analyzer, exhaust_analyzers)
    when: incinerator_tested
    require: spanned_with([analyzer], incinerator.calibration_gas)
    met: its readings are given as {incinerator.calibration_gas}, the gas that spanned it
    not_met: its readings are given as {incinerator.calibration_gas}, but {gas} holds {gas.component}
    does_not_apply: no incinerator was tested
    impossible: true
    remedy: *gas

  - id: fuel-span-gas
    kind: validity
    sections: ["6.1", "11.5.4.2"]
    title: The auxiliary fuel's readings are given as their span gas
    found: The auxiliary fuel's analyzer was spanned with another gas
    when: fuel_analyzed
    require: spanned_with(fuel_analyzers, incinerator.auxiliary_fuel.calibration_gas)
    met: >-
      the fuel's readings are given as {incinerator.auxiliary_fuel.calibration_gas}, the gas that spanned its analyzer
    not_met: >-
      the fuel's readings are given as {incinerator.auxiliary_fuel.calibration_gas}, but {gas} holds {gas.component}
    does_not_apply: no auxiliary fuel was analyzed
    impossible: true
    remedy: *gas

  - id: carbon-oxide-span-gas
    kind: validity
    sections: ["6.1", "5.5", "5.6"]
    title: Each CO2 or CO analyzer was spanned with its own gas
    found: A CO2 or CO analyzer was spanned with another gas
    for_each: analyzer in analyzers if analyzer.used and not analyzer.for_hydrocarbons
    require: all(gas.component == ("co2" if analyzer.measures == "co2" else "co") for gas in analyzer.span_gases)
    met: its span cylinders hold the gas that it measures
    not_met: its span {gas} does not hold the gas that it measures
    does_not_apply: no CO2 or CO analyzer was used
    waivable: false
    remedy: *gas

  - id: cylinder-in-service
    kind: validity
    sections: ["9.2"]
    title: Each cylinder was in service for the test
    found: A cylinder was not in service for the test
    for_each: gas in calibration_gases if gas.relied_on
    require: >-
      gas.in_service <= first_day and (says(gas.out_of_service, "in service") or says(gas.out_of_service,
      "not applicable") or gas.out_of_service >= last_day)
    review_if: not gas.in_field
    met: it was put in service on {gas.in_service}, and was still in service for the test
    not_met:
      - when: not holds1
        say: it was put in service on {gas.in_service}, after the test began on {first_day}
      - it was taken out of service on {gas.out_of_service}, before the test ended on {last_day}
    interpretations: [working-assay]
    remedy: Correct the log, or repeat the test with a cylinder that is in service.

  - id: assayer-logged
    kind: validity
    sections: ["9.2"]
    title: The log says who made each assay
    found: The log does not say who made an assay
    for_each: gas in calibration_gases if gas.needs_assay and gas.grade != "reference"
    require: not says(gas.assay_organization, "unknown") and not says(gas.assayed_by, "unknown")
    met: it was assayed by {gas.assayed_by} of {gas.assay_organization}
    not_met: the log does not name both the organization and the person who assayed it
    does_not_apply: every span gas is a reference material or has a supplier's certificate
    remedy: Enter the organization and the person in the log.
