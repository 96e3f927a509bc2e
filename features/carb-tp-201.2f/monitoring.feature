Feature: The monitoring period and its table of pressures
  The table holds 4.5, 7.5 and 5.0 hours, in a day that starts at noon on April 7, 2026.

  Background:
    Given the passing example

  Scenario Outline: 7.7: The period ends after it starts
    When the end of the monitoring period is <value>
    Then "The monitoring period ends after it starts" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-04-07 12:01 | met      |
      | 2026-04-07 12:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 8.5: The hours fit in the period, but for their rounding
    When the duration of the last pressure is <value>
    Then "The tabulated hours fit in the monitoring period" is <outcome>

    Examples:
      | value        | outcome  |
      | 12 h         | met      |
      | 12.10 h      | met      |
      | 12.11 h      | violated |
      | not recorded | missing  |

  Scenario Outline: 8.5: Rounding never adds more than a fiftieth
    Given the duration of the first pressure is 4 h
    And the duration of the second pressure is 8 h
    When the duration of the last pressure is <value>
    Then "durations-fit" is <outcome>

    Examples:
      | value    | outcome  |
      | 12.48 h  | met      |
      | 12.485 h | violated |

  Scenario Outline: 8.5: Pressure ranges
    When the tabulated pressures are:
      | bottom of the range (inH2O) | top of the range (inH2O) | duration |
      | 1.50                        | <top>                    | 4 h      |
    Then "Each pressure range runs upward" is <upward>
    And "Pressure ranges are at most 0.25 inH2O wide" is <narrow>

    Examples:
      | top  | upward   | narrow   |
      | 1.49 | violated | met      |
      | 1.50 | met      | met      |
      | 1.75 | met      | met      |
      | 1.76 | met      | violated |
      |      | missing  | missing  |

  Scenario Outline: 8.5: A range across zero would hide positive pressure behind its midpoint
    When the tabulated pressures are:
      | bottom of the range (inH2O) | top of the range (inH2O) | duration |
      | <bottom>                    | <top>                    | 4 h      |
    Then "range-positive" is <outcome>

    Examples:
      | bottom | top  | outcome  |
      | 0      | 0.25 | met      |
      | -0.25  | 0    | met      |
      | -0.05  | 0.05 | violated |
      | -0.05  |      | missing  |

  Scenario Outline: 8.5: A pressure cannot contradict its range
    Given the bottom of the range of the first pressure is 1.5 inH2O
    When the top of the range of the first pressure is <top>
    And the pressure of the first pressure is <pressure>
    Then "pressure-within-range" is <outcome>

    Examples:
      | top          | pressure   | outcome  |
      | not recorded | 1.5 inH2O  | missing  |
      | 1.5 inH2O    | 1.5 inH2O  | met      |
      | 1.5 inH2O    | 1.49 inH2O | violated |
      | 1.5 inH2O    | 1.51 inH2O | violated |

  Scenario Outline: 3.4: The time at which the leak changed lies within the period
    When the time at which the leak changed is <time>
    Then "The leak changed within the monitoring period" is <outcome>

    Examples:
      | time             | outcome        |
      | not recorded     | not applicable |
      | 2026-04-07 12:00 | violated       |
      | 2026-04-07 12:01 | met            |
      | 2026-04-08 11:59 | met            |
      | 2026-04-08 12:00 | violated       |

  Scenario: 3.4: The time at which the leak changed cannot be judged without the period
    Given the time at which the leak changed is 2026-04-08 00:00
    When the end of the monitoring period is not recorded
    Then "The leak changed within the monitoring period" is missing
    And "durations-fit-the-change" is missing

  Scenario Outline: 8.5: The table fits the time of the change, but for its rounding of 9 minutes
    Given the tester denies that this came after the leak changed for every pressure
    And the tester attests that this came after the leak changed for the last pressure
    When the time at which the leak changed is <value>
    Then "durations-fit-the-change" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-04-07 23:50 | violated |
      | 2026-04-07 23:51 | met      |
      | 2026-04-08 07:09 | met      |
      | 2026-04-08 07:10 | violated |

  Scenario Outline: Cross-check: The tester's word for that time is weighed against the average
    Given the tester denies that this came after the leak changed for every pressure
    And the tester attests that this came after the leak changed for the last pressure
    And the time at which the leak changed is 2026-04-08 00:00
    When the pressure in decay test "after" ended at <pressure>
    Then "leak-change-stated" is <doubt>

    Examples:
      | pressure   | doubt                |
      | 1.52 inH2O | a note               |
      | 1.00 inH2O | a doubt that matters |

  Scenario Outline: Cross-check: A table with no positive pressure
    Given only the first 1 tabulated pressures are kept
    And the duration of the first pressure is 0.1 h
    When the pressure of the first pressure is <pressure>
    Then "positive-pressure-seen" is <outcome>

    Examples:
      | pressure     | outcome            |
      | 0.01 inH2O   | met                |
      | 0 inH2O      | left to a reviewer |
      | -1.5 inH2O   | left to a reviewer |
      | not recorded | missing            |

  Scenario: Cross-check: An empty table gives no factor
    When there are no tabulated pressures
    Then "positive-pressure-seen" is left to a reviewer
    And the emission factor is withheld

  Scenario Outline: Cross-check: Form 1's total hours of positive pressure
    When the stated total hours of positive pressure is <value>
    Then "positive-hours-add-up" is <outcome>

    Examples:
      | value        | outcome              |
      | not recorded | not applicable       |
      | 17.0 h       | met                  |
      | 17.24 h      | met                  |
      | 17.246 h     | a note               |
      | 21 h         | a doubt that matters |
      | 12 h         | a note               |

  Scenario Outline: Cross-check: A total in whole hours may be rounded
    Given the stated total hours of positive pressure is 17 h
    When the duration of the last pressure is <value>
    Then "positive-hours-add-up" is <outcome>

    Examples:
      | value   | outcome            |
      | 5.74 h  | met                |
      | 5.741 h | left to a reviewer |

  Scenario Outline: Cross-check: Many rows in tenths of an hour may miss the total by more
    Given the tabulated pressures are:
      | pressure (inH2O) | duration (h) |
      | 0.25             | 1.1          |
      | 0.50             | 1.2          |
      | 0.75             | 1.3          |
      | 1.00             | 1.4          |
      | 1.25             | 1.5          |
      | 1.50             | 1.6          |
      | 1.75             | 1.7          |
      | 2.00             | 1.8          |
      | 2.25             | 1.9          |
      | 2.50             | 1.25         |
    When the stated total hours of positive pressure is <value>
    Then "positive-hours-add-up" is <outcome>

    Examples:
      | value   | outcome            |
      | 15.1 h  | met                |
      | 15.06 h | left to a reviewer |

  Scenario: Cross-check: A log has no rounded rows to allow for
    Given a steady 3.0 inH2O was logged every 1 min until 14:00
    When the stated total hours of positive pressure is 2.07 h
    Then "positive-hours-add-up" is left to a reviewer

  Scenario Outline: Cross-check: Form 1's duration of measurements
    Given the stated duration of pressure measurements is 24 h
    When the end of the monitoring period is <value>
    Then "stated-duration" is <outcome>

    Examples:
      | value               | outcome              |
      | 2026-04-08 12:31    | met                  |
      | 2026-04-08 12:31:01 | left to a reviewer   |
      | 2026-04-08 06:00    | a doubt that matters |

  Scenario Outline: Cross-check: Monitoring for less than a day covers TP-201.2
    When the end of the monitoring period is <end>
    Then "period-not-cut-short" is <outcome>

    Examples:
      | end                 | outcome              |
      | 2026-04-08 11:55    | met                  |
      | 2026-04-08 11:54:59 | a note               |
      | 2026-04-08 06:00    | a doubt that matters |

  Scenario Outline: Cross-check: A whole day that misses part of TP-201.2 is only pointed out
    When the end of the TP-201.2 test is <end>
    Then "monitoring-covers-phase-two" is <outcome>
    And "period-not-cut-short" is met
    And the verdict is valid

    Examples:
      | end                 | outcome  |
      | 2026-04-08 12:05    | met      |
      | 2026-04-08 12:05:01 | violated |

  Scenario Outline: Cross-check: Monitoring that lies beside TP-201.2 misses all of it
    Given the start of the monitoring period is 2026-04-07 13:00
    When the end of the TP-201.2 test is <end>
    Then "period-not-cut-short" is <outcome>

    Examples:
      | end                 | outcome            |
      | 2026-04-07 12:05    | met                |
      | 2026-04-07 12:05:01 | left to a reviewer |

  Scenario: Cross-check: Totals in whole days are held to half an hour
    Given the stated duration of pressure measurements is 1 day
    And the stated total hours of positive pressure is 1 day
    When the end of the monitoring period is 2026-04-08 12:32
    And the duration of the last pressure is 11.25 h
    Then "stated-duration" is left to a reviewer
    And "positive-hours-add-up" is left to a reviewer

  Scenario: Cross-check: One cause gives one finding
    When the end of the monitoring period is 2026-04-08 11:00
    Then "monitoring-covers-phase-two" is not applicable
    And "period-not-cut-short" is left to a reviewer

  Scenario Outline: Cross-check: A day's throughput against the tanks
    When the throughput is <value>
    Then "throughput-fits-the-station" is <outcome>

    Examples:
      | value      | outcome              |
      | 30000 gal  | met                  |
      | 30001 gal  | left to a reviewer   |
      | 255000 gal | a doubt that matters |

  Scenario Outline: Cross-check: A longer period allows more
    Given the end of the monitoring period is 2026-04-08 14:00
    When the throughput is <value>
    Then "throughput-fits-the-station" is <outcome>

    Examples:
      | value     | outcome            |
      | 32499 gal | met                |
      | 32501 gal | left to a reviewer |

  Scenario Outline: Cross-check: The throughput is held against the nozzles
    Given the number of nozzles is 1
    When the throughput is <value>
    Then "throughput-fits-the-station" is <outcome>

    Examples:
      | value    | outcome            |
      | 7200 gal | met                |
      | 7201 gal | left to a reviewer |

  Scenario Outline: Cross-check: The throughput is held against what left the tanks, if nothing was delivered
    Given the gasoline volume of tank "regular" of decay test "after" is 3500 gal
    When the last delivery of decay test "after" is <delivery>
    And the throughput is <throughput>
    Then "throughput-fits-the-inventory" is <outcome>

    Examples:
      | delivery         | throughput | outcome              |
      | 2026-04-06 09:00 | 3000 gal   | met                  |
      | 2026-04-06 09:00 | 3001 gal   | left to a reviewer   |
      | 2026-04-07 12:00 | 13000 gal  | met                  |
      | 2026-04-07 12:00 | 13001 gal  | a doubt that matters |
      | 2026-04-07 12:00 | 30000 gal  | left to a reviewer   |
      | 2026-04-07 12:00 | 30001 gal  | not applicable       |
      | 2026-04-07 12:01 | 13001 gal  | not applicable       |
