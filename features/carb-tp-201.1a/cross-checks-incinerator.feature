Feature: Our own checks of an incinerator
  The intervals start at 10:00, 10:08 and 10:28, and the incinerator is idle in the last.

  Background:
    Given the incinerator example

  Scenario Outline: Cross-check: The inlet flow stayed within the meter's rating
    Given the duration of the first interval is 15 min
    When the metered inlet volume of the first interval is <value>
    Then "inlet-within-rating" is <outcome>

    Examples:
      | value     | outcome            |
      | 200 ft3   | met                |
      | 200.1 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: Vapor was metered if the stack shows burning
    Given the metered inlet volume of every interval is 0 ft3
    When <change>
    Then "incinerator-fed" is <outcome>

    Examples:
      | change                                                     | outcome            |
      | the metered inlet volume of the first interval is 0.01 ft3 | met                |
      | the stack showed only 1499.5 ppm of CO2                    | met                |
      | the auxiliary fuel volume of every interval is 0 scf       | left to a reviewer |
      | the stack showed only 1500 ppm of CO2                      | left to a reviewer |

  Scenario Outline: Cross-check: The inlet meter turned whenever the stack shows burning
    When <change>
    Then "idle-exhaust" is <outcome>

    Examples:
      | change                                                     | outcome            |
      | the exhaust CO2 of the last interval is 24624 ppm          | met                |
      | the metered inlet volume of interval 2 is 1.5 ft3          | met                |
      | the metered inlet volume of the first interval is 3.84 ft3 | met                |
      | the exhaust CO2 of the last interval is 24625 ppm          | left to a reviewer |
      | the metered inlet volume of interval 2 is 1.49 ft3         | left to a reviewer |
      | the metered inlet volume of the first interval is 3.83 ft3 | left to a reviewer |
      | the metered inlet volume of the first interval is 0 ft3    | left to a reviewer |
      | the metered inlet volume of every interval is 0 ft3        | not applicable     |

  Scenario Outline: Cross-check: No vapor was metered while the incinerator was idle
    When the metered inlet volume of the last interval is <value>
    Then "idle-inlet" is <outcome>

    Examples:
      | value    | outcome              |
      | 0 ft3    | met                  |
      | 0.01 ft3 | a note               |
      | 0.42 ft3 | a doubt that matters |

  Scenario Outline: Cross-check: The inlet analyzer read vapor while it flowed
    When <change>
    Then "inlet-concentration" is <outcome>

    Examples:
      | change                                                             | outcome            |
      | the inlet hydrocarbon concentration of interval 2 is 14.8 %        | met                |
      | the inlet hydrocarbon concentration of every interval is 11.25 %   | met                |
      | the inlet hydrocarbon concentration of the last interval is 0 %    | met                |
      | the inlet hydrocarbon concentration of interval 2 is 14.79 %       | left to a reviewer |
      | the inlet hydrocarbon concentration of every interval is 11.24 %   | left to a reviewer |
      | the inlet hydrocarbon concentration of the first interval is 3.7 % | left to a reviewer |

  Scenario Outline: Cross-check: The exhaust analyzer responded during each burn
    Given the exhaust CO of the first interval is 55 ppm
    When the exhaust hydrocarbon concentration of the first interval is <value>
    Then "exhaust-concentration" is <outcome>

    Examples:
      | value   | outcome            |
      | 4 ppm   | met                |
      | 3.9 ppm | left to a reviewer |

  Scenario Outline: Cross-check: Far less hydrocarbon does not come with more carbon monoxide
    When the exhaust hydrocarbon concentration of the first interval is <hydrocarbon>
    And the exhaust CO of the first interval is <CO>
    Then "exhaust-concentration" is <outcome>

    Examples:
      | hydrocarbon | CO       | outcome            |
      | 64 ppm      | 110 ppm  | met                |
      | 63.9 ppm    | 110 ppm  | left to a reviewer |
      | 38 ppm      | 82.5 ppm | met                |
      | 38 ppm      | 82.6 ppm | left to a reviewer |

  Scenario Outline: Cross-check: The fuel's analyzer read fuel while it flowed
    When the auxiliary fuel concentration of the first interval is <value>
    Then "fuel-concentration" is <outcome>

    Examples:
      | value  | outcome            |
      | 25 %   | met                |
      | 24.9 % | left to a reviewer |

  Scenario Outline: Cross-check: The fuel's analyzer may read nothing while no fuel flows
    Given the auxiliary fuel concentration of the last interval is 0 %
    When the auxiliary fuel volume of the last interval is <value>
    Then "fuel-concentration" is <outcome>

    Examples:
      | value    | outcome            |
      | 0 scf    | met                |
      | 0.05 scf | left to a reviewer |

  Scenario Outline: Cross-check: The exhaust is no richer in carbon than the inlet
    Given the exhaust at first held only 6 % of CO2
    When the inlet hydrocarbon concentration of the first interval is <value>
    Then "exhaust-diluted" is <outcome>

    Examples:
      | value  | outcome            |
      | 2 %    | met                |
      | 1.99 % | left to a reviewer |

  Scenario Outline: Cross-check: Where fuel outweighs the vapor, the exhaust may be richer than the vapor
    Given the inlet hydrocarbon concentration of the first interval is 1 %
    When the auxiliary fuel volume of the first interval is <value>
    Then "exhaust-diluted" is <outcome>

    Examples:
      | value    | outcome            |
      | 30 scf   | left to a reviewer |
      | 30.1 scf | met                |

  Scenario Outline: Cross-check: The exhaust's CO2 is credible for gasoline burned in air
    When the exhaust CO2 of the first interval is <value>
    Then "exhaust-co2" is <outcome>

    Examples:
      | value  | outcome            |
      | 15 %   | met                |
      | 15.1 % | left to a reviewer |

  Scenario Outline: Cross-check: The inlet temperature is near that of the air
    When the inlet temperature of every interval is <value>
    Then "inlet-temperature" is <outcome>

    Examples:
      | value    | outcome            |
      | 20 °F    | met                |
      | 120 °F   | met                |
      | 120.1 °F | left to a reviewer |

  Scenario Outline: Cross-check: The transfer has intervals of its own
    When the transfer ended at <value>
    Then "steady-intervals" is <outcome>

    Examples:
      | value    | outcome            |
      | 10:09:00 | met                |
      | 10:18:00 | met                |
      | 10:09:01 | left to a reviewer |
      | 10:17:59 | left to a reviewer |

  Scenario Outline: Cross-check: Where intervals stop early, the incinerator was idle
    Given the tester attests that pressure, concentration and flows were back as before when recording stopped
    When <change>
    Then "burning-had-stopped" is <outcome>

    Examples:
      | change                                         | outcome              |
      | the duration of the last interval is 39 min    | not applicable       |
      | the duration of the last interval is 38.99 min | met                  |
      | the last interval is left out                  | a doubt that matters |

  Scenario Outline: Cross-check: The same pressure and as rich a stack come with the same flow
    # The first interval has 3.75 cfm at 1.9 inH2O, and 49,250 ppm of carbon in the stack.
    Given the exhaust CO2 of interval 2 is <CO2>
    And the inlet pressure of interval 2 is <pressure>
    When the metered inlet volume of interval 2 is <volume>
    Then "idle-exhaust" is <outcome>

    Examples:
      | CO2       | pressure    | volume   | outcome              |
      | 38865 ppm | 1.616 inH2O | 29.9 ft3 | a doubt that matters |
      | 38864 ppm | 1.616 inH2O | 29.9 ft3 | met                  |
      | 38865 ppm | 1.615 inH2O | 29.9 ft3 | met                  |
      | 38865 ppm | 1.616 inH2O | 30 ft3   | met                  |

  Scenario Outline: Cross-check: A lasting level of hydrocarbon does not fall away alone
    When interval 2 shows <hydrocarbon> of hydrocarbon, <CO2> of CO2 and <CO> of CO
    Then "exhaust-concentration" is <outcome>

    Examples:
      | hydrocarbon | CO2    | CO       | outcome              |
      | 113.9 ppm   | 3.84 % | 77 ppm   | a doubt that matters |
      | 114 ppm     | 3.84 % | 77 ppm   | met                  |
      | 113.9 ppm   | 3.83 % | 77 ppm   | met                  |
      | 113.9 ppm   | 5.77 % | 77 ppm   | met                  |
      | 113.9 ppm   | 3.84 % | 76.9 ppm | met                  |

  Scenario Outline: Cross-check: A puff of hydrocarbon is no lasting level
    Given ten intervals of a minute
    And the exhaust hydrocarbon concentration of every interval is 5 ppm
    When the exhaust hydrocarbon concentration of interval 1 is <peak>
    And the exhaust hydrocarbon concentration of interval 2 is <peak>
    And the exhaust hydrocarbon concentration of interval 5 is <later>
    And interval 5 is moved <delay> later
    Then "exhaust-concentration" is <outcome>

    Examples:
      | peak     | later    | delay | outcome            |
      | 20 ppm   | 14 ppm   | 0 s   | left to a reviewer |
      | 20 ppm   | 13.9 ppm | 0 s   | met                |
      | 20 ppm   | 14 ppm   | 1 s   | met                |
      | 19.9 ppm | 14 ppm   | 0 s   | met                |

  Scenario Outline: Cross-check: The exhaust hydrocarbon does not stick while the CO2 changes
    Given ten intervals of a minute
    And only the first <count> intervals are kept
    When the exhaust hydrocarbon concentration of every interval is <value>
    Then "exhaust-not-stuck" is <outcome>

    Examples:
      | count | value    | outcome            |
      | 5     | 100 ppm  | left to a reviewer |
      | 4     | 100 ppm  | met                |
      | 5     | 99 ppm   | met                |
      | 5     | <100 ppm | met                |

  Scenario Outline: Cross-check: A few repeats in a long burn are chance
    Given ten intervals of a minute
    And the exhaust hydrocarbon concentration of every interval is 380 ppm
    And the exhaust hydrocarbon concentration of interval 2 is 381 ppm
    And the exhaust hydrocarbon concentration of interval 4 is 379 ppm
    When the exhaust CO2 of the last interval is <CO2>
    Then "exhaust-not-stuck" is <outcome>

    Examples:
      | CO2    | outcome            |
      | 4.89 % | left to a reviewer |
      | 4.87 % | left to a reviewer |
      | 4.88 % | met                |

  Scenario Outline: Cross-check: A richer stack at a higher pressure comes with no less flow
    Given the exhaust CO2 of interval 2 is <CO2>
    And the inlet pressure of interval 2 is <pressure>
    When the metered inlet volume of interval 2 is <volume>
    Then "idle-exhaust" is <outcome>

    Examples:
      | CO2         | pressure   | volume   | outcome            |
      | 61028 ppm   | 1.91 inH2O | 59.9 ft3 | left to a reviewer |
      | 61027.5 ppm | 1.91 inH2O | 59.9 ft3 | met                |
      | 61028 ppm   | 1.9 inH2O  | 59.9 ft3 | met                |
      | 61028 ppm   | 1.91 inH2O | 60 ft3   | met                |
