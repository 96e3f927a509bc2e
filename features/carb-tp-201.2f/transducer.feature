Feature: A transducer that is dead but noisy, or at the top of its range

  Background:
    Given the passing example

  Scenario Outline: Cross-check: Two hours of nothing but noise, straight after a step
    When a log stepped from <first> to <entry> at <time>, stayed at <level> until 11:49 and then read <next>
    Then "log-gaps" is <outcome>

    Examples:
      | first | entry | time  | level | next  | outcome              |
      | 2.00  | 0.15  | 09:49 | 0.12  | 0.30  | a doubt that matters |
      | 2.00  | 0.15  | 09:50 | 0.12  | 0.30  | met                  |
      | 2.00  | 0.27  | 09:49 | 0.12  | 0.30  | left to a reviewer   |
      | 2.00  | 0.275 | 09:49 | 0.12  | 0.30  | met                  |
      | 0.62  | 0.15  | 09:49 | 0.12  | 0.30  | met                  |
      | 0.63  | 0.15  | 09:49 | 0.12  | 0.30  | left to a reviewer   |
      | -2.00 | -0.33 | 09:49 | -0.30 | -0.10 | left to a reviewer   |
      | 1.00  | 2.93  | 09:49 | 2.90  | 2.70  | met                  |

  Scenario: Cross-check: A stretch that is both level and suspect counts once
    When a log stepped from 2.00 to 0.12 at 09:49, stayed at 0.12 until 11:49 and then read 0.30
    Then "log-gaps" is a doubt that matters
    And the reason mentions "last 2 h in all"

  Scenario Outline: Cross-check: With a suspect hour on each side, it may make over a quarter of the period
    Given the tabulated pressures are not recorded
    And the start of the monitoring period is 2026-04-07 <start>
    When the pressure log reads -7.0 inH2O every 1 min from 2026-04-07 <start> to 2026-04-08 07:45
    And the pressure log also reads -6.9 inH2O every 1 min from 2026-04-08 07:46 to 2026-04-08 07:59
    And the pressure log also reads -2.0 inH2O every 1 min from 2026-04-08 08:00 to 2026-04-08 08:59
    And the pressure log also reads -0.17 inH2O every 1 min from 2026-04-08 09:00 to 2026-04-08 10:59
    And the pressure log also reads -0.05 inH2O every 1 min from 2026-04-08 11:00 to 2026-04-08 11:00
    And the pressure log also reads 0.00 inH2O every 1 min from 2026-04-08 11:01 to 2026-04-08 11:59
    And the pressure log also reads -1.0 inH2O every 1 min from 2026-04-08 12:00 to 2026-04-08 12:00
    And a reviewer accepts "positive-pressure-seen"
    Then "log-gaps" is <outcome>
    And the reason mentions "last 4 h in all"

    Examples:
      | start | outcome              |
      | 20:00 | a note               |
      | 20:01 | a doubt that matters |

  Scenario Outline: Cross-check: Over twelve hours of noise from the start are suspect
    Given the tabulated pressures are not recorded
    And the start of the monitoring period is 2026-04-07 <start>
    When the pressure log reads 0.12 inH2O every 1 min from 2026-04-07 <start> to 2026-04-08 05:59
    And the pressure log also reads 0.10 inH2O every 1 min from 2026-04-08 06:00 to 2026-04-08 11:49
    And the pressure log also reads 0.30 inH2O every 1 min from 2026-04-08 11:50 to 2026-04-08 12:00
    Then "log-gaps" is <outcome>

    Examples:
      | start | outcome            |
      | 23:49 | met                |
      | 23:48 | left to a reviewer |

  Scenario Outline: Cross-check: Over an hour at exactly the highest reading, below a vent valve's setting
    When a log of one reading every 1 min stood at <level> from <start> until 11:50, and then at <next>
    Then "log-gaps" is <outcome>

    Examples:
      | level | start | next  | outcome              |
      | 1.00  | 10:49 | 0.90  | a doubt that matters |
      | 1.00  | 10:50 | 0.90  | met                  |
      | 1.00  | 10:49 | 1.01  | met                  |
      | 2.50  | 10:49 | 2.40  | met                  |
      | 0.06  | 10:49 | -0.10 | left to a reviewer   |
      | 0.00  | 10:49 | -0.10 | met                  |
      | -0.06 | 10:49 | -0.20 | met                  |

  Scenario: Cross-check: The reason names the range
    When a log of one reading every 1 min stood at 1.00 from 10:20 until 11:50, and then at 0.90
    Then "log-gaps" is a doubt that matters
    And the reason mentions "top of the transducer's range"

  Scenario Outline: Cross-check: A level top is no vent valve's if the transducer's range ends there
    Given a log stepped from 2.3 to 2.4 at 09:49, stayed at 2.5 until 11:49 and then read 2.4
    When <evidence>
    Then "log-gaps" is <outcome>

    Examples:
      | evidence                                                              | outcome              |
      | the top of the transducer's range is 2.55 inH2O                       | a doubt that matters |
      | the top of the transducer's range is 2.551 inH2O                      | met                  |
      | the pressure reached with nitrogen of every decay test is 2.75 inH2O  | met                  |
      | the pressure reached with nitrogen of every decay test is 2.751 inH2O | a doubt that matters |

  Scenario Outline: Cross-check: A log does not repeat its own noise
    Given the tabulated pressures are not recorded
    And the pressure log is the file "half-repeated.csv"
    When the end of the monitoring period is <end>
    Then "log-not-copied" is <outcome>

    Examples:
      | end              | outcome              |
      | 2026-04-08 00:00 | met                  |
      | 2026-04-08 12:00 | a doubt that matters |
