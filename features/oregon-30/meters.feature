Feature: Cross-checks on a vent's meter
  The loading displaces 400 ft3. The vent lets out 10 ft3, and could let out 30 more before the test fails.

  Background:
    Given the passing example
    And the test is of one loading and one vent, with these readings:
      | time             | meter reading (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 09:00 | 0.0                 |                               |                  |                  |
      | 2026-05-12 09:02 | 2.0                 |                               |                  |                  |
      | 2026-05-12 09:04 | 4.0                 |                               |                  |                  |
      | 2026-05-12 09:06 | 6.0                 |                               |                  |                  |
      | 2026-05-12 09:08 | 8.0                 |                               |                  |                  |
      | 2026-05-12 09:10 | 10.0                |                               |                  |                  |
      | 2026-05-12 09:30 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-05-12 09:50 | 10.0                | 40                            | 68               | 0.1              |
      | 2026-05-12 10:10 | 10.0                | 40                            | 68               | 0.1              |

  Scenario Outline: Cross-check: The volume follows from the meter, but for rounding
    When the meter read 0.00, 2.00, 4.00, 6.00, 8.00 and <metered> ft3
    And the volume discharged is <stated>
    Then "vent-volume-supported" is <outcome>

    Examples:
      | metered | stated       | outcome              |
      | 11.65   | 0.3 m3       | left to a reviewer   |
      | 10.09   | 10.0 ft3     | met                  |
      | 9.91    | 10.0 ft3     | met                  |
      | 10.95   | 10 ft3       | met                  |
      | 10.10   | 10.0 ft3     | a note               |
      | 10.00   | 12.0 ft3     | a note               |
      | 11.00   | 10 ft3       | a doubt that matters |
      | 20.00   | 2.0 ft3      | a doubt that matters |
      | 10.00   | not recorded | missing              |

  Scenario Outline: Cross-check: Air drawn in does not offset vapor that left
    Given the vent's pressure afterward was -0.5 inH2O
    And the meter reading of reading 9 is 6.0 ft3
    When the volume discharged is <stated>
    Then "vent-volume-supported" is <outcome>

    Examples:
      | stated   | outcome              |
      | 10.0 ft3 | met                  |
      | 6.0 ft3  | a doubt that matters |

  Scenario Outline: Cross-check: A meter may roll over, in either direction
    When the meter read <first>, <second>, 2.0, 4.0, 6.0 and <last> ft3
    And the volume discharged is <stated>
    Then "vent-volume-supported" is <outcome>

    Examples:
      | first   | second | last   | stated     | outcome |
      | 98.0    | 0.0    | 8.0    | 10.0 ft3   | met     |
      | 998.0   | 0.0    | 8.0    | 10.0 ft3   | met     |
      | 9998.0  | 0.0    | 8.0    | 10.0 ft3   | met     |
      | 99998.0 | 0.0    | 8.0    | 10.0 ft3   | met     |
      | 9998.0  | 0.0    | 9997.0 | 8.0 ft3    | met     |
      | 50.1    | 0.0    | 8.0    | 57.9 ft3   | met     |
      | 50.0    | 0.0    | 8.0    | 8.0 ft3    | met     |
      | 100.0   | 0.5    | 8.0    | 7.5 ft3    | met     |
      | 0.0     | 1.0    | 916.0  | 6.0 ft3    | met     |
      | 0.0     | 1.0    | 915.0  | 915.0 ft3  | met     |
      | 0.0     | 1.0    | 1000.0 | 1000.0 ft3 | met     |

  Scenario: Cross-check: A dial of another size is given in the record
    Given the meter read 3530.0, 1.0, 3.0, 5.0, 7.0 and 9.0 ft3
    When the reading at which the meter rolls over is 3531.0 ft3
    Then "vent-volume-supported" is met

  Scenario: Cross-check: Only a leap of over ten elevenths of the dial is taken as rolling back
    Given the reading at which the meter rolls over is 1100.0 ft3
    When the meter read 0.0, 0.0, 0.0, 0.0, 0.0 and 1000.0 ft3
    And the volume discharged is 1000.0 ft3
    Then "vent-volume-supported" is met

  Scenario Outline: Cross-check: The volume may be corrected for the analyzer's sample
    Given the vent let out 30.0 ft3
    And the volume discharged is 19.0 ft3
    When the volume drawn by the analyzer is <sample>
    Then "vent-volume-supported" is <volume>
    And "sample-volume-credible" is <outcome>

    Examples:
      | sample         | volume               | outcome              |
      | 11.6 ft3       | met                  | met                  |
      | 10.0 ft3       | a doubt that matters | met                  |
      | 11.7 ft3       | met                  | a doubt that matters |
      | not applicable | a doubt that matters | not applicable       |

  Scenario Outline: Cross-check: An analyzer draws up to ten cubic feet an hour
    Given reading 9 was taken at 10:12
    When the volume drawn by the analyzer is <sample>
    Then "sample-volume-credible" is <outcome>

    Examples:
      | sample   | outcome |
      | 12.0 ft3 | met     |
      | 12.1 ft3 | a note  |

  Scenario Outline: Cross-check: Readings entered in reverse are not air drawn in
    Given the meter read 60.0, 48.0, 36.0, 24.0, 12.0 and 0.0 ft3
    And the volume discharged is 0 ft3
    And the vent's average concentration was <vapor>
    When the vent's pressure afterward was <vent>
    And the final gauge pressure is <tank>
    Then "meter-direction" is <outcome>

    Examples:
      | vent        | tank        | vapor  | outcome              |
      | 0.1 inH2O   | 0.5 inH2O   | 20 %   | a doubt that matters |
      | -0.1 inH2O  | 0 inH2O     | 20 %   | a doubt that matters |
      | 0.05 inH2O  | -1 inH2O    | 20 %   | a doubt that matters |
      | -0.11 inH2O | 0.5 inH2O   | 40 %   | met                  |
      | 0 inH2O     | -0.05 inH2O | 20 %   | met                  |
      | 0 inH2O     | -0.05 inH2O | 20.1 % | a doubt that matters |

  Scenario Outline: Cross-check: A meter does not fall while the vent is under pressure
    Given the meter read 0.0, 4.0, 8.0, <fourth>, 9.0 and 10.0 ft3
    When the vent's pressure was 1 inH2O until 09:04 and <pressure> until 09:10
    Then "meter-direction" is <outcome>

    Examples:
      | fourth | pressure   | outcome            |
      | 7.9    | 1 inH2O    | met                |
      | 5.0    | 0 inH2O    | met                |
      | 7.8    | 1 inH2O    | left to a reviewer |
      | 5.0    | 0.05 inH2O | left to a reviewer |

  Scenario: Cross-check: A tank may breathe in as much as it let out
    When the meter read 0.0, 4.0, 8.0, 6.0, 2.0 and 0.0 ft3
    Then "meter-direction" is met

  Scenario Outline: Cross-check: A meter that stops is judged by the pressure
    Given the meter read 0.0, 5.0, 10.0, 10.0, 10.0 and 10.0 ft3
    When the vent's pressure was <running> until 09:04 and <stopped> until 09:10
    Then "meter-kept-turning" is <outcome>

    Examples:
      | running   | stopped    | outcome              |
      | 1.0 inH2O | 3.0 inH2O  | a doubt that matters |
      | 1.0 inH2O | 0.81 inH2O | a doubt that matters |
      | 0.1 inH2O | 0.05 inH2O | a doubt that matters |
      | 1.0 inH2O | 0.8 inH2O  | met                  |
      | 0.1 inH2O | 0 inH2O    | met                  |

  Scenario Outline: Cross-check: A slight fall in pressure excuses only a stop that hides no failure
    Given the meter read 0.0, 10.0, 20.0, 20.0, 20.0 and 20.0 ft3
    And the volume discharged is 20.0 ft3
    When the vent's pressure was 3.0 inH2O until 09:04 and <stopped> until 09:10
    Then "meter-kept-turning" is <outcome>

    Examples:
      | stopped    | outcome              |
      | 2.7 inH2O  | met                  |
      | 2.71 inH2O | a doubt that matters |

  Scenario Outline: Cross-check: Without pressures, a stop matters if it could hide a failure
    When the meter read 0.0, 8.0, <volume>, <volume>, <volume> and <volume> ft3
    And the volume discharged is <volume> ft3
    Then "meter-kept-turning" is <outcome>

    Examples:
      | volume | outcome              |
      | 16.0   | met                  |
      | 16.1   | a doubt that matters |

  Scenario Outline: Cross-check: In a secondary system the unmeasured gas is taken as the readings show it
    Given the system was called normal after 60 min
    And the kind is secondary
    And the hydrocarbon concentration of every reading is 30 %
    And the hydrocarbon concentration of reading 1 is 0 %
    And the vent's average concentration was 20 %
    When the meter read 0.0, 15.0, <volume>, <volume>, <volume> and <volume> ft3
    And the volume discharged is <volume> ft3
    Then "meter-kept-turning" is <outcome>

    Examples:
      | volume | outcome            |
      | 29.0   | met                |
      | 30.0   | left to a reviewer |

  Scenario Outline: Cross-check: The longest stop is judged, by the readings within it
    Given the meter read 0.0, 5.0, 5.0, 10.0, 10.0 and 10.0 ft3
    And the vent's pressure was 1.0 inH2O until 09:04 and 1.0 inH2O until 09:10
    When the pressure of reading <number> is <pressure>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | number | pressure  | outcome            |
      | 3      | 0.1 inH2O | left to a reviewer |
      | 4      | 0.1 inH2O | left to a reviewer |
      | 6      | 0.1 inH2O | met                |

  Scenario: Cross-check: One pressure on each side of the stop is enough
    Given the meter read 0.0, 5.0, 10.0, 10.0, 10.0 and 10.0 ft3
    And the pressure of reading 3 is 1.0 inH2O
    When the pressure of reading 6 is 1.0 inH2O
    Then "meter-kept-turning" is left to a reviewer

  Scenario: Cross-check: A meter that stops with the loading has not stopped in it
    When the vent's pressure was 1.0 inH2O until 09:04 and 1.0 inH2O until 09:10
    Then "meter-kept-turning" is met
    And the reason mentions "did not stop"

  Scenario: Cross-check: A permit's stricter limit leaves less to spare
    Given the meter read 0.0, 5.0, 10.0, 10.0, 10.0 and 10.0 ft3
    When the permit limits the control efficiency to at least 95 %
    Then "meter-kept-turning" is a doubt that matters

  Scenario Outline: Cross-check: A valve that closed leaves other signs
    Given the meter read 0.0, 10.0, 20.0, 20.0, 20.0 and 20.0 ft3
    And the volume discharged is 20.0 ft3
    When the vent's pressure afterward was <vent>
    And the final gauge pressure is <tank>
    Then "meter-kept-turning" is <outcome>

    Examples:
      | vent       | tank       | outcome              |
      | -0.2 inH2O | 2 inH2O    | met                  |
      | 0.11 inH2O | 0.11 inH2O | met                  |
      | 2 inH2O    | 1 inH2O    | met                  |
      | 0.1 inH2O  | 0.1 inH2O  | a doubt that matters |
      | 2 inH2O    | 1.1 inH2O  | a doubt that matters |

  Scenario Outline: Cross-check: A flow that dies away is no jam
    Given the volume discharged is 30.0 ft3
    When the meter read 0.0, 15.0, <third>, 30.0, 30.0 and 30.0 ft3
    Then "meter-kept-turning" is <outcome>

    Examples:
      | third | outcome              |
      | 26.9  | met                  |
      | 27.0  | a doubt that matters |

  Scenario Outline: Cross-check: A slow meter may stand for a few of its digits
    Given the vent's pressure was 1.0 inH2O until 09:04 and 1.0 inH2O until 09:10
    When the meter read 0.00, 0.01, 0.02, <volume>, <volume> and <volume> ft3
    Then "meter-kept-turning" is <outcome>

    Examples:
      | volume | outcome            |
      | 0.02   | met                |
      | 0.05   | left to a reviewer |

  Scenario: Cross-check: A vent that opens late has not stopped
    When the meter read 0.0, 0.0, 0.0, 0.0, 15.0 and 30.0 ft3
    Then "meter-kept-turning" is met
    And the reason mentions "did not stop"

  Scenario: Cross-check: A fine meter's small fall is seen
    Given the vent's pressure was 1 inH2O until 09:04 and 1 inH2O until 09:10
    When the meter read 0.00, 4.00, 8.00, 7.95, 9.00 and 10.00 ft3
    Then "meter-direction" is a note

  Scenario Outline: Cross-check: With no pressure on record, only the tank's can show a vacuum
    Given only the first 6 readings are kept
    And the meter read 60.0, 48.0, 36.0, 24.0, 12.0 and 0.0 ft3
    And the vent's average concentration was 10 %
    When the final gauge pressure is <tank>
    Then "meter-direction" is <outcome>

    Examples:
      | tank       | outcome            |
      | 0.5 inH2O  | left to a reviewer |
      | -0.5 inH2O | met                |

  Scenario Outline: Cross-check: The loadings followed one another
    When a second loading began <delay> later
    Then "loadings-distinct" is <outcome>

    Examples:
      | delay  | outcome            |
      | 10 min | met                |
      | 9 min  | left to a reviewer |
