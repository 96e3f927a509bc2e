# The test period, the processor and the incinerator.
define:
  sample_due: {unit: ft3, is: 1 ft3}
  exhaust_total: incinerator.exhaust_o2 + incinerator.exhaust_n2 + incinerator.exhaust_hc
  as_long_as: {takes: [period, due], is: period >= 0.995 * due}
  nearly_as_long_as: {takes: [period, due], is: period >= 0.98 * due}

rules:
  - id: bulk-terminal
    kind: applicability
    sections: ["1.2", "3.1"]
    title: The site is a bulk gasoline terminal
    found: The site is not a bulk gasoline terminal
    require: terminal
    remedy: Use Method 30 for a service station, or Method 31 for a bulk plant.

  - id: leaks-checked
    kind: validity
    sections: ["4.2"]
    title: Every point of emission was checked for leaks
    found: Not every point of emission was checked for leaks
    require: conduct.leaks_checked
    remedy: Repeat the test, and check every point with the explosimeter.

  - id: period-times
    kind: validity
    sections: ["4.3"]
    title: The test period ends after it starts
    found: The test period does not end after it starts
    require: end > start
    met: &period the test period is given as running from {start} to {end}
    not_met: *period
    impossible: true
    remedy: Correct its start or its end.

  - id: period-length
    kind: validity
    sections: ["4.3", "5.2.10", "6.2.9"]
    title: The processing unit was tested for as long as the agency set
    found: The test period was shorter than the agency set
    require: as_long_as(test_period, schedule.test_period)
    review_if: nearly_as_long_as(test_period, schedule.test_period)
    met: the test lasted {test_period}, and the agency set {schedule.test_period}
    not_met: the test lasted {test_period}, but the agency set {schedule.test_period}
    interpretations: [periods]
    remedy: Repeat the test for the whole period.

  - id: normal-operation
    kind: validity
    sections: ["4.3"]
    title: The terminal ran normally
    found: The terminal did not run normally
    require: conduct.normal_operation
    remedy: Repeat the test under normal operating conditions.

  - id: vent-connections
    kind: validity
    sections: ["5.2.1", "5.2.2", "5.2.3", "5.2.4", "5.2.5", "5.1.2", "5.1.3", "5.1.7", "5.1.8"]
    title: The instruments were connected as section 5 prescribes
    found: The instruments were not connected as prescribed
    when: test == "delivery_tank_loading"
    require: conduct.connected
    remedy: Repeat the test with the prescribed connections.

  - id: fixed-roof-connections
    kind: validity
    sections: ["6.2.1", "6.2.2", "6.2.3", "6.2.4", "6.2.5", "6.1"]
    title: The instruments were connected as section 6 prescribes
    found: The instruments were not connected as prescribed
    when: test == "fixed_roof_loading"
    require: conduct.connected
    remedy: Repeat the test with the prescribed connections.

  - id: start-and-finish
    kind: validity
    sections: ["5.2.7", "5.2.8", "5.2.9", "6.2.6", "6.2.7", "6.2.8"]
    title: Readings were taken at the start and the finish
    found: Readings were not taken at the start and the finish
    when: not incinerating
    require: conduct.start_and_finish_read
    remedy: Supply the readings, or repeat the test.

  - id: gasoline-recorded
    kind: validity
    sections: ["5.2.11", "6.2.10", "7.2.8"]
    title: The gasoline loaded was recorded
    found: The gasoline loaded was not recorded
    require: recorded(loaded)
    waivable: false
    remedy: Supply the volume loaded during the test period.

  - id: molar-volume
    kind: advisory
    sections: ["5.3.3", "6.3.2", "7.3.3"]
    title: The method's emission factor reads 1.6 percent high
    caution: >-
      The method divides volumes at 68 °F by a molar volume of 379 ft³, which belongs to 60 °F; at 68 °F it is 385.
      The factor is computed as printed.
    interpretations: [molar-volume]
    remedy: Allow for this where the factor is within 1.6 percent of its limit.

  - id: incinerator-connections
    kind: validity
    sections: ["7.2.1", "7.2.3", "7.2.4"]
    title: The instruments were connected as section 7 prescribes
    found: The instruments were not connected as prescribed
    when: incinerating
    require: conduct.connected
    remedy: Repeat the test with the prescribed connections.

  - id: traverse
    kind: validity
    sections: ["7.2.2", "7.1.4", "7.2.3", "7.2.5"]
    title: The exhaust was traversed and sampled proportionally
    found: The exhaust was not traversed and sampled as prescribed
    when: incinerating
    require: incinerator.traversed
    remedy: Repeat the test with a velocity traverse.

  - id: burn-time
    kind: validity
    sections: ["7.2.2"]
    title: The incinerator ran for no longer than the test period
    found: The burn time is longer than the test period
    when: incinerating and given(incinerator.burn_time)
    require: incinerator.burn_time - last_digit(incinerator.burn_time) < test_period
    met: the incinerator ran for {incinerator.burn_time} of the {test_period} tested
    not_met: the incinerator is said to have run for {incinerator.burn_time}, but the test lasted only {test_period}
    does_not_apply: the record gives no burn time of an incinerator
    impossible: true
    remedy: Correct the burn time or the test period.

  - id: exhaust-flow-with-burn-time
    kind: validity
    sections: ["7.2.2"]
    title: A burn time comes with its exhaust flow
    found: A burn time is given without its exhaust flow
    when: incinerating and given(incinerator.burn_time)
    require: recorded(incinerator.exhaust_flow)
    does_not_apply: the record gives no burn time of an incinerator
    waivable: false
    remedy: Supply the exhaust flow from the traverse.

  - id: sample-volume
    kind: validity
    sections: ["7.2.5"]
    title: One cubic foot of exhaust was sampled
    found: Less than one cubic foot of exhaust was sampled
    when: incinerating
    require: incinerator.sample_volume >= 0.99 * sample_due
    review_if: incinerator.sample_volume >= 0.9 * sample_due
    met: "{incinerator.sample_volume} of exhaust was sampled, and {sample_due} is due"
    not_met: only {incinerator.sample_volume} of exhaust was sampled, and {sample_due} is due
    remedy: Repeat the test, and sample until the dry gas meter shows a cubic foot.

  - id: exhaust-adds-up
    kind: validity
    sections: ["7.2.7"]
    title: The exhaust's gases add up to at most 100 percent
    found: The exhaust's gases add up to over 100 percent
    when: incinerating
    require: exhaust_total - last_digit(incinerator.exhaust_n2) <= 100 %
    met: the exhaust's oxygen, nitrogen and hydrocarbon add up to {exhaust_total}
    not_met: the exhaust's oxygen, nitrogen and hydrocarbon add up to {exhaust_total}
    impossible: true
    remedy: Correct the concentrations from the field data.

  - id: oxygen-consumed
    kind: validity
    sections: ["7.3.2"]
    title: The exhaust holds less oxygen than the air that was drawn in
    found: The exhaust holds as much oxygen as air does, or more
    when: incinerating
    require: incinerator.exhaust_o2 < (0.264 * incinerator.exhaust_n2) as "oxygen that came with the nitrogen"
    met: the exhaust holds {value} of oxygen, and {limit} came in with its nitrogen
    not_met: the exhaust is said to hold {value} of oxygen, but only {limit} came in with its nitrogen
    impossible: true
    remedy: Correct the concentrations from the field data.

  - id: incinerator-equation
    kind: advisory
    sections: ["7.3.3"]
    title: The method's equation for incinerators can understate emissions many times over
    when: incinerating
    caution: >-
      The equation multiplies the inlet volume by excess air, where the ratio of exhaust to inlet volume belongs. The
      emission factor is computed as printed, and true emissions can be many times higher.
    shows: [emission_factor_by_exhaust_flow]
    interpretations: [excess-air]
    remedy: Do not rely on this factor alone. Compare the factor by measured exhaust flow, or ask for the traverse.

  - id: no-limit-on-emissions
    kind: advisory
    sections: ["5.3.3", "6.3.2", "7.3.3"]
    title: The emission factor was not held to any upper limit, so the verdict does not show that emissions comply
    when: not set_limits_factor and not given(limits.emission_factor.at_most)
    caution: The method sets no limit on emissions, and the record names none that applies to this test.
    does_not_apply: the emission factor is held to a limit
    remedy: Give the permit's limit on emissions in the record, or name the set of limits that applies.
