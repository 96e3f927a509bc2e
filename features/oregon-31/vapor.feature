Feature: Cross-checks on the gasoline and the vapor of a loading
  The loading displaces 400 ft3. The vent lets out 10 ft3, and could let out 30 more before the test fails.

  Background:
    Given the passing example
    And the test is of one loading and one vent, with these readings:
      | time             | meter reading (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-06-09 09:00 | 0.0                 |                               |                  |                  |
      | 2026-06-09 09:02 | 2.0                 |                               |                  |                  |
      | 2026-06-09 09:04 | 4.0                 |                               |                  |                  |
      | 2026-06-09 09:06 | 6.0                 |                               |                  |                  |
      | 2026-06-09 09:08 | 8.0                 |                               |                  |                  |
      | 2026-06-09 09:10 | 10.0                |                               |                  |                  |
      | 2026-06-09 09:30 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-06-09 09:50 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-06-09 10:10 | 10.0                | 40                            | 68               | 0.1              |

  Scenario Outline: Cross-check: The absolute pressure in the calculation is credible
    When the barometric pressure is <pressure>
    Then "absolute-pressure" is <outcome>

    Examples:
      | pressure   | outcome            |
      | 24 inHg    | met                |
      | 31.5 inHg  | met                |
      | 23.9 inHg  | left to a reviewer |
      | 31.6 inHg  | left to a reviewer |
      | 29.7 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The barometric pressure used agrees with the weather log
    When the barometric pressure is <pressure>
    Then "weather" is <outcome>

    Examples:
      | pressure    | outcome |
      | 29.87 inHg  | met     |
      | 29.97 inHg  | met     |
      | 29.869 inHg | a note  |
      | 29.971 inHg | a note  |

  Scenario Outline: Cross-check: The gasoline could be moved in the time given
    Given the number of hoses is <hoses>
    When the volume of gasoline is <volume>
    Then "loading-rate" is <outcome>

    Examples:
      | hoses        | volume    | outcome            |
      | not recorded | 8000 gal  | met                |
      | 1            | 5500 gal  | met                |
      | 3            | 15000 gal | met                |
      | not recorded | 8001 gal  | left to a reviewer |
      | 1            | 5501 gal  | left to a reviewer |
      | 3            | 15001 gal | left to a reviewer |

  Scenario: Cross-check: A loading that took no time has no rate
    When the end of the first loading is 2026-06-09 09:00
    Then "loading-rate" is not applicable

  Scenario Outline: Cross-check: The returned vapor's temperature is credible
    Given the starting temperature is <air>
    When the average temperature of the vapor return is <vapor>
    Then "return-temperature-on-scale" is <outcome>

    Examples:
      | air   | vapor  | outcome            |
      | 58 °F | 150 °F | met                |
      | 58 °F | 32 °F  | met                |
      | 40 °F | 25 °F  | met                |
      | 58 °F | 151 °F | left to a reviewer |
      | 58 °F | 31 °F  | left to a reviewer |
      | 40 °F | 24 °F  | left to a reviewer |

  Scenario Outline: Cross-check: Each vent's average temperature is credible
    Given the temperature of reading 7 is <warmest>
    When the average temperature of the first vent is <average>
    Then "vent-temperature-on-scale" is <outcome>

    Examples:
      | warmest | average | outcome              |
      | 68 °F   | 0 °F    | met                  |
      | 68 °F   | 108 °F  | met                  |
      | 140 °F  | 150 °F  | met                  |
      | 68 °F   | -1 °F   | left to a reviewer   |
      | 68 °F   | 109 °F  | left to a reviewer   |
      | 140 °F  | 151 °F  | left to a reviewer   |
      | 68 °F   | 528 °F  | a doubt that matters |

  Scenario Outline: Cross-check: Readings after the loading bound the average loosely
    When the vent's average concentration was <average>
    Then "vent-concentration-supported" is <outcome>

    Examples:
      | average | outcome              |
      | 30.0 %  | met                  |
      | 55 %    | met                  |
      | 29.9 %  | a doubt that matters |
      | 4.0 %   | a doubt that matters |

  Scenario Outline: Cross-check: Readings during the loading bound it closely
    Given the hydrocarbon concentration of every reading is 39.5 %
    And the hydrocarbon concentration of reading 9 is 2 %
    When the vent's average concentration was <average>
    Then "vent-concentration-supported" is <outcome>

    Examples:
      | average | outcome              |
      | 39 %    | met                  |
      | 39.6 %  | met                  |
      | 39.4 %  | a note               |
      | 39.7 %  | a note               |
      | 3.9 %   | a doubt that matters |

  Scenario Outline: Cross-check: It is checked however little gas left, but not if none did
    Given the vent's average concentration was 4 %
    When the meter read 0.00, 0.00, 0.00, 0.00, 0.00 and <volume> ft3
    Then "vent-concentration-supported" is <outcome>

    Examples:
      | volume | outcome            |
      | 0.05   | left to a reviewer |
      | 0.00   | not applicable     |

  Scenario Outline: Cross-check: A reading at the very start or end is not one from within the loading
    When the hydrocarbon concentration of reading <number> is 40 %
    Then "analyzer-kept-reading" is <outcome>

    Examples:
      | number | outcome        |
      | 1      | not applicable |
      | 6      | not applicable |
      | 2      | met            |

  Scenario Outline: Cross-check: A dip in mid-loading is seen, and so is any once the margin is gone
    Given the hydrocarbon concentration of every reading is 40 %
    And the volume discharged is 50.0 ft3
    And the meter read 0.0, 0.1, 4.0, 6.0, 8.0 and 50.0 ft3
    When the hydrocarbon concentration of reading 2 is <second>
    Then "analyzer-kept-reading" is <outcome>

    Examples:
      | second | outcome            |
      | 40 %   | met                |
      | 0 %    | left to a reviewer |

  Scenario Outline: Cross-check: No analyzer dropped out while gas flowed
    Given the hydrocarbon concentration of every reading is 40 %
    And the meter read 0.0, 2.0, 4.0, 6.0, 8.0 and <meter> ft3
    When the hydrocarbon concentration of reading 6 is <last>
    Then "analyzer-kept-reading" is <outcome>

    Examples:
      | meter | last  | outcome            |
      | 38.0  | 0 %   | met                |
      | 38.1  | 10 %  | met                |
      | 38.1  | 9.9 % | left to a reviewer |

  Scenario Outline: Cross-check: A balance system vents the vapor that it returns
    Given the meter read 0.0, 0.0, 0.0, 0.0, 0.0 and <volume> ft3
    And the volume discharged is <volume> ft3
    When the vent's average concentration was <average>
    Then "vent-hydrocarbon-seen" is <outcome>

    Examples:
      | volume | average | outcome            |
      | 10.0   | 10 %    | met                |
      | 5.0    | 1 %     | met                |
      | 5.0    | 51 ppm  | met                |
      | 5.0    | <5 ppm  | met                |
      | 10.0   | 9.9 %   | left to a reviewer |
      | 5.1    | 1 %     | left to a reviewer |
      | 5.0    | 50 ppm  | left to a reviewer |
      | 0.05   | 0 %     | left to a reviewer |
      | 0.0    | 0 %     | not applicable     |

  Scenario: Cross-check: A processor's vent may be lean
    Given the kind is secondary
    And the time to return to normal is 60 min
    When the vent's average concentration was 2 %
    Then "vent-hydrocarbon-seen" is met

  Scenario: Cross-check: Not every vent of a secondary system may be lean
    Given the kind is secondary
    And the time to return to normal is 60 min
    And the vent's average concentration was 2 %
    When the first vent is copied as "other"
    Then "vent-hydrocarbon-seen" is left to a reviewer

  Scenario: Cross-check: A lean vent is believed beside a rich one
    Given the kind is secondary
    And the time to return to normal is 60 min
    And the vent's average concentration was 2 %
    And the first vent is copied as "other"
    When the average hydrocarbon concentration of vent "other" is 30 %
    Then "vent-hydrocarbon-seen" is met

  Scenario Outline: Cross-check: A vent's concentration is alike in all the loadings
    Given a second loading began 2 h later
    When the vent's average concentration was <average>
    Then "concentration-like-its-fellows" is <outcome>

    Examples:
      | average | outcome            |
      | 10 %    | met                |
      | 9.9 %   | left to a reviewer |

  Scenario Outline: Cross-check: A large leak is not overlooked because no limit is named
    When the highest reading of the leak survey is <reading>
    Then "leak-on-record" is <outcome>

    Examples:
      | reading      | outcome            |
      | 99.9 %LEL    | met                |
      | 100 %LEL     | left to a reviewer |
      | not recorded | not applicable     |

  Scenario Outline: 5.4.6: Oregon's limit on leaks is judged when the record names it
    Given the record names the limits "oregon-loading-leaks"
    When the highest reading of the leak survey is <reading>
    Then "oregon-loading-leaks" is <outcome>
    And "leak-on-record" is not applicable

    Examples:
      | reading      | outcome  |
      | 99.9 %LEL    | met      |
      | 100 %LEL     | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.6: The leak survey covered every source at 2.5 cm
    Given the record names the limits "oregon-loading-leaks"
    When the tester <says> that every potential leak source was probed all around at 2.5 cm while gasoline was moving
    Then "oregon-leak-survey" is <outcome>

    Examples:
      | says         | outcome            |
      | attests      | met                |
      | denies       | left to a reviewer |
      | does not say | missing            |

  Scenario: 4.4.6: The set is judged only when named
    Then "oregon-loading-leaks" is not in force

  Scenario Outline: 4.5.2: The truck's pressure stayed within 18 inH2O (4,500 Pa)
    Given the record names the limits "oregon-loading-leaks"
    When the final gauge pressure is <pressure>
    Then "oregon-truck-pressure" is <outcome>

    Examples:
      | pressure     | outcome  |
      | 18 inH2O     | met      |
      | 4500 Pa      | met      |
      | 18.1 inH2O   | violated |
      | 4501 Pa      | violated |
      | 458 mmH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 4.5.2: The truck's vacuum stayed within 6 inH2O (1,500 Pa)
    Given the record names the limits "oregon-loading-leaks"
    When the final gauge pressure is <pressure>
    Then "oregon-truck-vacuum" is <outcome>

    Examples:
      | pressure     | outcome            |
      | -6 inH2O     | met                |
      | -1500 Pa     | met                |
      | -6.1 inH2O   | left to a reviewer |
      | -1501 Pa     | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: 1.1: Exactly 90 percent passes
    Given the volume of gasoline is 9000 gal
    And the final gauge pressure is 0 inHg
    And the number of hoses is 2
    When the vent let out <volume> ft3
    Then "control-efficiency" is <outcome>
    And the verdict is <verdict>

    Examples:
      | volume | outcome  | verdict  |
      | 120.33 | met      | accepted |
      | 120.34 | violated | failed   |

  Scenario: 1.1: There is no efficiency without the gasoline
    When the volume of gasoline is not recorded
    Then "control-efficiency" is withheld

  Scenario Outline: Cross-check: The mean hides no poor delivery
    Given the sort of test is storage_tank_loading
    And the volume of gasoline is 9000 gal
    And the final gauge pressure is 0 inHg
    And the number of hoses is 2
    And a second loading began 2 h later
    And the second loading's meter read 0.0, 3.0, 6.0, 9.0, 12.0 and 15.0 ft3
    And the volume discharged of loading "second" is 15.0 ft3
    When the vent let out <volume> ft3
    Then "mean-hides-no-delivery" is <outcome>
    And the verdict is <verdict>

    Examples:
      | volume | outcome              | verdict    |
      | 120.33 | met                  | accepted   |
      | 120.34 | a doubt that matters | incomplete |
      | 400.0  | a note               | failed     |

  Scenario: Cross-check: A single delivery has no mean
    Given the sort of test is storage_tank_loading
    When the vent let out 60.0 ft3
    Then "mean-hides-no-delivery" is not applicable
