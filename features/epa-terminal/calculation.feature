Feature: The emission rate and the other results

  Background:
    Given the "round" example

  Scenario: 60.503(c)(3): 1.83 x 360 scm x 5,000 ppm is 3,294 g, over 329,400 L
    Then the emission rate is 10.000 mg/L
    And the organic compounds emitted is 3.2940000 kg
    And the total exhaust volume is 360.00 scm
    And the highest loading pressure is 12.0 inH2O
    And the highest three-hour average is left out
    And the verdict is accepted

  Scenario: 60.503(c)(3): Butane is 2.41 / 1.83 times as dense
    When the calibration compound is butane
    Then the emission rate is 13.169399 mg/L

  Scenario: 60.503(c)(3): An approved compound is taken at its own density
    Given an approval of "calibration-compound" is dated 2026-05-01
    When the calibration compound is other
    And the density of the compound is 915000 mg/scm
    Then the emission rate is 5.000 mg/L

  Scenario: 60.503(c)(3): 10 mg/L x 1.02 x 293.15 / 303.15 x (740 + 10) / 760
    When the meter counted 5 m3 in each interval, at 30 degC and 10 mmHg
    And the calibration coefficient is 1.02
    And the barometer at the start is 738 mmHg
    And the barometer at the end is 742 mmHg
    Then the emission rate is 9.7337 mg/L

  Scenario: 60.503(c)(4): A stated standard volume is not corrected again
    When the metered volume of every interval is 9 m3
    And the calibration coefficient is 1.02
    Then the emission rate is 10.000 mg/L

  Scenario: 60.503(c)(5): A combustor's exhaust is not taken from a meter or a log
    Given the rack is under "subpart-xxa" with a combustion processor
    When the meter counted 50 m3 in each interval, at 20 degC and 0 mmHg
    And the exhaust log is the file "round-log.csv"
    Then the emission rate is withheld
    And the tester is asked for the standard volume of interval 1

  Scenario: 60.503(c)(4): Intervals from outside the test are left out
    When the table reads 90000 ppm and 5 scm from 05:50 to 05:55
    And the table also reads 5000 ppm and 5 scm from 06:00 to 11:55
    And the table also reads 90000 ppm and 5 scm from 12:00 to 12:05
    Then the emission rate is 10.000 mg/L

  Scenario Outline: 60.503(c)(4): An interval counts if its middle is within the test
    Given a reviewer overrules "five-minute-intervals"
    When the table reads 5000 ppm and 5 scm from <first> to <first>
    And the table also reads 5000 ppm and 5 scm from 06:00 to 11:55
    And the table also reads 5000 ppm and 5 scm from <last> to <last>
    Then the total exhaust volume is <volume>
    And "every-interval" is met

    Examples:
      | first    | last     | volume  |
      | 05:57:30 | 11:57:30 | 370 scm |
      | 05:57:29 | 11:57:31 | 360 scm |

  Scenario Outline: 60.503(c)(4): A table may give the times of the intervals' ends
    When the table reads 5000 ppm and 5 scm from <first> to <last>
    And the tester attests that the table gives the time at which each interval ends
    Then "every-interval" is met
    And the emission rate is 10.000 mg/L

    Examples:
      | first    | last     |
      | 06:05    | 12:00    |
      | 06:02:30 | 11:57:30 |
      | 06:07:29 | 12:02:29 |

  Scenario Outline: 60.503(c)(4): With its delay allowed for, the log pairs 2.5 scm with 4,000 ppm and 7.5 with 6,000
    Given the raw log stands in place of the table
    When the system response time is <delay>
    Then the emission rate is <rate>
    And the total exhaust volume is 360.00 scm
    And the verdict is accepted

    Examples:
      | delay | rate         |
      | 60 s  | 11.0000 mg/L |
      | 0 s   | 10.5925 mg/L |

  Scenario: 60.503(c)(1): Two days are pooled: (3,294 + 1,317.6) g over 658,800 L
    When a second period began 24 h after the first
    And the next day's exhaust held 2000 ppm
    And a reviewer accepts "analyzer-moving"
    Then the emission rate is 7.000 mg/L

  Scenario: 60.501a: The highest mean of 36 intervals is (24 x 3,000 + 12 x 9,000) / 36
    Given the rack is under "subpart-xxa" with a recovery processor
    When the table reads 3000 ppm and 5 scm from 06:00 to 10:55
    And the table also reads 9000 ppm and 5 scm from 11:00 to 11:55
    And a reviewer accepts "analyzer-moving"
    Then the highest three-hour average is 5000 ppm
    And the emission rate is left out

  Scenario: 60.501a: Intervals with no reading are passed over, and noise under zero counts as zero
    Given only a log of the concentration is given, under subpart XXa
    And a reviewer accepts "analyzer-moving"
    And a reviewer accepts "analyzer-alive"
    And a reviewer accepts "log-unbroken"
    When the log reads 3600 ppm every 1 min from 06:00 to 07:29
    And the log also reads -10 ppm every 1 min from 09:00 to 12:00
    Then the highest three-hour average is 1800.00 ppm

  Scenario Outline: 60.503a(c)(8): The lowest three hours of loading give (1,300 + 1,300 + 1,450) / 3
    Given the rack is under "subpart-xxa" with a combustion processor
    And the tester denies that the combustor is monitored as a flare is, and not by its temperature
    And the standard volume of every interval is 50 scm
    And loading "a" took 164700 L from 06:00 to 08:10
    And loading "b" took 164700 L from <start> to 12:00
    When the combustion temperature of every interval is 1300 degF
    And the combustion temperature of interval "2026-06-09 06:00" is 4900 degF
    And the combustion temperature of interval "2026-06-09 08:10" is 100 degF
    And the combustion temperature of interval "2026-06-09 08:50" is 100 degF
    And the combustion temperature of interval "2026-06-09 08:55" is 1750 degF
    And the combustion temperature of interval "2026-06-09 11:00" is 4900 degF
    Then the operating limit for the combustion temperature is 1350.0 degF

    Examples:
      | start    |
      | 08:55    |
      | 08:59:57 |

  Scenario Outline: Examples: Each has its verdict
    Given the "<name>" example
    Then the verdict is <verdict>

    Examples:
      | name                  | verdict  |
      | passing               | accepted |
      | passing-xxa-combustor | accepted |
      | passing-xxa-recovery  | accepted |
      | over-the-limit        | failed   |
      | leak-and-drift        | invalid  |

  Scenario: 60.503(c)(4): An interval with no reading takes the mean, (76,000 + 70 x 4,000) / 71
    Given the intervals are not recorded
    And the system response time is 0 s
    And a reviewer accepts "analyzer-moving"
    And a reviewer accepts "log-unbroken"
    When the exhaust log is the file "late-log.csv"
    Then the emission rate is 10.0282 mg/L

  Scenario: 60.501a: An interval with a single reading counts: (76,000 + 35 x 4,000) / 36
    Given the intervals are not recorded
    And the system response time is 0 s
    And a reviewer accepts "analyzer-moving"
    And a reviewer accepts "log-unbroken"
    When the exhaust log is the file "late-log.csv"
    And the rack is under "subpart-xxa" with a recovery processor
    Then the highest three-hour average is 6000 ppm

  Scenario Outline: 60.503a(c)(8): An interval belongs to the hour that holds its middle
    Given the rack is under "subpart-xxa" with a combustion processor
    And the tester denies that the combustor is monitored as a flare is, and not by its temperature
    And the standard volume of every interval is 50 scm
    And loading "a" took 164700 L from 06:00 to 09:00
    And loading "b" took 164700 L from 09:00 to 11:57
    And the combustion temperature of every interval is 1300 degF
    And the combustion temperature of interval "2026-06-09 06:00" is 2500 degF
    And the combustion temperature of interval "2026-06-09 06:55" is 100 degF
    When the start of period "first" is 2026-06-09 05:57:<second>
    And the end of period "first" is 2026-06-09 11:57:<second>
    Then the operating limit for the combustion temperature is <limit>

    Examples:
      | second | limit       |
      | 30     | 1266.7 degF |
      | 31     | 1300.0 degF |

  Scenario: 60.503a(c)(6): If butane is allowed, the three-hour average is still given as propane
    Given the rack is under "subpart-xxa" with a recovery processor
    And the calibration compound is butane
    And the exhaust held 4575 ppm throughout
    When a reviewer overrules "calibration-compound"
    Then the highest three-hour average is 6025 ppm
    And the verdict is failed

  Scenario Outline: 60.503(c)(4): Rows of one minute that are allowed do not stand for five
    Given the table has a row for each minute from 06:00 to <last>
    When a reviewer overrules "five-minute-intervals"
    Then "every-interval" is <outcome>

    Examples:
      | last  | outcome              |
      | 07:11 | a doubt that matters |
      | 11:52 | left to a reviewer   |
      | 11:53 | met                  |

  Scenario: 60.502a(b)(2): No ruling makes a three-hour average of two hours
    Given the rack is under "subpart-xxa" with a recovery processor
    And only the first 24 intervals are kept
    When a reviewer overrules "three-hours"
    Then the highest three-hour average is withheld

  Scenario: 60.503(c)(4): A gap in the meter's log is named by its time
    Given the raw log stands in place of the table
    When the logged meter stood still from 06:00 to 11:00
    Then "some-exhaust" is missing
    And the reason mentions "the meter dial falls, or is not logged, in the block from 2026-06-09 11:00"
