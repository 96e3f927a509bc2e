Feature: Our own checks of a vent's meter, near their limits
  Each short log has a reading a minute from 10:00, written as the meter's total in ft3 at a pressure in inH2O.

  Background:
    Given the passing example

  Scenario Outline: Cross-check: A level pressure near the setting counts over a whole minute of the transfer
    Given the valve's opening pressure is 2 inH2O
    And the transfer ended at 10:03
    And the log reads 0.00 at 1, 0.00 at 1.8, 0.00 at 1.85, 0.00 at 1
    And the time of reading 4 is 2026-05-12 10:05
    When the time of reading 3 is 2026-05-12 <time>
    Then "meter-moved" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:01:59 | not applicable     |
      | 10:02:30 | left to a reviewer |
      | 10:02:31 | not applicable     |

  Scenario Outline: Cross-check: A meter may slow once the transfer could have ended
    Given the transfer ended at 10:04
    And the log reads <log>
    When the time of reading 4 is 2026-05-12 <time>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | log                                              | time     | outcome            |
      | 0.00 at 3, 2.00 at 3, 4.00 at 3, 4.00 at 3       | 10:03:30 | left to a reviewer |
      | 0.00 at 3, 2.00 at 3, 4.00 at 3, 4.00 at 3       | 10:03:31 | met                |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.5, 4.79 at 2.101 | 10:03:30 | left to a reviewer |
      | 0.00 at 2, 2.00 at 2, 4.00 at 2.5, 4.79 at 2.101 | 10:03:31 | met                |

  Scenario Outline: Cross-check: Flow begins at a quarter of the highest, and may begin slowly
    When the log reads <log>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | log                                            | outcome            |
      | 0.00 at 3, 0.50 at 3, 0.50 at 3, 2.50 at 3     | left to a reviewer |
      | 0.00 at 3, 0.49 at 3, 0.49 at 3, 2.49 at 3     | met                |
      | 0.00 at 3, 0.60 at 3, 2.60 at 3, 4.60 at 3     | met                |
      | 0.00 at 2.4, 0.60 at 2.2, 2.60 at 2, 4.60 at 2 | met                |

  Scenario: Cross-check: A valve may shut and reopen while the pressure rises
    When the log reads 0.00 at 2, 2.00 at 2.3, 2.00 at 2.4, 4.00 at 2.4
    Then "meter-kept-turning" is met

  Scenario: Cross-check: A slowing within the last digits does not taint the minute after it
    When the log reads 0.00 at 3, 0.10 at 3, 0.13 at 3, 0.13 at 2
    Then "meter-kept-turning" is met

  Scenario: Cross-check: Small steps add up to a copy too
    Given the log reads 0.00 at 1, 0.10 at 1, 0.20 at 1, 0.21 at 1
    When vent "tank vent" is copied as "second"
    Then "readings-copied" is left to a reviewer
