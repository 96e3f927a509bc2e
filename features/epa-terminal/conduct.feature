Feature: Notice, and the conduct of the test

  Background:
    Given the "round" example

  Scenario Outline: 60.503(e): Flares
    When the type of the vapor processor is <value>
    Then "not-a-flare" is <outcome>

    Examples:
      | value        | outcome  |
      | recovery     | met      |
      | flare        | violated |
      | not recorded | missing  |

  Scenario Outline: 60.8(d): Thirty days of notice
    When the date of notice is <value>
    Then "notice" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-10   | met      |
      | 2026-05-11   | violated |
      | not recorded | missing  |

  Scenario Outline: 63.7(b): Sixty days of notice
    Given the rack is under "subpart-r" with a recovery processor
    When the date of notice is <value>
    Then "notice" is <outcome>

    Examples:
      | value      | outcome  |
      | 2026-04-10 | met      |
      | 2026-04-11 | violated |

  Scenario Outline: 60.8(d): Notice runs to the date first scheduled
    When the date first scheduled is <value>
    Then "notice" is <outcome>

    Examples:
      | value      | outcome  |
      | 2026-05-01 | met      |
      | 2026-04-30 | violated |

  Scenario Outline: 60.8(d): Seven days of notice of a new date
    Given the date first scheduled is 2026-06-01
    When the date of notice of the delay is <value>
    Then "notice-of-delay" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-06-02   | met      |
      | 2026-06-03   | violated |
      | not recorded | missing  |

  Scenario Outline: 60.8(d): Subpart XXa asks for it too
    Given the date first scheduled is 2026-06-01
    When the built-in sets of limits are <value>
    Then "notice-of-delay" is <outcome>

    Examples:
      | value                  | outcome        |
      | subpart-r              | not applicable |
      | subpart-xxa            | missing        |
      | subpart-r, subpart-xx  | missing        |
      | subpart-r, subpart-xxa | missing        |

  Scenario: 60.8(d): An agreed date needs no such notice
    When the date first scheduled is 2026-06-01
    And the tester attests that the agency agreed to the new date
    Then "notice-of-delay" is not applicable

  Scenario Outline: 60.8(a): Within 180 days of startup
    When the date of first startup is <value>
    Then "initial-test-due" is <outcome>

    Examples:
      | value        | outcome        |
      | 2025-12-11   | met            |
      | 2025-12-10   | violated       |
      | not recorded | not applicable |

  Scenario Outline: 60.8(a): Within 60 days of full throughput
    Given the date of first startup is 2026-03-01
    When the date of reaching full throughput is <value>
    Then "initial-test-due" is <outcome>

    Examples:
      | value      | outcome  |
      | 2026-04-10 | met      |
      | 2026-04-09 | violated |

  Scenario Outline: 60.503a(b): A combustor is tested every 60 months
    Given the rack is under "subpart-xxa" with a combustion processor
    When the date of the previous test is <value>
    Then "repeat-test-due" is <outcome>

    Examples:
      | value      | outcome  |
      | 2021-06-09 | met      |
      | 2021-06-08 | violated |

  Scenario Outline: 60.503a(b): A recovery unit is evaluated every 12 months
    Given the rack is under "subpart-xxa" with a recovery processor
    When the date of the previous test is <value>
    Then "repeat-test-due" is <outcome>

    Examples:
      | value      | outcome  |
      | 2025-06-09 | met      |
      | 2025-06-08 | violated |

  Scenario Outline: 60.8(c): Representative operation
    When the tester <value> that the terminal and its processor ran normally, with no malfunction
    Then "representative" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 60.503(c)(1): A period runs forward
    When the end of period "first" is <value>
    Then "periods-in-order" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-09 06:01 | met      |
      | 2026-06-09 06:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 60.503(c)(1): Periods do not overlap
    When a second period began <value> after the first
    Then "periods-in-order" is <outcome>

    Examples:
      | value   | outcome  |
      | 360 min | met      |
      | 359 min | violated |
      | 361 min | met      |

  Scenario Outline: 60.503(c)(1): Six hours
    When the end of period "first" is <value>
    Then "six-hours" is <outcome>

    Examples:
      | value            | outcome            |
      | 2026-06-09 12:00 | met                |
      | 2026-06-09 11:59 | left to a reviewer |
      | 2026-06-09 11:55 | left to a reviewer |
      | 2026-06-09 11:54 | violated           |
      | not recorded     | missing            |

  Scenario Outline: 60.503(c)(1): 300,000 liters
    When the gasoline loaded is <value>
    Then "enough-gasoline" is <outcome>

    Examples:
      | value        | outcome  |
      | 300000 L     | met      |
      | 299999 L     | violated |
      | 79252 gal    | met      |
      | not recorded | missing  |

  Scenario Outline: 60.503a(c)(1): 80,000 gallons
    Given the rack is under "subpart-xxa" with a combustion processor
    When the gasoline loaded is <value>
    Then "enough-gasoline" is <outcome>

    Examples:
      | value     | outcome  |
      | 80000 gal | met      |
      | 79999 gal | violated |
      | 300000 L  | met      |

  Scenario Outline: 60.503(c)(1): Testing goes on that day, or the next
    Given the gasoline loaded is 150000 L
    When a second period began <value> after the first
    Then "enough-gasoline" is <outcome>

    Examples:
      | value | outcome            |
      | 7 h   | met                |
      | 24 h  | met                |
      | 48 h  | left to a reviewer |

  Scenario: 60.503(c)(1): A second period on the first day is no second day
    Given the gasoline loaded is 100000 L
    When a second period began 7 h after the first
    Then "enough-gasoline" is violated

  Scenario Outline: 60.503(c)(1): The second day is a full six hours
    Given the gasoline loaded is 150000 L
    And a second period began 24 h after the first
    When the end of period "second" is <value>
    Then "enough-gasoline" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-10 11:59 | violated |
      | 2026-06-10 12:01 | met      |

  Scenario Outline: 60.503(c)(1): The busiest hours
    When the tester <value> that the test took in the hours of highest throughput
    Then "busiest-hours" is <outcome>

    Examples:
      | value        | outcome        |
      | attests      | met            |
      | denies       | violated       |
      | does not say | not applicable |

  Scenario Outline: 60.503(c)(2): The level of the holder
    Given the tester attests that the processor runs intermittently, from a vapor holder
    When the tester <value> that testing began and ended at one level of the vapor holder
    Then "holder-level" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 60.503(c)(2): Two startups and shutdowns
    Given the tester attests that the processor runs intermittently, from a vapor holder
    When the number of startups and shutdowns is <value>
    Then "holder-cycles" is <outcome>

    Examples:
      | value        | outcome  |
      | 2            | met      |
      | 1            | violated |
      | not recorded | missing  |

  Scenario Outline: 60.503(c)(4): Intervals of five minutes
    When the time of interval 2 is <value>
    Then "five-minute-intervals" is <outcome>

    Examples:
      | value               | outcome  |
      | 2026-06-09 06:04:30 | met      |
      | 2026-06-09 06:04:29 | violated |

  Scenario Outline: 60.503(c)(4): Every interval
    When only the first <value> intervals are kept
    Then "every-interval" is <outcome>

    Examples:
      | value | outcome            |
      | 72    | met                |
      | 71    | left to a reviewer |

  Scenario Outline: 60.503(c)(4): A last part of an interval need not be listed
    When the end of period "first" is <value>
    Then "every-interval" is <outcome>

    Examples:
      | value               | outcome            |
      | 2026-06-09 12:02:29 | met                |
      | 2026-06-09 12:02:30 | left to a reviewer |

  Scenario Outline: 60.503(c)(4): Missing intervals matter if the worst would change the result
    When only the first <kept> intervals are kept
    Then "every-interval" is <weight>

    Examples:
      | kept | weight               |
      | 71   | a note               |
      | 60   | a doubt that matters |

  Scenario: 60.503(c)(4): Without a table or a log, the table is asked for
    When the intervals are not recorded
    Then "five-minute-intervals" is missing
    And "every-interval" is missing
    And the verdict is incomplete

  Scenario Outline: 60.503(c)(4): The response time
    When the tester <value> that the table of intervals allows for the response time
    Then "response-allowed-for" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 60.503(c)(7): All racks
    When the tester <value> that the gasoline is that of all racks on this processor, by the terminal's records
    Then "all-racks" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 60.502a(b)(2): Three hours of whole intervals
    Given only a log of the concentration is given, under subpart XXa
    And the log reads 3000 ppm every 1 min from 06:00 to 09:00
    When the end of period "first" is <value>
    Then "three-hours" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-09 09:00 | met      |
      | 2026-06-09 08:59 | violated |
      | not recorded     | missing  |

  Scenario Outline: 60.503(d)(1): The range of the gauge
    When the full scale is <value>
    Then "gauge-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 500 mmH2O    | met      |
      | 499 mmH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 60.503(d)(1): The precision of the gauge
    When the gauge precision is <value>
    Then "gauge-precision" is <outcome>

    Examples:
      | value        | outcome  |
      | 2.5 mmH2O    | met      |
      | 2.51 mmH2O   | violated |
      | 0.1 inH2O    | met      |
      | 0.101 inH2O  | violated |
      | not recorded | missing  |

  Scenario Outline: 60.503(d): The use of the gauge
    When the tester <value> that the gauge was calibrated, tapped in by the truck, and read every five minutes
    Then "gauge-use" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 60.503(d)(2): Every position
    When the number of loading positions is <value>
    Then "every-position" is <outcome>

    Examples:
      | value        | outcome  |
      | 1            | met      |
      | 2            | met      |
      | 3            | violated |
      | not recorded | missing  |

  Scenario Outline: 60.503(d)(2): Only loadings during the test count
    Given loading "a" took 8000 gal from 07:00 to 07:15
    When loading "b" took 8000 gal from 05:45 to <value>
    Then "every-position" is <outcome>

    Examples:
      | value    | outcome  |
      | 06:00    | violated |
      | 06:00:01 | met      |

  Scenario Outline: 60.8: Without its dates, nothing is known to be in time
    Given the rack is under "subpart-<subpart>" with a recovery processor
    When the <date> is 2026-01-05
    And the test periods are not recorded
    Then "<rule>" is missing

    Examples:
      | subpart | date                      | rule                  |
      | xx      | date of first startup     | initial-test-due      |
      | xxa     | date of the previous test | repeat-test-due       |
      | bbbbbb  | date of notice            | monitor-not-evaluated |
      | bbbbbb  | date of notice            | subpart-bbbbbb-table  |
