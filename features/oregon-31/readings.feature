Feature: When a vent is read
  The loading runs from 09:00 to 09:10.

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

  Scenario Outline: 4.4.7: Each gas meter was read by the start of the loading
    When reading 1 was taken at <time>
    Then "initial-meter-reading" is <outcome>

    Examples:
      | time     | outcome            |
      | 09:00:12 | met                |
      | 09:00:13 | left to a reviewer |
      | 09:01:00 | left to a reviewer |
      | 09:01:01 | violated           |

  Scenario Outline: 4.4.9: Each vent's readings run forward in time
    When reading 2 was taken at <time>
    Then "readings-in-order" is <outcome>

    Examples:
      | time     | outcome  |
      | 09:00:00 | met      |
      | 08:59:59 | violated |

  Scenario Outline: 4.4.9: Two minutes are met within a tenth, or one tick of the clock
    When reading 2 was taken at <second>
    And reading 3 was taken at <third>
    Then "meter-interval" is <outcome>

    Examples:
      | second   | third | outcome            |
      | 09:02:12 | 09:04 | met                |
      | 09:03    | 09:04 | met                |
      | 09:02:13 | 09:04 | left to a reviewer |
      | 09:04:00 | 09:05 | left to a reviewer |
      | 09:04:01 | 09:05 | violated           |

  Scenario Outline: 4.4.9: A coarse clock does not excuse reading too seldom throughout
    Given reading 4 was taken at 09:07
    And reading 5 was taken at 09:10
    When reading 6 was taken at <time>
    And the end of the first loading is 2026-06-09 <time>
    Then "meter-interval" is <outcome>

    Examples:
      | time  | outcome            |
      | 09:12 | met                |
      | 09:13 | left to a reviewer |

  Scenario Outline: 4.4.12: Twenty minutes are met within a tenth
    When reading 7 was taken at <time>
    Then "follow-up-interval" is <outcome>

    Examples:
      | time     | outcome            |
      | 09:32:00 | met                |
      | 09:32:01 | left to a reviewer |
      | 09:40:00 | left to a reviewer |
      | 09:40:01 | violated           |

  Scenario Outline: 4.4.12: A reading that is due needs its concentration, temperature and pressure
    When the <figure> of reading <number> is not recorded
    Then "follow-up-interval" is <outcome>

    Examples:
      | figure                    | number | outcome |
      | temperature               | 9      | missing |
      | hydrocarbon concentration | 7      | missing |
      | pressure                  | 8      | missing |

  Scenario Outline: 4.4.12: Further readings of the meter alone do not stand in for full ones
    Given the readings also include:
      | time             | meter reading (ft3) |
      | 2026-06-09 10:15 | 10.0                |
    And the temperature of reading 7 is not recorded
    And reading 7 was taken at 09:15
    And reading 9 was taken at 09:50
    And the hydrocarbon concentration of reading 10 is 40 %
    And the temperature of reading 10 is 68 °F
    And the pressure of reading 10 is 0.1 inH2O
    When reading 8 was taken at <time>
    Then "follow-up-interval" is <outcome>

    Examples:
      | time     | outcome |
      | 09:32:00 | met     |
      | 09:32:01 | missing |

  Scenario Outline: 4.4.12: A last reading of the meter alone may follow the last full one
    Given the readings also include:
      | time             | meter reading (ft3) |
      | 2026-06-09 10:15 | 10.0                |
    When reading 9 was taken at <time>
    Then "follow-up-interval" is <outcome>

    Examples:
      | time     | outcome |
      | 10:08:00 | met     |
      | 10:07:59 | missing |

  Scenario: 4.4.12: The reading that closes the loading may be of the meter alone
    Given the end of the first loading is 2026-06-09 09:08
    When reading 7 was taken at 09:31
    Then "follow-up-interval" is met

  Scenario: 5.4.12: The loading may end between two readings
    When the end of the first loading is 2026-06-09 09:09
    Then the verdict is accepted

  Scenario Outline: 4.4.12: Each vent was read for long enough afterward
    When reading 9 was taken at <time>
    Then "follow-up-length" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:08:00 | met                |
      | 10:07:59 | left to a reviewer |
      | 10:04:00 | left to a reviewer |
      | 10:03:59 | violated           |

  Scenario Outline: 5.4.9: Readings that are not given are asked for
    When the readings are not recorded
    Then "<rule>" is missing

    Examples:
      | rule                  |
      | initial-meter-reading |
      | readings-in-order     |
      | meter-interval        |
      | follow-up-interval    |
      | follow-up-length      |

  Scenario: 5.5.1: A log that starts early and runs on adds nothing to the loading
    When the readings are:
      | time             | meter reading (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-06-09 06:00 | 50.0                |                               |                  |                  |
      | 2026-06-09 09:00 | 100.0               |                               |                  |                  |
      | 2026-06-09 09:02 | 102.0               |                               |                  |                  |
      | 2026-06-09 09:04 | 104.0               |                               |                  |                  |
      | 2026-06-09 09:06 | 106.0               |                               |                  |                  |
      | 2026-06-09 09:08 | 108.0               |                               |                  |                  |
      | 2026-06-09 09:10 | 109.0               |                               |                  |                  |
      | 2026-06-09 09:30 | 109.5               | 40                            | 68               | 0.1              |
      | 2026-06-09 09:40 | 109.7               |                               |                  |                  |
      | 2026-06-09 09:52 | 109.9               | 40                            | 68               | 0.1              |
      | 2026-06-09 10:10 | 110.0               | 40                            | 68               | 0.1              |
      | 2026-06-09 12:00 | 160.0               |                               |                  |                  |
    Then "vent-volume-supported" is met
    And the verdict is accepted

  Scenario: 4.4.1: No ruling makes a loading with no vents perfect
    Given there are no vents
    When a reviewer overrules "every-vent-measured"
    Then "vents-listed" is missing
    And the control efficiency is withheld

  Scenario: 4.4.1: Each loading lists its vents
    Then "vents-listed" is met
