Feature: Our own checks of a vent's analyzer, near their limits
  The analyzer has a range of 50 percent, and 45 percent is the highest concentration expected.

  Background:
    Given the passing example

  Scenario Outline: Cross-check: A stuck concentration matters only while gas flows out
    Given the vent reads 26.9 % for 2 minutes
    And the meter total of every reading is 840.00 ft3
    When the meter total of the last reading is <total>
    Then "analyzer-not-stuck" is <outcome>

    Examples:
      | total      | outcome            |
      | 840.00 ft3 | met                |
      | 840.01 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: It takes two minutes and eight readings to show a stuck analyzer
    Given the vent reads 26.9 % for 2 minutes
    And the reading of 10:00:30 was lost
    When <change>
    Then "analyzer-not-stuck" is <outcome>

    Examples:
      | change                                     | outcome            |
      | the reading of 10:02 was taken at 10:02:00 | left to a reviewer |
      | the reading of 10:02 was taken at 10:01:59 | met                |
      | the reading of 10:01 was lost              | met                |

  Scenario Outline: Cross-check: A level concentration is suspect if it is credible, but well under the peak
    Given only the first 10 readings are kept
    When the hydrocarbon concentration of every reading is <level>
    And the hydrocarbon concentration of the last reading is 40 %
    Then "analyzer-not-stuck" is <outcome>

    Examples:
      | level  | outcome            |
      | 36 %   | met                |
      | 35.9 % | left to a reviewer |
      | 1 %    | left to a reviewer |
      | 0.99 % | met                |

  Scenario Outline: Cross-check: Even the peak is suspect if it lasts over half an hour
    Given only the first 37 readings are kept
    And the hydrocarbon concentration of every reading is 36 %
    When the reading of 10:28 was taken at <time>
    Then "analyzer-not-stuck" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:30:00 | met                |
      | 10:30:01 | left to a reviewer |

  Scenario Outline: Cross-check: Ten different concentrations are enough to show a copy
    Given only the first <count> readings are kept
    And vent "tank vent" is copied as "second"
    When the analyzer of vent "second" is HC-2
    Then "concentrations-copied" is <outcome>

    Examples:
      | count | outcome            |
      | 10    | left to a reviewer |
      | 9     | not applicable     |

  Scenario: Cross-check: A single vent's concentrations have no others to be copied from
    Then "concentrations-copied" is not applicable

  Scenario Outline: Cross-check: If the peak is a quarter of that expected, leaner gas is no fault
    When a first minute of 1.00 cubic feet, and two more, read 10, 10, 10 and <peak>
    Then "vent-concentration" is <outcome>

    Examples:
      | peak  | outcome            |
      | 11.25 | met                |
      | 11.24 | left to a reviewer |

  Scenario: Cross-check: Lean gas is credible where it is expected, on a range that suits it
    Given the range of analyzer "HC-1" is 1 %
    And the highest expected concentration is 0.1 %
    When the hydrocarbon concentration of every reading is 0.05 %
    Then "vent-concentration" is met

  Scenario Outline: Cross-check: Once the gas is half as rich as its peak, it does not turn lean again
    Given the transfer ended at 10:00:30
    When a first minute of 1.00 cubic feet, and two more, read <first>, <second>, 40 and 40
    Then "vent-concentration" is <outcome>

    Examples:
      | first | second | outcome            |
      | 20    | 11.9   | left to a reviewer |
      | 19.9  | 11.9   | met                |
      | 20    | 12     | met                |

  Scenario Outline: Cross-check: After a sudden fall, only the gas of the transfer is doubted
    Given a first minute of 1.00 cubic feet, and two more, read 40, 27.9, 27.9 and 27.9
    And the meter total of reading 3 is 1.10 ft3
    When the transfer ended at <end>
    Then "vent-concentration" is <outcome>

    Examples:
      | end      | outcome            |
      | 10:02:00 | met                |
      | 10:02:01 | left to a reviewer |

  Scenario Outline: Cross-check: A reading at the top of the range may hide richer gas, even after an overruling
    Given the highest expected concentration is 50 %
    And a reviewer overrules "analyzer-range-top"
    When the hydrocarbon concentration at 10h08 read <peak>
    Then "peak-as-expected" is <outcome>

    Examples:
      | peak   | outcome              |
      | 49.9 % | met                  |
      | 50 %   | a doubt that matters |
