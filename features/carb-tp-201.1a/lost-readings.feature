Feature: Readings at a vent that are lost or unreadable
  The transfer runs from 10:00 to 10:08, and the readings until 11:08.

  Background:
    Given the passing example

  Scenario Outline: 8.1.1(9): Short gaps may take up a quarter of the transfer
    Given four single readings were lost in the transfer
    When the reading of <due> was taken at <time>
    Then "transfer-interval" is <outcome>

    Examples:
      | due      | time       | outcome            |
      | 10:06:15 | 10:06:16.5 | left to a reviewer |
      | 10:05:15 | 10:05:16   | violated           |

  Scenario: 8.1.1(9): A long gap goes to a reviewer if a reading in it was taken but is unreadable
    Given the reading of 10:04:15 was lost
    And the reading of 10:04:30 was lost
    When the hydrocarbon concentration at 10h04 read -9999 %
    Then "transfer-interval" is left to a reviewer

  Scenario: 8.1.1(12): A long gap after the transfer goes to a reviewer if a reading in it is unreadable
    Given the reading of 10:18 was lost
    When the hydrocarbon concentration at 10h23 read -9999 %
    Then "after-interval" is left to a reviewer

  Scenario Outline: 8.1.1(12): Two single readings may be lost after the transfer
    Given the readings of 10:18 and 10:33 were lost
    When <change>
    Then "after-interval" is <outcome>

    Examples:
      | change                                     | outcome            |
      | the reading of 10:48 was taken at 10:48:30 | left to a reviewer |
      | the reading of 10:48 was lost              | violated           |
      | the reading of 10:23 was taken at 10:24:00 | left to a reviewer |
      | the reading of 10:23 was taken at 10:24:01 | violated           |

  Scenario Outline: 8.1.1(12): Any number of readings may be a minute late
    Given the reading of 10:18 was taken at 10:19
    And the reading of 10:33 was taken at 10:34
    When the reading of 10:48 was taken at <time>
    Then "after-interval" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:49:00 | left to a reviewer |
      | 10:49:01 | violated           |

  Scenario Outline: 8.1.1(12): No reading is due once the hour is all but over
    Given the reading of 11:08 was taken at <time>
    When the last reading is copied
    And the time of the last reading is 2026-05-12 11:13
    Then "after-interval" is <outcome>

    Examples:
      | time     | outcome            |
      | 11:07:00 | met                |
      | 11:06:59 | left to a reviewer |

  Scenario Outline: 8.1.1(9): One reading in fifty may be unreadable
    Given the vent was read every second until <end>
    When the hydrocarbon concentration of reading 10 is -9999 %
    And the hydrocarbon concentration of reading 20 is -9999 %
    And the hydrocarbon concentration of reading 30 is -9999 %
    Then "readings-readable" is <outcome>

    Examples:
      | end      | outcome        |
      | 10:02:29 | violated       |
      | 10:02:28 | not applicable |

  Scenario Outline: 8.1.1(9): It takes two complete readings to pass over another
    Given the transfer began at 09:59
    And only the first <count> readings are kept
    And the time of reading 2 is 2026-05-12 10:00:00
    When the hydrocarbon concentration of reading 2 is -9999 %
    Then "readings-readable" is <outcome>

    Examples:
      | count | outcome        |
      | 3     | violated       |
      | 2     | not applicable |
