Feature: A datalogger's log of tank pressure

  Background:
    Given the passing example

  Scenario: 7.7: A whole log stands in for the table and the attestation
    When the pressure log follows the worked example
    And the tester does not say that tank pressure was recorded without a break
    Then the verdict is valid
    And the mean fugitive flow rate is 3.6988 cfh
    And "log-gaps" is met
    And "log-sound" is met

  Scenario: 7.7: A log in a file
    Given the "passing-log" example
    Then the verdict is valid
    And the mean fugitive flow rate is 2.3324 cfh

  Scenario: 7.7: A log cannot be judged without the monitoring period
    Given the pressure log follows the worked example
    When the end of the monitoring period is not recorded
    Then "log-gaps" is missing
    And "log-sound" is missing
    And "log-density" is missing
    And "log-interval" is missing
    And "log-plausible" is missing

  Scenario Outline: Cross-check: A reversed transducer, or a logger's own mark for a lost reading
    When a steady <pressure> was logged every 30 min until 14:00
    Then "positive-pressure-seen" is <positive>
    And "log-plausible" is <plausible>

    Examples:
      | pressure    | positive           | plausible          |
      | 28.1 inH2O  | met                | left to a reviewer |
      | 28 inH2O    | met                | met                |
      | 0.051 inH2O | met                | met                |
      | 0.05 inH2O  | left to a reviewer | met                |
      | -28 inH2O   | left to a reviewer | met                |
      | -29 inH2O   | left to a reviewer | left to a reviewer |

  Scenario: Cross-check: A gap is weighed at the highest logged pressure
    When the log lacks the readings of the two hours after 18:00
    Then "log-gaps" is a doubt that matters
    And the reason mentions "2 h"
    And the verdict is incomplete
    And the emission factor is withheld
    And the emission factor with the gaps at the highest logged pressure is 0.4395 lb/kgal

  Scenario Outline: Cross-check: A gap could hide emissions only if the log shows positive pressure
    Given monitoring ended at 16:00 on its first day
    And the tabulated pressures are not recorded
    And the end of the TP-201.2 test is 2026-04-07 16:00
    And the number of nozzles is not recorded
    When the pressure log reads <pressure> every 10 min from 2026-04-07 12:00 to 2026-04-07 14:00
    And a reviewer accepts "positive-pressure-seen"
    Then the emission factor with the gaps at the highest logged pressure is <factor>

    Examples:
      | pressure    | factor          |
      | 0.01 inH2O  | 0.00692 lb/kgal |
      | 0 inH2O     | 0.00000 lb/kgal |
      | -0.05 inH2O | 0.00000 lb/kgal |

  Scenario: Cross-check: An accepted gap counts as no emission
    Given the log lacks the readings of the two hours after 18:00
    When a reviewer accepts "log-gaps"
    Then the mean fugitive flow rate is 3.2765 cfh

  Scenario: Cross-check: One lost reading is a note
    Given a steady 3.0 inH2O was logged every 1 min until 16:00
    When the pressure log also includes:
      | time             | pressure  |
      | 2026-04-07 16:01 | #N/A      |
      | 2026-04-07 16:02 | 3.0 inH2O |
    And monitoring ended at 16:02 on its first day
    Then "log-gaps" is a note
    And "log-sound" is met

  Scenario: Cross-check: A damaged line that takes up no time is a note
    Given monitoring ended at 12:03 on its first day
    When the pressure log is the file "damaged-line.csv"
    Then "log-gaps" is a note

  Scenario: Cross-check: A repeated time is weighed too
    Given a steady 3.0 inH2O was logged every 5 s until 12:01
    When the pressure log also includes:
      | time             | pressure  |
      | 2026-04-07 12:01 | 3.1 inH2O |
    Then "log-sound" is left to a reviewer

  Scenario Outline: Cross-check: A level stretch is suspect if it ends with a jump
    When a log of one reading every <interval> stood at <level> from <start> until 11:50, and then at <next>
    Then "log-gaps" is <outcome>

    Examples:
      | interval | level | start | next | outcome              |
      | 1 min    | 1.00  | 11:35 | 1.25 | met                  |
      | 1 min    | 1.00  | 11:35 | 1.26 | left to a reviewer   |
      | 1 min    | 1.00  | 11:36 | 1.26 | met                  |
      | 10 min   | 1.00  | 11:10 | 1.26 | left to a reviewer   |
      | 10 min   | 1.00  | 11:20 | 1.26 | met                  |
      | 1 min    | 0.05  | 11:35 | 0.30 | left to a reviewer   |
      | 1 min    | 0.051 | 11:35 | 0.30 | met                  |
      | 10 min   | 0.00  | 05:00 | 1.65 | a doubt that matters |

  Scenario Outline: Cross-check: A level stretch is suspect beyond any valve's setting, or after 8 hours elsewhere
    When a log of one reading every 5 min stood at <level> from <start> until 11:50, and then at <next>
    Then "log-gaps" is <outcome>

    Examples:
      | level | start | next  | outcome            |
      | -8.00 | 01:00 | -7.87 | met                |
      | -10.0 | 10:00 | -9.9  | met                |
      | -10.1 | 10:00 | -9.9  | left to a reviewer |
      | 6.0   | 10:00 | 5.9   | met                |
      | 6.1   | 10:00 | 5.9   | left to a reviewer |
      | 0.00  | 03:50 | 0.1   | met                |
      | 0.00  | 03:45 | 0.1   | left to a reviewer |
      | 1.00  | 03:45 | 1.1   | left to a reviewer |

  Scenario Outline: Cross-check: A level stretch is suspect if it lasts to the end, away from a valve's setting
    When a steady <pressure> was logged every 6 min until <end>
    Then "log-gaps" is <outcome>

    Examples:
      | pressure   | end   | outcome            |
      | 2.4 inH2O  | 13:30 | met                |
      | 2.4 inH2O  | 13:36 | left to a reviewer |
      | 2.5 inH2O  | 13:36 | met                |
      | 6 inH2O    | 13:36 | met                |
      | 0 inH2O    | 13:36 | met                |
      | -5.9 inH2O | 13:36 | left to a reviewer |
      | -6 inH2O   | 13:36 | met                |
      | -10 inH2O  | 13:36 | met                |

  Scenario Outline: Cross-check: A log that is all steps was copied from a chart, and only a very long step is suspect
    Given the tabulated pressures are not recorded
    And the end of the monitoring period is 2026-04-08 04:40
    When the pressure log reads 1.5 inH2O every 2 min from 2026-04-07 <start> to 2026-04-07 19:58
    And the pressure log also reads <second> every 2 min from 2026-04-07 20:00 to 2026-04-07 23:58
    And the pressure log also reads 3.0 inH2O every 2 min from 2026-04-08 00:00 to 2026-04-08 <until>
    And the pressure log also reads 2.0 inH2O every 2 min from 2026-04-08 <then> to 2026-04-08 04:40
    And the start of the monitoring period is 2026-04-07 <start>
    Then "log-gaps" is <outcome>

    Examples:
      | start | second    | until | then  | outcome            |
      | 12:00 | 2.0 inH2O | 04:28 | 04:30 | met                |
      | 12:00 | 2.0 inH2O | 04:26 | 04:28 | left to a reviewer |
      | 11:54 | 2.0 inH2O | 04:28 | 04:30 | left to a reviewer |

  Scenario: Cross-check: Two steps are too few to show that a log came from a chart
    Given the log stepped from 1.5 to 3.0 at midnight
    When the start of the monitoring period is 2026-04-07 20:00
    And the end of the monitoring period is 2026-04-08 04:00
    Then "log-gaps" is left to a reviewer

  Scenario Outline: Cross-check: How often the log has a reading
    When a steady 3.0 inH2O was logged every <interval> until <end>
    Then "log-interval" is <every 5 seconds>
    And "log-density" is <dense enough>

    Examples:
      | interval | end   | every 5 seconds | dense enough       |
      | 5.5 s    | 12:01 | met             | met                |
      | 5.6 s    | 12:01 | violated        | met                |
      | 66 min   | 16:24 | violated        | met                |
      | 67 min   | 16:28 | violated        | left to a reviewer |

  Scenario Outline: Cross-check: The period takes in all that was logged during TP-201.2
    Given the "passing-log" example
    When the <edge> of the monitoring period is <time>
    Then "log-all-used" is <outcome>

    Examples:
      | edge  | time                | outcome              |
      | start | 2026-04-07 12:05    | met                  |
      | start | 2026-04-07 12:05:01 | a note               |
      | end   | 2026-04-08 00:00    | a doubt that matters |

  Scenario: Cross-check: A log that starts before TP-201.2 is no fault
    Given the "passing-log" example
    When the start of the TP-201.2 test is 2026-04-07 15:00
    And the start of the monitoring period is 2026-04-07 15:00
    Then the verdict is valid

  Scenario Outline: Cross-check: A table beside a log shows no more than the log
    Given the pressure log follows the worked example
    When the tabulated pressures are:
      | pressure  | duration   |
      | 2.0 inH2O | <duration> |
    Then "table-follows-log" is <outcome>

    Examples:
      | duration | outcome              |
      | 19.27 h  | met                  |
      | 19.28 h  | a doubt that matters |

  Scenario Outline: Cross-check: A log can show when the leak changed
    Given the log stepped from <early> to <late> at midnight
    And the pressure in decay test "<leaky>" ended at 1.00 inH2O
    When the time at which the leak changed is <time>
    Then "leak-change-stated" is <outcome>

    Examples:
      | early | late | leaky  | time             | outcome            |
      | 2.0   | 0.99 | after  | 2026-04-08 00:00 | met                |
      | 2.0   | 1.0  | after  | 2026-04-08 00:00 | left to a reviewer |
      | -2.0  | -0.5 | after  | 2026-04-08 00:00 | met                |
      | 2.0   | 0.5  | after  | 2026-04-07 23:30 | met                |
      | 2.0   | 0.5  | after  | 2026-04-08 06:00 | left to a reviewer |
      | 2.0   | 0.5  | before | 2026-04-08 00:00 | left to a reviewer |
      | 0.99  | 2.0  | before | 2026-04-08 00:00 | met                |
      | 1.0   | 2.0  | before | 2026-04-08 00:00 | left to a reviewer |

  Scenario Outline: Cross-check: To show a change takes an hour before it, two after, and decay tests that differ
    Given the log stepped from 2.0 to 0.5 at midnight
    And the time at which the leak changed is 2026-04-08 00:00
    When the pressure in decay test "after" ended at <final>
    And the <edge> of the monitoring period is <time>
    Then "leak-change-stated" is <outcome>

    Examples:
      | final      | edge  | time             | outcome            |
      | 1.00 inH2O | start | 2026-04-07 23:00 | met                |
      | 1.00 inH2O | start | 2026-04-07 23:01 | left to a reviewer |
      | 1.00 inH2O | end   | 2026-04-08 02:00 | met                |
      | 1.00 inH2O | end   | 2026-04-08 01:59 | left to a reviewer |
      | 1.52 inH2O | end   | 2026-04-08 12:00 | left to a reviewer |
