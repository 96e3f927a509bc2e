Feature: Cross-checks on a loading that is credited with more vapor than the others
  Each loading displaces 400 ft3 in 10 minutes, and returns vapor of 40 %.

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

  Scenario Outline: Cross-check: A far higher rate does not hide a failure
    Given a second loading began 2 h later
    When the volume of gasoline of the first loading is <gasoline>
    And the volume discharged of the first loading is <vented>
    Then "rate-like-its-fellows" is <outcome>

    Examples:
      | gasoline | vented   | outcome            |
      | 800 ft3  | 60 ft3   | met                |
      | 1000 ft3 | 40 ft3   | met                |
      | 801 ft3  | 60 ft3   | left to a reviewer |
      | 1000 ft3 | 40.1 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: Several hoses explain a higher rate
    Given a second loading began 2 h later
    When the volume of gasoline of the first loading is 1000 ft3
    And the volume discharged of the first loading is 60 ft3
    And the number of hoses of the first loading is <hoses>
    Then "rate-like-its-fellows" is <outcome>

    Examples:
      | hoses | outcome              |
      | 2     | met                  |
      | 1     | a doubt that matters |

  Scenario Outline: Cross-check: Far richer returned vapor does not hide a failure
    Given a second loading began 2 h later
    When the returned vapor held <returned>
    And the vent's average concentration was <at the vent>
    And the volume discharged of the first loading is <vented>
    Then "return-like-its-fellows" is <outcome>

    Examples:
      | returned | at the vent | vented   | outcome              |
      | 60 %     | 40 %        | 50 ft3   | met                  |
      | 64 %     | 40 %        | 40 ft3   | met                  |
      | 64 %     | 50 %        | 50 ft3   | met                  |
      | 64 %     | 20 %        | 80 ft3   | met                  |
      | 60.1 %   | 40 %        | 50 ft3   | a doubt that matters |
      | 64 %     | 40 %        | 40.1 ft3 | left to a reviewer   |

  Scenario: Cross-check: One loading has none to be compared with
    Then "rate-like-its-fellows" is not applicable
    And "return-like-its-fellows" is not applicable
