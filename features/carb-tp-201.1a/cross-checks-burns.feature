Feature: Our own checks of each of an incinerator's intervals against the rest of the record
  In the ten intervals, 3.7 cubic feet of 37 percent vapor burn each minute, with about 4.85 percent of CO2.

  Background:
    Given the incinerator example

  Scenario Outline: Cross-check: One interval's CO2 is not far above the others' for the same feed
    Given ten intervals of a minute, with 4 % of CO2 alone in the stack
    And the incinerator burns no fuel
    When the exhaust CO2 of interval 3 is <CO2>
    And the metered inlet volume of interval 3 is <volume>
    Then "co2-in-line" is <outcome>

    Examples:
      | CO2    | volume    | outcome            |
      | 8 %    | 3.7 ft3   | left to a reviewer |
      | 8 %    | 4.81 ft3  | met                |
      | 8 %    | 4.809 ft3 | left to a reviewer |
      | 6 %    | 3 ft3     | met                |
      | 6.01 % | 3 ft3     | left to a reviewer |

  Scenario: Cross-check: Doubled CO2 halves the exhaust, and could hide a failure
    Given ten intervals of a minute
    When the exhaust CO2 of interval 3 is 9.64 %
    Then "co2-in-line" is left to a reviewer
    And the reason mentions "With the usual CO2"

  Scenario Outline: Cross-check: A fuel meter does not stop while the stack stays as it was
    Given ten intervals of a minute, with much fuel in the first four
    When <change>
    Then "fuel-meter-kept-turning" is <outcome>

    Examples:
      | change                                                   | outcome            |
      | only the first 4 intervals are kept                      | met                |
      | only the first 5 intervals are kept                      | left to a reviewer |
      | the auxiliary fuel volume of the first interval is 0 scf | not applicable     |
      | the duration of the first interval is 0.01 min           | left to a reviewer |

  Scenario Outline: Cross-check: Fuel may be shut off if the stack grows leaner, or more vapor comes
    Given ten intervals of a minute, with much fuel in the first four
    And only the first 5 intervals are kept
    When the <quantity> of the last interval is <value>
    Then "fuel-meter-kept-turning" is <outcome>

    Examples:
      | quantity              | value    | outcome            |
      | exhaust CO2           | 3.6 %    | left to a reviewer |
      | exhaust CO2           | 3.59 %   | met                |
      | metered inlet volume  | 4.07 ft3 | left to a reviewer |
      | metered inlet volume  | 4.08 ft3 | met                |
      | auxiliary fuel volume | 0.05 scf | met                |

  Scenario Outline: Cross-check: Fuel shows in the stack if it gives a quarter as much carbon as the vapor
    Given ten intervals of a minute, with much fuel in the first four
    And the fuel is accounted for by supplier analysis
    When the carbon concentration of the auxiliary fuel is <carbon>
    Then "fuel-meter-kept-turning" is <outcome>

    Examples:
      | carbon  | outcome            |
      | 1.02675 | left to a reviewer |
      | 1.0267  | not applicable     |

  Scenario Outline: Cross-check: A burn is not given as idle while the tank is under its highest pressure
    Given the incinerator was idle in the first interval
    And no smoke was seen
    And the pressure of every reading is 0.5 inH2O
    # The mean of the 33 readings is 0.25 inH2O over the rest if this one is 8.75.
    When the pressure at 10h04 read <peak>
    Then "truly-idle" is <outcome>

    Examples:
      | peak       | outcome            |
      | 8.75 inH2O | met                |
      | 8.76 inH2O | left to a reviewer |

  Scenario: Cross-check: Idle figures in place of the first burn hold up the verdict
    Given no smoke was seen
    And the permit limits the emission factor to at most 0.053 lb/kgal
    When the incinerator was idle in the first interval
    Then "truly-idle" is a doubt that matters
    And the emission factor is withheld

  Scenario Outline: Cross-check: An idle incinerator does not smoke
    When the start of the first observation is 2026-05-12 <time>
    And the Ringelmann number of the first observation is <shade>
    Then "truly-idle" is <outcome>

    Examples:
      | time     | shade | outcome              |
      | 10:27:59 | 1     | met                  |
      | 10:28:00 | 1     | a doubt that matters |
      | 10:28:00 | 0.9   | met                  |
      | 11:08:00 | 1     | met                  |

  Scenario Outline: Cross-check: A burner may take two minutes to light
    Given the start of the first observation is 2026-05-12 10:28
    When the duration of the last interval is <duration>
    Then "truly-idle" is <outcome>

    Examples:
      | duration | outcome            |
      | 120 s    | met                |
      | 121 s    | left to a reviewer |

  Scenario Outline: Cross-check: Idle intervals whose figures vary do not repeat each other
    Given the last of five noisy idle intervals is pasted after them
    When the inlet temperature of the last interval is <temperature>
    Then "truly-idle" is <outcome>

    Examples:
      | temperature | outcome              |
      | 74.3 °F     | a doubt that matters |
      | 75 °F       | met                  |

  Scenario: Cross-check: Idle figures that vary less may recur by chance
    # The columns of the six intervals then have 5, 4, 4, 3 and 3 values, which is 20 combinations for each pair.
    Given the last of five noisy idle intervals is pasted after them
    When the inlet pressure of interval 2 is -0.02 inH2O
    And the inlet hydrocarbon concentration of interval 2 is 28.1 %
    And the exhaust CO2 of interval 2 is 0.05 %
    Then "truly-idle" is met

  Scenario Outline: Cross-check: A stack that shows only air says nothing of the fuel
    Given ten intervals of a minute, with much fuel in the first four
    When the stack showed only <CO2> of CO2
    Then "fuel-meter-kept-turning" is <outcome>

    Examples:
      | CO2      | outcome            |
      | 1500 ppm | left to a reviewer |
      | 1499 ppm | not applicable     |

  Scenario: Cross-check: A stopped fuel meter is weighed with the fuel still flowing
    Given ten intervals of a minute, with much fuel in the first four
    And the exhaust hydrocarbon concentration of every interval is 400 ppm
    When the tester attests that pressure, concentration and flows were back as before when recording stopped
    Then "fuel-meter-kept-turning" is a doubt that matters
    And the reason mentions "With the fuel still flowing"
