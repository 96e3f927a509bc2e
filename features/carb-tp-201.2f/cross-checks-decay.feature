Feature: The decay tests against their own readings and each other

  Background:
    Given the passing example

  Scenario Outline: Cross-check: The final pressure is the last reading
    When the final pressure of decay test "before" is <value>
    Then "final-pressure-recorded" is <outcome>

    Examples:
      | value       | outcome            |
      | 1.509 inH2O | left to a reviewer |
      | 1.51 inH2O  | met                |
      | 1.53 inH2O  | met                |
      | 1.531 inH2O | left to a reviewer |

  Scenario: Cross-check: A final pressure that hides the leak matters
    When the final pressure of decay test "before" is 1.92 inH2O
    Then "final-pressure-recorded" is a doubt that matters

  Scenario Outline: Cross-check: A decay only falls
    When an approved four-minute decay test read <first>, <second>, <third> and <fourth>
    Then "decay-only-falls" is <outcome>

    Examples:
      | first | second | third | fourth | outcome            |
      | 1.97  | 1.95   | 1.92  | 1.94   | met                |
      | 1.97  | 1.95   | 1.92  | 1.941  | left to a reviewer |
      | 1.90  | 1.90   | 1.98  | 1.98   | left to a reviewer |
      | 1.97  | 1.59   | 1.92  | 1.89   | met                |
      | 1.97  | 1.95   | 1.92  | 2.00   | left to a reviewer |
      | 1.97  | 1.95   | 1.92  | 2.01   | met                |

  Scenario: Cross-check: A last reading that rises matters
    When the pressure in decay test "before" ended at 1.92 inH2O
    Then "decay-only-falls" is a doubt that matters
    And the reason mentions "1.54 inH2O"

  Scenario Outline: Cross-check: A decay does not stop part way
    When an approved four-minute decay test read <first>, <second>, <third> and <fourth>
    Then "decay-keeps-falling" is <outcome>

    Examples:
      | first | second | third | fourth | outcome            |
      | 1.915 | 1.915  | 1.915 | 1.9236 | met                |
      | 1.915 | 1.915  | 1.915 | 1.9237 | left to a reviewer |
      | 1.81  | 1.80   | 1.80  | 1.80   | left to a reviewer |
      | 1.81  | 1.81   | 1.81  | 1.80   | left to a reviewer |
      | 1.811 | 1.811  | 1.811 | 1.80   | met                |
      | 1.99  | 1.98   | 1.99  | 1.98   | met                |

  Scenario Outline: Cross-check: A quick early fall may be the gas settling
    Given the pressure in decay test "before" held at <level>
    And the pressure of pressure reading 1 of decay test "before" is 1.99 inH2O
    And the pressure of pressure reading 2 of decay test "before" is 1.98 inH2O
    And the pressure of pressure reading 3 of decay test "before" is 1.97 inH2O
    When the elapsed time of pressure reading 4 of decay test "before" is <time>
    Then "decay-keeps-falling" is <outcome>

    Examples:
      | level        | time    | outcome            |
      | 1.9445 inH2O | 4 min   | met                |
      | 1.944 inH2O  | 4 min   | left to a reviewer |
      | 1.944 inH2O  | 3.9 min | met                |

  Scenario Outline: Cross-check: A reading at the very start shows no fall
    Given an approved four-minute decay test read 1.935, 1.935, 1.935 and 1.935
    When the pressure readings of decay test "before" are:
      | elapsed time (min) | pressure (inH2O) |
      | <first>            | 1.935            |
      | 1                  | 1.935            |
      | 2                  | 1.935            |
      | 3                  | 1.935            |
      | 4                  | 1.935            |
    Then "decay-keeps-falling" is <outcome>

    Examples:
      | first | outcome            |
      | 0     | met                |
      | 0.1   | left to a reviewer |

  Scenario: Cross-check: A gauge that sticks matters
    When the pressure in decay test "before" held at 1.80 inH2O
    Then "decay-keeps-falling" is a doubt that matters

  Scenario Outline: Cross-check: Pressurizing cannot be much quicker than Equation 9.4 allows
    # For 10,000 gal at 2.0 CFM it gives 3.28513 minutes.
    When the time taken to reach 2.00 inH2O of decay test "before" is <time>
    Then "time-to-pressurize" is <outcome>
    And the verdict is valid

    Examples:
      | time         | outcome  |
      | 2.63 min     | met      |
      | 2.62 min     | violated |
      | not recorded | met      |

  Scenario Outline: Cross-check: Pressurizing cannot be much slower than the ullage and the leak explain
    When the time taken to reach 2.00 inH2O of decay test "before" is <value>
    Then "ullage-matches-nitrogen" is <outcome>

    Examples:
      | value     | outcome              |
      | 5.487 min | met                  |
      | 5.489 min | a doubt that matters |

  Scenario Outline: Cross-check: A tank has one capacity
    When the capacity of tank "regular" of decay test "after" is <value>
    Then "one-capacity" is <outcome>

    Examples:
      | value     | outcome              |
      | 11880 gal | met                  |
      | 11879 gal | a note               |
      | 10000 gal | a doubt that matters |

  Scenario Outline: Cross-check: A delivery that the other decay test shows
    When the last delivery of decay test "after" is <value>
    Then "no-delivery-shown-elsewhere" is <outcome>

    Examples:
      | value            | outcome            |
      | 2026-04-06 06:00 | met                |
      | 2026-04-06 06:01 | left to a reviewer |
      | 2026-04-06 09:19 | left to a reviewer |
      | 2026-04-06 09:20 | met                |

  Scenario Outline: Cross-check: Dispensing that the other decay test shows
    When the last dispensing of decay test "after" is <value>
    Then "no-dispensing-shown-elsewhere" is <outcome>

    Examples:
      | value            | outcome            |
      | 2026-04-06 08:00 | met                |
      | 2026-04-06 08:01 | left to a reviewer |
      | 2026-04-06 09:19 | left to a reviewer |
      | 2026-04-06 09:20 | met                |

  Scenario Outline: Cross-check: A decay test with no leak rate is not held against its nitrogen
    Given an approval of "total-ullage" is dated 2026-04-01
    And a reviewer overrules "some-ullage"
    And a reviewer overrules "pressure-remained"
    And decay test "after" is left out
    And the tanks of the first decay test have 0.1 gal of ullage
    When the gasoline volume of tank "regular" of decay test "before" is <gasoline>
    And the pressure in decay test "before" ended at <final>
    Then "ullage-matches-nitrogen" is <outcome>

    Examples:
      | gasoline | final      | outcome            |
      | 0 gal    | 0.01 inH2O | left to a reviewer |
      | 0.1 gal  | 0.01 inH2O | not applicable     |
      | 0 gal    | 0 inH2O    | not applicable     |

  Scenario: Cross-check: An approved short wait is not doubted again
    Given an approval of "quiet-before" is dated 2026-04-01
    And an approval of "no-recent-delivery" is dated 2026-04-01
    When the last dispensing of decay test "before" is 2026-04-06 08:30
    And the last delivery of decay test "before" is 2026-04-06 08:00
    Then the verdict is valid

  Scenario Outline: Cross-check: One curve cannot belong to two ullages
    When the gasoline volume of tank "regular" of decay test "after" is <value>
    Then "decay-not-copied" is <outcome>

    Examples:
      | value    | outcome            |
      | 3500 gal | met                |
      | 3499 gal | left to a reviewer |

  Scenario Outline: Cross-check: Tight systems may well read alike
    Given the gasoline volume of tank "regular" of decay test "after" is 3000 gal
    When the pressure in decay test "before" held at <pressure>
    And the pressure in decay test "after" held at <pressure>
    Then "decay-not-copied" is <outcome>

    Examples:
      | pressure   | outcome            |
      | 1.90 inH2O | left to a reviewer |
      | 1.91 inH2O | not applicable     |

  Scenario Outline: Cross-check: A voided decay test is put back in place of its retest
    Given decay test "<test>" was voided by the weather and repeated 1 h later
    When the pressure in decay test "<test>" ended at <pressure>
    Then "voided-decay-test" is <outcome>
    And the verdict is <verdict>

    Examples:
      | test   | pressure    | outcome              | verdict    |
      | before | 1.50 inH2O  | met                  | valid      |
      | before | 1.499 inH2O | left to a reviewer   | incomplete |
      | before | 1.00 inH2O  | a doubt that matters | incomplete |
      | after  | 1.00 inH2O  | a doubt that matters | incomplete |
      | after  | 0 inH2O     | a doubt that matters | incomplete |
      | after  | 1.90 inH2O  | met                  | valid      |

  Scenario Outline: Cross-check: A voided decay test with no pressure left cannot be compared
    Given decay test "after" was voided by the weather and repeated 1 h later
    And the pressure in decay test "repeat" ended at 0.01 inH2O
    When the pressure in decay test "after" ended at <pressure>
    Then "voided-decay-test" is <outcome>

    Examples:
      | pressure   | outcome            |
      | 0.01 inH2O | met                |
      | 0 inH2O    | left to a reviewer |

  Scenario: Cross-check: Once that doubt is settled, the retest stands
    Given decay test "before" was voided by the weather and repeated 1 h later
    And the pressure in decay test "before" ended at 1.00 inH2O
    When a reviewer accepts "voided-decay-test"
    Then decay test "before" is void
    And decay test "repeat" is not void
    And the verdict is valid
    And the mean fugitive flow rate is 3.6988 cfh

  Scenario Outline: Cross-check: A voided decay test that would not have been used is left alone
    Given decay test "<test>" is copied as "spoiled"
    And the ambient temperature at the end of decay test "spoiled" is 90 °F
    And the pressure in decay test "spoiled" ended at 1.00 inH2O
    When decay test "spoiled" is moved <shift>
    Then "voided-decay-test" is <outcome>

    Examples:
      | test   | shift            | outcome            |
      | before | 72 h earlier     | left to a reviewer |
      | before | 4321 min earlier | not applicable     |
      | after  | 1 h later        | not applicable     |
