# A volume of propane burns with five of oxygen, and gives three of carbon dioxide.
define:
  oxygen_burned: {type: concentration, is: 0.264 * incinerator.exhaust_n2 - incinerator.exhaust_o2}
  rest_of_exhaust: {type: concentration, is: 100 % - incinerator.exhaust_n2 - incinerator.exhaust_o2}
  co2_expected: {type: concentration, is: 3 / 5 * oxygen_burned}
  exhaust_to_inlet: >-
    in_unit(incinerator.exhaust_flow, "scfh") * in_unit(incinerator.burn_time, "h")
    / in_unit(incinerator.inlet_volume, "ft3")
  inlet_hc_implied: {type: concentration, is: exhaust_to_inlet * oxygen_burned / 5}
  flow_while_burning: {unit: cfh, is: incinerator.inlet_volume / incinerator.burn_time}

rules:
  - id: exhaust-has-oxygen
    origin: cross_check
    sections: ["7.3.2"]
    title: The exhaust holds some oxygen
    found: The exhaust shows almost no oxygen
    when: incinerating
    only_if_given: true
    require: incinerator.exhaust_o2 >= 1 %
    met: the exhaust held {value} of oxygen
    not_met: >-
      the exhaust is said to have held {value} of oxygen. As that nears zero so does the method's factor, whatever was
      emitted
    remedy: Check the oxygen analyzer, and the unit of its reading.

  - id: exhaust-gases-agree
    origin: cross_check
    sections: ["7.3.2"]
    title: The exhaust's oxygen and nitrogen are those of burned vapor
    found: The exhaust's oxygen and nitrogen do not agree
    when: incinerating
    only_if_given: true
    require: abs(rest_of_exhaust - co2_expected) <= 3 %
    met: the oxygen and the nitrogen leave {rest_of_exhaust} for carbon dioxide, which is about what burning would give
    not_met: >-
      the oxygen and the nitrogen leave {rest_of_exhaust} for carbon dioxide, but burning would give about
      {co2_expected}
    # Each is the balance of this rule, solved for one gas.
    other_reading:
      - says: with the nitrogen that suits the oxygen
        set: {incinerator.exhaust_n2: (100 % - 0.4 * incinerator.exhaust_o2) / 1.1584}
      - says: with the oxygen that suits the nitrogen
        set: {incinerator.exhaust_o2: "min(max((100 % - 1.1584 * incinerator.exhaust_n2) / 0.4, 0 %), 20 %)"}
    remedy: >-
      Check that the figure for oxygen is not the carbon dioxide, and that the nitrogen is what remains after both.

  - id: burn-time-credible
    origin: cross_check
    sections: ["7.2.2", "7.1.1"]
    title: The inlet meter could pass its volume in the burn time
    found: The burn time is too short for the inlet volume
    when: exhaust_flow_given
    only_if_given: true
    require: in_unit(flow_while_burning, "cfh") <= 1.1 * in_unit(flowmeter.capacity, "scfh")
    met: the inlet flow averaged {flow_while_burning} while the incinerator ran
    not_met: >-
      {incinerator.inlet_volume} in {incinerator.burn_time} is {flow_while_burning}, but the meter can take only
      {flowmeter.capacity}
    does_not_apply: &no_flow the record gives no exhaust flow
    remedy: Check the burn time and its unit.

  - id: exhaust-carries-inlet
    origin: cross_check
    sections: ["7.2.2"]
    title: The exhaust flow is enough for the vapor that was burned
    found: The exhaust flow is too small for the vapor that was burned
    when: exhaust_flow_given
    only_if_given: true
    require: inlet_hc_implied >= 12 %
    met: the exhaust's flow and oxygen suit an inlet vapor of about {value} hydrocarbon
    not_met: >-
      the exhaust's flow and oxygen account for only {value} of hydrocarbon in the inlet vapor, which seldom holds under
      {limit}
    does_not_apply: *no_flow
    other_reading:
      says: with the exhaust that an inlet vapor of 35 % would give
      set: {incinerator.exhaust_flow: incinerator.exhaust_flow * (35 % / inlet_hc_implied)}
    remedy: Check the exhaust flow, the burn time and their units.

  - id: permit-limit-confirmed
    origin: cross_check
    kind: standard
    sections: ["7.3.3", "7.2.2"]
    title: Emissions are within the limit on record, by exhaust flow too
    found: The measured exhaust flow puts emissions over the limit on record
    when: exhaust_flow_given and given(limits.emission_factor.at_most)
    require: emission_factor_by_exhaust_flow <= limits.emission_factor.at_most
    review_if: emission_factor <= limits.emission_factor.at_most
    met: by the measured exhaust flow the emission factor is {value}, which is within {limit} too
    not_met: by the measured exhaust flow the emission factor is {value}, which is over {limit} too
    to_review: >-
      by the measured exhaust flow the emission factor is {value}, which is over {limit}. By the method's equation it is
      only {review_value}
    does_not_apply: this is for an incinerator that is held to a permit's limit and whose exhaust flow is given
    interpretations: [excess-air]
    remedy: Check the exhaust flow and the burn time. If they are right, repair the incinerator and repeat the test.

  - id: exhaust-flow-supplied
    origin: cross_check
    kind: standard
    sections: ["7.3.3", "7.2.2"]
    title: The traverse's flow is on record, to confirm the result
    found: No exhaust flow confirms that the limit is met
    when: incinerating and (set_limits_factor or given(limits.emission_factor.at_most))
    require: given(incinerator.exhaust_flow)
    review_if: true
    met: the traverse gave an exhaust flow of {incinerator.exhaust_flow}
    not_met: the method's equation can read many times too low, and the record gives no exhaust flow to confirm it
    does_not_apply: this is for an incinerator that is held to a limit
    interpretations: [excess-air]
    remedy: Supply the exhaust flow from the traverse, and the time for which the incinerator ran.
