Feature: Our own checks of a vent's meter
  Each short log has a reading a minute from 10:00, written as the meter's total in ft3 at a pressure in inH2O.

  Background:
    Given the passing example

  Scenario Outline: Cross-check: A meter that stands still under pressure may have jammed
    Given the meter total of every reading is 840.00 ft3
    And the hydrocarbon concentration of every reading is 2 %
    And the valve's opening pressure is <setting>
    And the source of the vent is <source>
    When the pressure of every reading is <pressure>
    Then "meter-moved" is <outcome>

    Examples:
      | source      | setting      | pressure   | outcome            |
      | tank vent   | not recorded | 2 inH2O    | not applicable     |
      | tank vent   | not recorded | 2.01 inH2O | left to a reviewer |
      | tank vent   | 3 inH2O      | 2.4 inH2O  | not applicable     |
      | tank vent   | 3 inH2O      | 2.41 inH2O | left to a reviewer |
      | processor   | not recorded | 0.2 inH2O  | not applicable     |
      | processor   | not recorded | 0.21 inH2O | left to a reviewer |
      | vent sleeve | not recorded | -1 inH2O   | left to a reviewer |

  Scenario Outline: Cross-check: A shut valve may hold a little over its setting, or a rising pressure under it
    Given the valve's opening pressure is 2 inH2O
    When the log reads <log>
    Then "meter-moved" is <outcome>

    Examples:
      | log                                              | outcome            |
      | 0.00 at 1, 0.00 at 2.1, 0.00 at 3, 0.00 at 1     | not applicable     |
      | 0.00 at 1, 0.00 at 2.11, 0.00 at 3, 0.00 at 1    | left to a reviewer |
      | 0.00 at 1, 0.00 at 1.8, 0.00 at 1.851, 0.00 at 1 | not applicable     |
      | 0.00 at 1, 0.00 at 1.8, 0.00 at 1.85, 0.00 at 1  | left to a reviewer |
      | 0.00 at 3, 0.10 at 3, 0.10 at 3, 0.10 at 3       | met                |
      | 0.00 at 3, 0.099 at 3, 0.10 at 3, 0.10 at 3      | left to a reviewer |

  Scenario: Cross-check: A tight system whose valve never opens is accepted
    Given the meter total of every reading is 840.00 ft3
    When the pressure of every reading is 0.01 inH2O
    Then the verdict is accepted
    And the emission factor is 0.000 lb/kgal

  Scenario Outline: Cross-check: A meter that stops for good, above the pressure at which gas flowed
    When the log reads <log>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | log                                              | outcome            |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.1, 4.00 at 2.3   | met                |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.101, 4.00 at 2.3 | left to a reviewer |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.2, 4.10 at 2.3   | met                |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.2, 4.099 at 2.3  | left to a reviewer |
      | 0.00 at 1, 0.04 at 1, 0.04 at 3, 0.04 at 3       | not applicable     |
      | 0.00 at 1, 0.05 at 1, 0.05 at 3, 0.05 at 3       | left to a reviewer |

  Scenario Outline: Cross-check: A meter that drags, well above the pressure of its strongest flow
    When the log reads <log>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | log                                            | outcome            |
      | 0.00 at 1, 2.00 at 1, 2.60 at 1.3, 3.20 at 2   | met                |
      | 0.00 at 1, 2.00 at 1, 2.60 at 1.301, 3.20 at 2 | left to a reviewer |
      | 0.00 at 1, 2.00 at 1, 2.60 at 1.5, 3.58 at 2   | met                |
      | 0.00 at 1, 2.00 at 1, 2.60 at 1.5, 3.57 at 2   | left to a reviewer |
      | 0.00 at 1, 2.00 at 1, 3.20 at 3, 4.10 at 1.9   | met                |
      | 0.00 at 1, 2.00 at 1, 3.199 at 3, 4.10 at 1.9  | left to a reviewer |

  Scenario Outline: Cross-check: A meter that slows while an open valve holds the pressure level
    When the log reads <log>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | log                                                | outcome            |
      | 0.00 at 3, 2.00 at 3, 4.00 at 3, 4.70 at 3         | met                |
      | 0.00 at 3, 2.00 at 3, 4.00 at 3, 4.699 at 3        | left to a reviewer |
      | 0.00 at 3, 2.00 at 3, 4.00 at 3, 4.00 at 3.05      | left to a reviewer |
      | 0.00 at 3, 2.00 at 3, 4.00 at 3, 4.00 at 3.051     | met                |
      | 0.00 at 3, 2.00 at 3, 2.90 at 2.9, 2.90 at 2.9     | left to a reviewer |
      | 0.00 at 3, 2.00 at 3, 2.90 at 2.899, 2.90 at 2.899 | met                |

  Scenario Outline: Cross-check: A meter that slows while the pressure falls from above that of a brisk flow
    When the log reads <log>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | log                                              | outcome            |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.5, 4.79 at 2.101 | left to a reviewer |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.5, 4.79 at 2.1   | met                |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.5, 4.80 at 2.2   | met                |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.5, 4.79 at 2.5   | met                |

  Scenario: Cross-check: A jam hides a failure
    Given the "over-limit" example
    When the meter total of every reading is 843.24 ft3
    And the meter total at 10h00 read 840.00 ft3
    Then "meter-kept-turning" is a doubt that matters
    And the verdict is incomplete

  Scenario Outline: Cross-check: A sleeve's flow is steady
    Given the source of the vent is vent sleeve
    When the log reads <log>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | log                                            | outcome            |
      | 0.00 at -1, 1.00 at -1, 2.00 at -1, 2.48 at -1 | met                |
      | 0.00 at -1, 1.00 at -1, 2.00 at -1, 2.47 at -1 | left to a reviewer |

  Scenario Outline: Cross-check: The flow stayed within the meter's rating
    # At 3,000 CFH, 250 cubic feet pass in 5 minutes. A second and a last digit are allowed besides.
    When the meter total at 11h08 read <value>
    Then "flow-within-rating" is <outcome>

    Examples:
      | value       | outcome            |
      | 1095.39 ft3 | met                |
      | 1095.40 ft3 | left to a reviewer |
      | 0.00 ft3    | left to a reviewer |

  Scenario Outline: Cross-check: Air is drawn in only under vacuum, give or take the last digit
    When the log reads <log>
    Then "meter-direction" is <outcome>

    Examples:
      | log                                            | outcome            |
      | 0.00 at 1, 2.00 at 1, 1.98 at 1, 3.00 at 1     | met                |
      | 0.00 at 1, 2.00 at 1, 1.97 at 1, 3.00 at 1     | left to a reviewer |
      | 0.00 at 1, 2.00 at 0.05, 1.00 at 1, 3.00 at 1  | met                |
      | 0.00 at 1, 2.00 at 0.051, 1.00 at 1, 3.00 at 1 | left to a reviewer |

  Scenario Outline: Cross-check: Two vents have the same meter readings
    Given vent "tank vent" is copied as "second"
    When the meter total of the last reading of vent "second" is <total>
    Then "readings-copied" is <outcome>

    Examples:
      | total      | outcome            |
      | 844.55 ft3 | left to a reviewer |
      | 844.56 ft3 | met                |
      | 844.54 ft3 | met                |

  Scenario Outline: Cross-check: Two meters that hardly moved may rightly agree
    Given the log reads 0.00 at 1, 0.00 at 1, 0.00 at 1, <total> at 1
    When vent "tank vent" is copied as "second"
    Then "readings-copied" is <outcome>

    Examples:
      | total | outcome            |
      | 0.20  | not applicable     |
      | 0.21  | left to a reviewer |

  Scenario Outline: Cross-check: No more is vented than half again the volume delivered
    Given the cargo tank delivered 100 ft3
    When the log reads 0.00 at 1, 50.00 at 1, 100.00 at 1, <total> at 1
    Then "vapor-against-liquid" is <outcome>

    Examples:
      | total  | outcome            |
      | 150.00 | met                |
      | 150.01 | left to a reviewer |

  Scenario Outline: Cross-check: An idle processor does not enrich its own exhaust
    Given the source of the vent is <source>
    And the log reads 0.00 at 0.1, 0.00 at 0.1, 0.00 at 0.1, 0.00 at 0.1
    And the hydrocarbon concentration of every reading is 2 %
    When the hydrocarbon concentration of reading 3 is <peak>
    Then "meter-moved" is <outcome>

    Examples:
      | source    | peak   | outcome            |
      | processor | 5.01 % | left to a reviewer |
      | processor | 5 %    | not applicable     |
      | tank vent | 30 %   | not applicable     |

  Scenario: Cross-check: A meter that counts whole cubic feet has not stopped between its ticks
    When the meter counts whole cubic feet
    Then "meter-kept-turning" is met

  Scenario Outline: Cross-check: A coarse meter that jams is seen over longer steps
    Given the readings are the file "tenths.csv"
    When only the first <count> readings are kept
    Then "meter-kept-turning" is <outcome>

    Examples:
      | count | outcome              |
      | 17    | met                  |
      | 33    | a doubt that matters |

  Scenario Outline: Cross-check: A meter's flow is judged over eight ticks, or a quarter of the transfer
    Given the transfer ended at <end>
    When the meter reads <totals> by the minute
    Then "meter-kept-turning" is <outcome>

    Examples:
      | end   | totals                                    | outcome            |
      | 10:08 | 0.8, 1.6, 1.6, 2.4, 3.2, 4.0, 4.8 and 5.6 | left to a reviewer |
      | 10:08 | 0.7, 1.4, 1.4, 2.1, 2.8, 3.5, 4.2 and 4.9 | met                |
      | 10:04 | 0.7, 1.4, 1.4, 2.1, 2.8, 3.5, 4.2 and 4.9 | left to a reviewer |
      | 10:05 | 0.7, 1.4, 1.4, 2.1, 2.8, 3.5, 4.2 and 4.9 | met                |
      | 10:20 | 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7 and 0.8 | met                |

  Scenario Outline: Cross-check: Five readings are enough for longer steps
    Given the meter reads 0.3, 0.6, 0.9, 1.2, 1.5, 1.8, 2.1 and 2.4 by the minute
    When only the first <count> readings are kept
    Then "meter-kept-turning" is <outcome>

    Examples:
      | count | outcome        |
      | 4     | not applicable |
      | 5     | met            |

  Scenario Outline: Cross-check: A pause at a level pressure counts once it lasts a minute
    Given the meter reads 2.0, 4.0, 4.0, 6.0, 8.0, 10.0, 12.0 and 14.1 by the minute
    When the time of reading 4 is 2026-05-12 <time>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:03:00 | left to a reviewer |
      | 10:02:59 | met                |

  Scenario Outline: Cross-check: The last digit of a meter that counts whole cubic feet is one foot
    Given the meter counts whole cubic feet
    And only the first <count> readings are kept
    And the meter total of reading 3 is <third> ft3
    When the meter total of the last reading is <last> ft3
    Then "meter-direction" is <outcome>

    Examples:
      | count | third  | last   | outcome            |
      | 12    | 841.00 | 846.00 | met                |
      | 12    | 841.00 | 845.00 | left to a reviewer |
      | 11    | 841.00 | 845.00 | left to a reviewer |
      | 12    | 841.40 | 846.00 | left to a reviewer |
      | 12    | 840.60 | 846.00 | left to a reviewer |

  Scenario Outline: Cross-check: A meter may gain one whole foot beyond its rating
    Given the meter counts whole cubic feet
    And the maximum flow rating of meter "VM-1" is <rating>
    When the meter total of the last reading is 879.00 ft3
    Then "flow-within-rating" is <outcome>

    Examples:
      | rating   | outcome            |
      | 3150 cfh | met                |
      | 3149 cfh | left to a reviewer |

  Scenario: Cross-check: A single vent has no other to be copied from
    Then "readings-copied" is not applicable

  Scenario: Cross-check: Steps of the same size in another direction are no copy
    Given the log reads 0.00 at 1, 1.00 at 1, 2.00 at 1, 3.00 at 1
    And vent "tank vent" is copied as "second"
    When the meter total of the last reading of vent "second" is 1.00 ft3
    Then "readings-copied" is met
