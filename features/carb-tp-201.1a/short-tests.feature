Feature: Tests that are over very soon

  Background:
    Given the passing example

  Scenario Outline: 6.1: The check after a short test is the second check, if it is another one
    Given the transfer ended at <end>
    And only the first <count> readings are kept
    When the field checks are:
      | time               |
      | 2026-05-12 10:00   |
      | 2026-05-12 <later> |
    Then "two-hour-check" is <outcome>

    Examples:
      | end   | count | later | outcome            |
      | 10:03 | 13    | 10:04 | met                |
      | 10:00 | 1     | 14:00 | left to a reviewer |

  Scenario: 8.1.1(9): Readings may begin and end within the minutes that the transfer is timed to
    Given only the first 31 readings are kept
    When the reading of 10:00 was lost
    Then "readings-span-transfer" is left to a reviewer

  Scenario: 6.1: A check in the last minute of the test may be the one after it
    When the time of the last check of analyzer "HC-1" is 2026-05-12 11:07:01
    Then "analyzer-checks" is met

  Scenario: 5.1: Until the record has a test point, no instrument is taken for a spare
    When there are no vents
    Then "meter-design" is met
