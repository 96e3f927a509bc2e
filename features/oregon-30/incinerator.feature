Feature: A station's incinerator
  The carbon in the exhaust shows how far the inlet vapor was diluted, and so how much of it burned.

  Background:
    Given the "passing-incinerator" example

  Scenario: 4.5: Equations 1 to 6
    Then the standard volume at the inlet is 118.369 scf
    And the vapor to liquid ratio in SCF per gallon is 0.081634
    And the hydrocarbon mass at the inlet is 1.437740 g/gal
    And the dilution factor is 24.73927
    And the hydrocarbon mass at the exhaust is 0.023015 g/gal
    And the control efficiency is 98.39922 %
    And the verdict is accepted

  Scenario: 4.1.2: Nothing is asked about a delivery
    Then "every-vent-measured" is not applicable
    And "submerged-fill" is not applicable
    And the tester is asked for nothing

  Scenario Outline: 4.5.6: One part in ten may go unburned
    When the exhaust held <unburned> of hydrocarbon and 27430 ppm of carbon dioxide
    Then the control efficiency is <efficiency>
    And the verdict is <verdict>

    Examples:
      | unburned | efficiency | verdict  |
      | 1000 ppm | 90.000 %   | accepted |
      | 1001 ppm | 89.991 %   | failed   |

  Scenario Outline: 4.5.4: An impossible carbon balance gives no number, even a provisional one
    Given provisional results are asked for
    When the exhaust held <hydrocarbon> of hydrocarbon and <dioxide> of carbon dioxide
    Then "carbon-balance" is violated
    And the verdict is invalid
    And the control efficiency is withheld
    And "control-efficiency" is withheld

    Examples:
      | hydrocarbon | dioxide   |
      | 10 ppm      | 400 ppm   |
      | 330001 ppm  | 30430 ppm |

  Scenario Outline: 4.5.4: The edges of a possible carbon balance
    When the exhaust held <hydrocarbon> of hydrocarbon and <dioxide> of carbon dioxide
    Then "carbon-balance" is <outcome>

    Examples:
      | hydrocarbon | dioxide      | outcome |
      | 10.1 ppm    | 400 ppm      | met     |
      | 330000 ppm  | 30430 ppm    | met     |
      | 220 ppm     | not recorded | missing |

  Scenario: 4.5.4: A slipped decimal in the carbon dioxide cannot flatter the burner
    When the exhaust carbon dioxide is 41 %
    Then the verdict is invalid
    And the control efficiency is withheld

  Scenario Outline: 4.4.3: The sampling time may be rounded
    Given the end of sampling is 2026-05-12 <end>
    When the total sampling time is 4.0 h
    Then "sampling-times" is <outcome>

    Examples:
      | end   | outcome  |
      | 12:56 | met      |
      | 12:55 | violated |

  Scenario: 4.4.3: The sampling time is asked for
    When the total sampling time is not recorded
    Then "sampling-times" is missing

  Scenario Outline: Cross-check: Sampling a little short is only advised against
    When the total sampling time is <time>
    Then "sampling-representative" is <outcome>
    And the verdict is <verdict>

    Examples:
      | time   | outcome            | verdict    |
      | 2 h    | met                | accepted   |
      | 1.9 h  | left to a reviewer | incomplete |
      | 10 min | left to a reviewer | incomplete |

  Scenario Outline: Cross-check: The burn cycles bear out the sampling time
    Given only the first 2 ambient samples are kept
    When the time of the last ambient sample is 2026-05-12 <time>
    Then "sampling-representative" is <outcome>

    Examples:
      | time  | outcome            |
      | 10:45 | met                |
      | 10:44 | left to a reviewer |

  Scenario Outline: Cross-check: The ambient carbon dioxide is that of outdoor air
    When the average ambient carbon dioxide is <average>
    Then "ambient-like-air" is <outcome>

    Examples:
      | average | outcome |
      | 300 ppm | met     |
      | 299 ppm | a note  |

  Scenario Outline: Cross-check: The inlet volume suits the gasoline dispensed
    Given the gasoline dispensed is 100 ft3
    When the inlet volume is <volume>
    Then "inlet-volume-credible" is <outcome>

    Examples:
      | volume  | outcome            |
      | 10 ft3  | met                |
      | 300 ft3 | met                |
      | 9.9 ft3 | left to a reviewer |
      | 301 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: The exhaust's carbon dioxide is that of burning gasoline
    When the exhaust carbon dioxide is <dioxide>
    Then "combustion-seen" is <outcome>

    Examples:
      | dioxide | outcome            |
      | 430 ppm | met                |
      | 15 %    | met                |
      | 429 ppm | left to a reviewer |
      | 15.1 %  | left to a reviewer |

  Scenario Outline: Cross-check: The exhaust shows some hydrocarbon
    When the exhaust hydrocarbon is <hydrocarbon>
    Then "hydrocarbon-seen" is <outcome>

    Examples:
      | hydrocarbon | outcome            |
      | 3.1 ppm     | met                |
      | <1 ppm      | met                |
      | 3 ppm       | left to a reviewer |

  Scenario Outline: Cross-check: The stack's diameter is credible
    When the stack diameter is <diameter>
    Then "stack-credible" is <outcome>

    Examples:
      | diameter | outcome            |
      | 2 in     | met                |
      | 1.9 in   | left to a reviewer |

  Scenario: 6.5: A span that the report does not show is not taken as skipped
    When the last span is left out
    Then "co2-spans" is left to a reviewer

  Scenario Outline: 6.5: The carbon dioxide analyzer was calibrated just before the test
    When the carbon dioxide analyzer was calibrated before the test on <date>
    Then "co2-calibrated-before" is <outcome>

    Examples:
      | date         | outcome            |
      | 2026-05-09   | met                |
      | 2026-05-12   | met                |
      | 2026-05-08   | left to a reviewer |
      | 2026-05-13   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.5: The carbon dioxide analyzer was calibrated just after the test
    When the carbon dioxide analyzer was calibrated after the test on <date>
    Then "co2-calibrated-after" is <outcome>

    Examples:
      | date         | outcome            |
      | 2026-05-12   | met                |
      | 2026-05-15   | met                |
      | 2026-05-16   | left to a reviewer |
      | 2026-05-11   | violated           |
      | not recorded | missing            |
