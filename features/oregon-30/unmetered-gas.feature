Feature: Cross-checks on gas that no meter counted
  The loading displaces 400 ft3. The vent lets out 10 ft3, and could let out 30 more before the test fails.

  Background:
    Given the passing example
    And the test is of one loading and one vent, with these readings:
      | time             | meter reading (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 09:00 | 0.0                 |                               |                  |                  |
      | 2026-05-12 09:02 | 2.0                 |                               |                  |                  |
      | 2026-05-12 09:04 | 4.0                 |                               |                  |                  |
      | 2026-05-12 09:06 | 6.0                 |                               |                  |                  |
      | 2026-05-12 09:08 | 8.0                 |                               |                  |                  |
      | 2026-05-12 09:10 | 10.0                |                               |                  |                  |
      | 2026-05-12 09:30 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-05-12 09:50 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-05-12 10:10 | 10.0                | 40                            | 68               | 0.1              |

  Scenario Outline: Cross-check: Each meter turned while its vent's valve was open
    Given the meter read 5.0, 5.0, 5.0, 5.0, 5.0 and 5.0 ft3
    And the valve setting is <setting>
    When the vent's pressure afterward was <pressure>
    Then "meter-saw-open-valve" is <outcome>

    Examples:
      | setting      | pressure  | outcome            |
      | not recorded | 3.5 inH2O | met                |
      | 2 inH2O      | 2 inH2O   | met                |
      | not recorded | 3.6 inH2O | left to a reviewer |
      | 2 inH2O      | 2.1 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: A meter may stand at a pressure at which it turned, or for a moment
    Given the valve setting is 1 inH2O
    And the meter read 0.0, 2.0, 4.0, 4.0, 4.0 and 5.0 ft3
    And the vent's pressure was <turning> until 09:04 and 3 inH2O until 09:10
    And the pressure of reading 6 is 0.5 inH2O
    When reading 5 was taken at <time>
    Then "meter-saw-open-valve" is <outcome>

    Examples:
      | turning    | time     | outcome            |
      | 2.8 inH2O  | 09:08:00 | met                |
      | 2 inH2O    | 09:07:59 | met                |
      | 2.79 inH2O | 09:08:00 | left to a reviewer |

  Scenario Outline: Cross-check: A meter that moves, either way, is not standing
    Given the valve setting is 1 inH2O
    And the meter read 20.0, 22.0, 24.0, 26.0, <fifth> and 30.0 ft3
    When the vent's pressure was 0.5 inH2O until 09:04 and 3 inH2O until 09:10
    Then "meter-saw-open-valve" is <outcome>

    Examples:
      | fifth | outcome |
      | 25.0  | met     |
      | 27.0  | met     |

  Scenario Outline: Cross-check: A vent with no valve turns its meter at a slight pressure
    Given the meter read 5.0, 5.0, 5.0, 5.0, 5.0 and <last> ft3
    And the valve setting is <setting>
    When the vent's pressure afterward was <pressure>
    Then "meter-saw-open-vent" is <outcome>

    Examples:
      | setting        | last | pressure   | outcome            |
      | not applicable | 5.0  | 0.5 inH2O  | met                |
      | not applicable | 5.1  | 0.51 inH2O | left to a reviewer |
      | not applicable | 5.2  | 2 inH2O    | met                |
      | 3 inH2O        | 5.0  | 2 inH2O    | not applicable     |
      | not recorded   | 5.0  | 2 inH2O    | not applicable     |

  Scenario Outline: Cross-check: A valve may hold a tenth over its setting, if the meter turned in the loading
    Given the valve setting is 3 inH2O
    And the meter read 0.0, 0.1, 0.2, 0.3, 0.3 and <last> ft3
    When the vent's pressure afterward was <pressure>
    Then "meter-saw-open-valve" is <outcome>

    Examples:
      | last | pressure   | outcome            |
      | 0.4  | 3.3 inH2O  | met                |
      | 0.4  | 3.31 inH2O | left to a reviewer |
      | 0.3  | 3.1 inH2O  | left to a reviewer |

  Scenario Outline: Cross-check: A meter is dead below the valve's setting, at a pressure that turned it before
    Given the valve setting is 8 inH2O
    And the vent's pressure was <before> until 09:04 and <before> until 09:10
    And a second loading began 2 h later
    And the meter read 0.0, 0.2, <third>, 0.4, 0.4 and 0.4 ft3
    When the second loading's meter read 0.4, 0.4, 0.4, 0.4, 0.4 and 0.4 ft3
    And the pressure of every reading of loading "second" is <after>
    Then "meter-saw-open-valve" is <outcome>

    Examples:
      | before     | third | after      | outcome            |
      | 2 inH2O    | 0.4   | 2.2 inH2O  | met                |
      | 2 inH2O    | 0.4   | 2.21 inH2O | left to a reviewer |
      | 2 inH2O    | 0.3   | 4 inH2O    | met                |
      | 0 inH2O    | 0.4   | 4 inH2O    | met                |
      | 0.01 inH2O | 0.4   | 4 inH2O    | left to a reviewer |

  Scenario Outline: Cross-check: With no pressure read at the vent, the tank's shows that its valve was open
    Given the valve setting is 2 inH2O
    And the meter read 5.0, 5.0, 5.0, 5.0, 5.0 and <last> ft3
    When the final gauge pressure is <tank>
    And the pressure of reading 4 is <vent>
    Then "meter-saw-open-valve" is <outcome>

    Examples:
      | last | tank       | vent         | outcome            |
      | 5.0  | 2.2 inH2O  | not recorded | met                |
      | 5.1  | 2.21 inH2O | not recorded | left to a reviewer |
      | 5.2  | 4 inH2O    | not recorded | met                |
      | 5.0  | 4 inH2O    | 1.5 inH2O    | met                |

  Scenario: 3.3.2: Overruling a vent that was left out does not release the efficiency
    Given the number of vents is 2
    When a reviewer overrules "every-vent-measured"
    Then "unmeasured-vent-weighed" is a doubt that matters
    And the control efficiency is withheld

  Scenario: 3.3.2: A reviewer may find that the vent left out passed nothing
    Given the number of vents is 2
    When a reviewer overrules "every-vent-measured"
    And a reviewer accepts "unmeasured-vent-weighed"
    Then the verdict is accepted

  Scenario: 3.3.2: With every vent measured, none is in doubt
    Then "unmeasured-vent-weighed" is met

  Scenario Outline: 3.3.8: Overruling a late first reading does not forgive the gas before it
    Given a reviewer overrules "initial-meter-reading"
    When the start of the first loading is 2026-05-12 <start>
    Then "unmetered-start-weighed" is <outcome>

    Examples:
      | start    | outcome              |
      | 08:59:00 | met                  |
      | 08:58:59 | a doubt that matters |

  Scenario Outline: Cross-check: An analyzer at the top of its range reads low
    Given the highest range of every analyzer is <range>
    When a reviewer overrules "analyzer-range"
    Then "vent-concentration-on-scale" is <outcome>

    Examples:
      | range  | outcome              |
      | 40.1 % | met                  |
      | 40 %   | a doubt that matters |
