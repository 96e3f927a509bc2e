Feature: A processing unit, while fixed roof tanks are loaded
  The example's log is above 2.0 inH2O from 10:00 to 11:00 and from 12:30 to 13:00, and on it at 09:30. The test runs
  from 08:00 to 14:00, and the monitoring from 06:00 to 18:00.

  Background:
    Given the "passing-fixed-roof" example

  Scenario: 6.3.2: The emission factor, and the time above the valve's setting from a log
    Then the emission factor is 0.222173 lb/kgal
    And the number of times above the valve's setting of tank "tank 7" is 2
    And the time above the valve's setting of tank "tank 7" is 1.50 h
    And "log-sound" is met
    And "log-gaps" is met
    And the number of delivery tanks that reached 1 psi is left out
    And the verdict is accepted

  Scenario: 6.3.2: The limits on loading delivery tanks do not apply
    When the record names the limits "federal-major-sources"
    Then "federal-major-sources" is not applicable

  Scenario Outline: Cross-check: A fixed roof tank may be open for a quarter of the test
    When the end of the test period is 2026-08-04 <time>
    Then "vapor-reached-the-meter" is <outcome>

    Examples:
      | time  | outcome            |
      | 14:00 | met                |
      | 13:59 | left to a reviewer |

  Scenario: Cross-check: A log that stops early is not counted as low pressure
    When the log read 1.0 inH2O every 30 min from 06:00 to 12:00
    Then "log-sound" is left to a reviewer
    And the time above the valve's setting of tank "tank 7" is withheld
    And the verdict is incomplete

  Scenario: Cross-check: A reviewer may accept a log that stops early
    Given the log read 1.0 inH2O every 30 min from 06:00 to 12:00
    When a reviewer accepts "log-sound"
    Then the verdict is accepted

  Scenario Outline: Cross-check: Up to a tenth of the log may be lost, with a note
    Given the log read 1.0 inH2O every 1 min from 06:00 to <from>
    When the log also read 1.1 inH2O every 1 min from <to> to 18:00
    Then "log-gaps" is a note
    And "log-sound" is <outcome>

    Examples:
      | from  | to    | outcome            |
      | 11:00 | 11:36 | met                |
      | 13:59 | 15:11 | met                |
      | 11:00 | 11:37 | left to a reviewer |
      | 13:59 | 15:12 | left to a reviewer |

  Scenario Outline: Cross-check: A sensor that seems stuck
    Given the log read 1.0 inH2O every 1 min from 06:00 to <until>
    When the log also read 1.1 inH2O every 1 min from <next> to 18:00
    Then "log-gaps" is met
    And "log-sound" is <outcome>

    Examples:
      | until | next  | outcome            |
      | 13:59 | 14:00 | met                |
      | 14:02 | 14:03 | left to a reviewer |

  Scenario Outline: Cross-check: Each tank's log is dense enough to be continuous
    When the log read 1.0 inH2O every <step> from 06:00 to <end>
    Then "log-density" is <outcome>

    Examples:
      | step   | end   | outcome            |
      | 66 min | 17:00 | met                |
      | 67 min | 17:10 | left to a reviewer |

  Scenario Outline: Cross-check: A tank's log bears out its table of high pressures
    Given the periods above the setting are:
      | start            | duration (min) |
      | 2026-08-04 10:00 | 60             |
    When the duration of period 1 is <duration>
    Then "table-matches-log" is <outcome>

    Examples:
      | duration | outcome            |
      | 180 min  | met                |
      | 181 min  | left to a reviewer |

  Scenario Outline: Cross-check: A tank that eases onto one pressure and off it has no stuck sensor
    Given the log read <other> inH2O every 1 min from 06:00 to 06:09
    And the log also read <beside> inH2O every 1 min from 06:10 to 06:59
    When the log also read <level> inH2O every 1 min from 07:00 to 16:00
    And the log also read <beside> inH2O every 1 min from 16:01 to 18:00
    Then "log-sound" is <outcome>

    Examples:
      | other | beside | level | outcome            |
      | 0.5   | -0.7   | -1.0  | met                |
      | 0.5   | 1.5    | 1.79  | met                |
      | 0.5   | -0.69  | -1.0  | left to a reviewer |
      | -1.1  | -0.7   | -1.0  | left to a reviewer |
      | 0.5   | 0.0    | -0.2  | left to a reviewer |
      | 0.5   | 1.5    | 1.8   | left to a reviewer |
      | 1.6   | 1.3    | 1.5   | left to a reviewer |
      | -0.5  | 0.0    | 0.2   | left to a reviewer |
      | 0.5   | 0.2    | 0.0   | left to a reviewer |
      | 0.5   | -0.1   | -0.2  | met                |
      | -0.5  | 0.1    | 0.2   | met                |

  Scenario Outline: Cross-check: The quarter hour on each side of a level stretch shows how the tank came to it
    Given the log read 0.5 inH2O every 1 min from 06:00 to <high until>
    And the log also read -0.9 inH2O every 1 min from <near from> to 06:59
    And the log also read -1.0 inH2O every 1 min from 07:00 to 16:00
    When the log also read -0.9 inH2O every 1 min from 16:01 to <near until>
    And the log also read 0.5 inH2O every 1 min from <high from> to 18:00
    Then "log-sound" is <outcome>

    Examples:
      | high until | near from | near until | high from | outcome            |
      | 06:44      | 06:45     | 16:16      | 16:17     | met                |
      | 06:45      | 06:46     | 16:16      | 16:17     | left to a reviewer |
      | 06:44      | 06:45     | 16:15      | 16:16     | left to a reviewer |

  Scenario Outline: Cross-check: A log that begins or ends on a level stretch may be stuck
    Given the log read <first> inH2O every 1 min from 06:00 to <until>
    When the log also read <then> inH2O every 1 min from <next> to 18:00
    Then "log-sound" is left to a reviewer

    Examples:
      | first | until | then | next  |
      | -1.0  | 16:00 | -0.9 | 16:01 |
      | -0.9  | 06:59 | -1.0 | 07:00 |
