Feature: Emission factor and efficiency of a Phase II system
  The expected figures were calculated separately from the equations of section 12.

  Scenario: 12.1: Episodes are weighted by their gallons
    Given the passing example
    Then the episode factor of episode "vehicle 1" is 0.14382 lb/kgal
    And the overall nozzle factor is 0.1036199 lb/kgal
    And the ORVR nozzle factor is 0.01624379 lb/kgal
    And the non-ORVR nozzle factor is 0.1753132 lb/kgal
    And the plain mean of all episodes is 0.1301 lb/kgal
    And the plain mean of non-ORVR episodes is 0.1871 lb/kgal
    And the vapor return factor is 4.191392 lb/kgal
    And the system emission factor is 0.1716886 lb/kgal
    And the efficiency is 96.06497 %
    And the verdict is accepted
    And a notice mentions "Sections 1 to 11 of TP-201.2 are not checked"

  Scenario: 12.1: A kind of vehicle that was not measured has no factor, and is pointed out
    Given the passing example
    When episode "vehicle 2" is left out
    Then the ORVR nozzle factor is left out
    And "both-kinds-of-vehicle" is violated

  Scenario Outline: 12.1: Both kinds of vehicle
    Given the passing example
    When <change>
    Then "both-kinds-of-vehicle" is <outcome>

    Examples:
      | change                                                         | outcome  |
      | episode "vehicle 3" is left out                                | met      |
      | the tester attests that the vehicle has ORVR for every episode | violated |
      | the dispensing episodes are not recorded                       | missing  |

  Scenario Outline: 12.1: There must be a fueling
    Given the processor's meter is at its inlet
    When <change>
    Then "At least one fueling was measured" is <outcome>

    Examples:
      | change                                   | outcome  |
      | the gasoline dispensed is 10 gal         | met      |
      | there are no dispensing episodes         | violated |
      | the dispensing episodes are not recorded | missing  |

  Scenario: 12.1: No overruling gives a factor without one
    Given the processor's meter is at its inlet
    And there are no dispensing episodes
    When a reviewer overrules "At least one fueling was measured"
    Then the system emission factor is withheld

  Scenario Outline: 12.1: An analyzer's noise, and a reading below detection, stop nothing
    Given the passing example
    When the sleeve of episode "vehicle 2" read <concentration>
    Then the verdict is accepted
    And the system emission factor is <factor>

    Examples:
      | concentration | factor                 |
      | -3 ppm        | 0.1644 lb/kgal         |
      | <5 ppm        | at most 0.1645 lb/kgal |

  Scenario Outline: 12.1.1: Impossible readings give no number
    Given the processor's meter is at its inlet
    When <fact> is <value>
    Then the verdict is invalid
    And the system emission factor is withheld

    Examples:
      | fact                                    | value      |
      | the metered volume of the nozzle sleeve | 0 ft3      |
      | the barometric pressure                 | 29.90 mmHg |

  Scenario Outline: 12.1.1: A volume may be given by the meter's readings, even where it rolled over
    Given the passing example
    And the metered volume of the vent is not recorded
    And the reading at which the meter returns to zero of the vent is 10000 ft3
    When the meter of the vent ran from <start> to <end>
    Then the system emission factor is 0.1716886 lb/kgal

    Examples:
      | start    | end      |
      | 1000 ft3 | 8200 ft3 |
      | 9000 ft3 | 6200 ft3 |

  Scenario: 12.1.1: A meter that ends lower than it began is asked where it rolled over
    Given the passing example
    And the metered volume of the vent is not recorded
    When the meter of the vent ran from 9000 ft3 to 6200 ft3
    Then the verdict is incomplete
    And the tester is asked for the reading at which the meter returns to zero of the vent

  Scenario: 12.2: The return line is needed only for the efficiency
    Given the passing example
    When the vapor return line of episode "vehicle 2" is not recorded
    Then the system emission factor is 0.1716886 lb/kgal
    But "The efficiency is at least 95 percent" is withheld
    And the verdict is incomplete

  Scenario: 12.3: Several vent periods each have a factor, and are pooled
    # 3,850 scf at 50 ppm weigh 0.022 lb, and at 200 ppm 0.088 lb.
    Given the passing example
    And the barometric pressure is 29.92 inHg
    When the vent was measured by day and by night
    Then the period factor of vent period "day" is 0.005500 lb/kgal
    And the period factor of vent period "night" is 0.073333 lb/kgal
    And the vent factor is 0.021154 lb/kgal
    And the verdict is accepted

  Scenario Outline: 12.3: One period may be listed, and an empty list is no vent
    Given the passing example
    And the vent was measured by day and by night
    When <change>
    Then "vent-accounted-for" is <outcome>

    Examples:
      | change                          | outcome |
      | vent period "night" is left out | met     |
      | there are no vent periods       | missing |

  Scenario Outline: 12.3: A vent period ends after it starts
    Given the passing example
    And the vent was measured by day and by night
    When the end of vent period "night" is <value>
    Then "vent-period-times" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-04-08 00:01 | met      |
      | 2026-04-08 00:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 12.4.2: A meter at the inlet gives the exhaust by carbon balance
    Given the processor's meter is at its inlet
    When <fact> is <value>
    Then the <result> is <figure>

    Examples:
      | fact                | value        | result                           | figure            |
      | the ambient CO2     | not recorded | exhaust volume by carbon balance | 4800.00 scf       |
      | the ambient CO2     | not recorded | processor factor                 | 0.0109714 lb/kgal |
      | the ambient CO2     | 400 ppm      | exhaust volume by carbon balance | 4809.62 scf       |
      | the calibration gas | butane       | processor factor                 | 0.0192446 lb/kgal |

  Scenario Outline: 12.4.2: The carbon balance asks for what it lacks
    Given the processor's meter is at its inlet
    When <fact> is not recorded
    Then the tester is asked for <fact>

    Examples:
      | fact                   |
      | the place of the meter |
      | the exhaust CO2        |

  Scenario: 12.4.2: An exhaust with no carbon is impossible
    Given the processor's meter is at its inlet
    When the exhaust CO2 is 0 ppm
    And the exhaust CO is 0 ppm
    Then the verdict is invalid

  Scenario Outline: 12.6: A test point may be declared absent
    Given the passing example
    When <point> is none
    Then "<rule>" is met
    And the <factor> is 0.0000 lb/kgal
    And the verdict is accepted

    Examples:
      | point         | rule                    | factor           |
      | the vent      | vent-accounted-for      | vent factor      |
      | the processor | processor-accounted-for | processor factor |
      | the fugitives | fugitives-accounted-for | fugitive factor  |

  Scenario Outline: 12.6: A test point is never zero by omission
    Given the passing example
    When <point> is not recorded
    Then "<rule>" is missing
    And the efficiency is withheld
    But the overall nozzle factor is released

    Examples:
      | point         | rule                    |
      | the vent      | vent-accounted-for      |
      | the processor | processor-accounted-for |
      | the fugitives | fugitives-accounted-for |

  Scenario Outline: 12: The test's times are optional, but must be possible
    Given the passing example
    When the <edge> of the test is <time>
    Then "The test ends after it starts" is <outcome>

    Examples:
      | edge  | time             | outcome  |
      | end   | 2026-04-07 12:01 | met      |
      | end   | 2026-04-07 12:00 | violated |
      | end   | not recorded     | missing  |
      | start | not recorded     | missing  |

  Scenario Outline: 12.6, 12.7: The limits of a Phase II system
    # 0.875 ft3 of propane weighs 0.1 lb, so 1.2635 ft3 at 50 % return 7.22 lb/kgal; and 0.38 of 7.60 is 5 percent.
    Given the processor's meter is at its inlet
    And the processor is none
    And the hydrocarbon concentration of the nozzle sleeve is 0 ppm
    And the hydrocarbon concentration of the vapor return line is 50 %
    And the fugitives are not recorded
    And a reviewer accepts "The nozzle sleeve caught some hydrocarbon"
    And a reviewer accepts "A system with no vent has a processor"
    When the stated emission factor is <emitted>
    And the metered volume of the vapor return line is <returned>
    Then "The emission factor is at most 0.38 lb/kgal" is <factor>
    And "The efficiency is at least 95 percent" is <efficiency>
    And the verdict is <verdict>

    Examples:
      | emitted        | returned   | factor   | efficiency | verdict    |
      | 0.38 lb/kgal   | 1.2635 ft3 | met      | met        | accepted   |
      | 0.3801 lb/kgal | 1.3 ft3    | violated | met        | failed     |
      | 0.38 lb/kgal   | 1.2634 ft3 | met      | violated   | failed     |
      | not recorded   | 1.2635 ft3 | withheld | withheld   | incomplete |
