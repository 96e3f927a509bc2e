# The simplifications that need approval, and the place of the sampling port.
define:
  fuel_tolerance: {label: effect allowed, is: 5 %}
  diameters: {takes: [distance], is: distance / incinerator.port.stack_diameter}
  # The flame and the exit are disturbances too.
  diameters_downstream:
    label: number of diameters downstream of a disturbance
    is: >-
      diameters(incinerator.port.above_flame if says(incinerator.port.after_disturbance, "not applicable")
                else min(incinerator.port.after_disturbance, incinerator.port.above_flame))
  diameters_upstream:
    label: number of diameters upstream of a disturbance
    is: >-
      diameters(incinerator.port.below_exit if says(incinerator.port.before_disturbance, "not applicable")
                else min(incinerator.port.before_disturbance, incinerator.port.below_exit))

rules:
  - id: fuel-declared
    kind: validity
    sections: ["8.1.2.2", "11.5.2.1"]
    title: The auxiliary fuel's data fit the declared method
    found: The auxiliary fuel's data do not fit the declared method
    when: incinerator_tested
    require: >-
      (incinerator.auxiliary_fuel.method in ["analyzer", "supplier_analysis"] or not fuel_volumes_given)
      and (incinerator.auxiliary_fuel.method == "fixed_ratio" or not given(incinerator.auxiliary_fuel.ratio))
    met: the record has no data on auxiliary fuel that its declared method leaves unused
    not_met:
      - when: given(incinerator.auxiliary_fuel.ratio) and fuel_method != "fixed_ratio"
        say: the record gives a fixed ratio for auxiliary fuel, but its declared method does not use one
      - the record gives volumes of auxiliary fuel, but its declared method does not use them
    does_not_apply: no incinerator was tested
    waivable: false
    remedy: Declare the method that uses the fuel's volumes or its ratio, so that they are not left out.

  - id: fuel-analyzed
    kind: validity
    sections: ["8.1.2.3", "8.1.2.3(1)"]
    title: No supplier's analysis replaced measurement of the fuel
    found: The supplier's analysis replaced measurement of the fuel
    when: incinerator_tested
    require: incinerator.auxiliary_fuel.method != "supplier_analysis"
    met: the test does not rest on a supplier's analysis of auxiliary fuel
    not_met: the auxiliary fuel's carbon was taken from the supplier's analysis, which needs prior approval
    does_not_apply: no incinerator was tested
    remedy: List the Executive Officer's prior written approval of this simplification.

  - id: fuel-metered
    kind: validity
    sections: ["8.1.2.3", "8.1.2.3(2)"]
    title: The auxiliary fuel's volume was measured, not predicted
    found: The auxiliary fuel's volume was predicted, not measured
    when: incinerator_tested and fuel_in_balance
    require: incinerator.auxiliary_fuel.metered
    does_not_apply:
      - when: incinerator_tested
        say: no volume of auxiliary fuel enters the carbon balance
      - no incinerator was tested
    remedy: List the Executive Officer's prior written approval of this simplification.

  - id: fuel-counted
    kind: validity
    sections: ["8.1.2.3", "8.1.2.3(3)"]
    title: The auxiliary fuel was not left out
    found: The auxiliary fuel was left out
    when: incinerator_tested
    require: incinerator.auxiliary_fuel.method != "omitted"
    met: no auxiliary fuel was left out of the calculation
    not_met: the auxiliary fuel was left out of the calculation, which needs prior approval
    does_not_apply: no incinerator was tested
    remedy: List the Executive Officer's prior written approval of this simplification.

  - id: fuel-effect
    kind: validity
    sections: ["8.1.2.3(3)"]
    title: Leaving out the fuel changes the factor by at most 5 percent
    found: Leaving out the auxiliary fuel changes the factor too much
    when: incinerator_tested and fuel_method == "omitted"
    require: incinerator.auxiliary_fuel.effect <= fuel_tolerance
    met: leaving out the auxiliary fuel changes the factor by {value}, and {limit} is allowed
    not_met: leaving out the auxiliary fuel changes the factor by {value}, and at most {limit} is allowed
    does_not_apply: no auxiliary fuel was left out
    waivable: false
    remedy: Repeat the test with the auxiliary fuel measured.

  - id: co-monitored
    kind: validity
    sections: ["8.1.2.3", "8.1.2.3(4)"]
    title: Carbon monoxide was monitored
    found: Carbon monoxide was not monitored
    when: incinerator_tested
    require: incinerator.co_monitored
    does_not_apply: no incinerator was tested
    remedy: List the Executive Officer's prior written approval of this simplification.

  - id: co-effect
    kind: validity
    sections: ["8.1.2.3(4)"]
    title: Leaving out CO changes the factor by at most 5 percent
    found: Leaving out carbon monoxide changes the factor too much
    when: incinerator_tested and not incinerator.co_monitored
    require: incinerator.co_effect <= 5 %
    met: leaving out carbon monoxide changes the factor by {value}, and {limit} is allowed
    not_met: leaving out carbon monoxide changes the factor by {value}, and at most {limit} is allowed
    does_not_apply:
      - when: incinerator_tested
        say: carbon monoxide was monitored
      - no incinerator was tested
    waivable: false
    remedy: Repeat the test with carbon monoxide monitored.

  - id: fuel-ratio
    kind: validity
    sections: ["8.1.2.3", "8.1.2.3(5)"]
    title: No fixed ratio replaced measurement of the fuel
    found: A fixed ratio replaced measurement of the fuel
    when: incinerator_tested
    require: incinerator.auxiliary_fuel.method != "fixed_ratio"
    met: the test does not rest on a fixed ratio of auxiliary fuel
    not_met: the auxiliary fuel was taken as a fixed ratio, which needs prior approval
    does_not_apply: no incinerator was tested
    remedy: List the Executive Officer's prior written approval of this simplification.

  - id: port-location
    kind: validity
    sections: ["8.1.2.6"]
    title: The port is 2 diameters after a disturbance and 1 before
    found: The sampling port is too near a disturbance
    when: incinerator_tested
    require: diameters_downstream >= 2 and diameters_upstream >= 1
    met: >-
      the port is {value1} stack diameters after a disturbance and {value2} before the next, and {limit1} and {limit2}
      are enough
    not_met: >-
      the port is {value1} stack diameters after a disturbance and {value2} before the next, where at least {limit1} and
      {limit2} are required
    does_not_apply: no incinerator was tested
    remedy: Move the port and repeat the test, or list the Executive Officer's approval of its place.

  - id: port-clearance
    kind: validity
    sections: ["8.1.2.6"]
    title: The port is clear of the stack's exit and the flame
    found: The sampling port is too near the exit or the flame
    when: incinerator_tested
    require: >-
      diameters(incinerator.port.below_exit) as "number of diameters from the exit" >= 0.5
      and diameters(incinerator.port.above_flame) as "number of diameters above the flame" >= 1
    met: >-
      the port is {value1} stack diameters from the exit and {value2} above the flame, and {limit1} and {limit2} are
      enough
    not_met: >-
      the port is {value1} stack diameters from the exit and {value2} above the flame, where at least {limit1} and
      {limit2} are required
    does_not_apply: no incinerator was tested
    waivable: false
    remedy: Move the port and repeat the test. No approval can allow less.

  - id: port-preferred
    kind: advisory
    sections: ["8.1.2.6"]
    title: The port is 8 diameters after a disturbance and 2 before
    found: The sampling port is nearer a disturbance than is desirable
    when: incinerator_tested
    require: diameters_downstream >= 8 and diameters_upstream >= 2
    met: >-
      the port is {value1} stack diameters after a disturbance and {value2} before the next, and {limit1} and {limit2}
      are desirable
    not_met: >-
      the port is {value1} stack diameters after a disturbance and {value2} before the next, where {limit1} and {limit2}
      are desirable
    does_not_apply: no incinerator was tested
    remedy: Where the stack allows it, sample there for better mixing.

  - id: port-representative
    kind: validity
    sections: ["8.1.2.6"]
    title: The exhaust sample was representative
    found: The exhaust sample was not representative
    when: incinerator_tested
    require: incinerator.port.representative
    does_not_apply: no incinerator was tested
    waivable: false
    remedy: Repeat the test with the probe at the point of greatest velocity, in the unaltered stack.
