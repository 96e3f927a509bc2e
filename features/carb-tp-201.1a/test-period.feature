Feature: Only the test's own readings are charged to the delivery
  The expected figures come from a separate calculation by section 11.

  Scenario: 8.1.1(7): Breathing before the delivery is left out, and its mass is shown
    Given the passing example
    When the log begins 16 hours early, with 20 cubic feet of breathing
    Then the emission factor is 0.0497583 lb/kgal
    And the mass left out as outside the test is 0.320 lb
    And "readings-outside-test" is left to a reviewer
    And the verdict is accepted

  Scenario: 8.1.1(7): The mass outside a test that is not complete is withheld too
    Given the passing example
    And the log begins 16 hours early, with 20 cubic feet of breathing
    When the barometer readings are not recorded
    Then "readings-outside-test" is withheld

  Scenario Outline: 8.1.1(13): Breathing after the hour is left out, unless the record states a later end
    Given the passing example
    And the readings also include:
      | time             | meter total (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 11:13 | 845.55            | 20.88                         | 72.8             | 0                |
    When the stated end of monitoring is <end>
    Then the mass from the tank vents is <mass>

    Examples:
      | end              | mass        |
      | not recorded     | 0.159227 lb |
      | 2026-05-12 10:30 | 0.159227 lb |
      | 2026-05-12 11:13 | 0.1830 lb   |

  Scenario Outline: 8.1.1(13): Readings outside the test are not held to the instruments' ranges
    Given the passing example
    When the readings also include:
      | time             | meter total (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 11:13 | <total>           | 49.5                          | 300              | 9                |
    Then "readings-outside-test" is <outcome>
    And the verdict is accepted

    Examples:
      | total  | outcome            |
      | 844.55 | met                |
      | 844.56 | left to a reviewer |

  Scenario: 8.1.1(13): With no readings outside the test, no such mass is shown
    Given the passing example
    Then "readings-outside-test" is not applicable
    And the mass left out as outside the test is left out

  Scenario: 8.1.1(13): A burn after the hour is left out
    Given the incinerator example
    When a burn like the second follows from 11:08
    Then the mass from the control device is 0.0403974 lb
    And the mass left out as outside the test is 0.009058 lb

  Scenario: 8.1.1(7): A burn that ends as the transfer begins is left out
    Given the incinerator example
    And provisional results are asked for
    When the transfer began at 10:08
    And the transfer ended at 10:08:30
    Then the provisional mass from the control device is 0.009058 lb

  Scenario Outline: Cross-check: Heavy venting just before the stated start suggests a wrong time
    Given the "over-limit" example
    When the transfer began at <start>
    Then "venting-outside-test" is <outcome>

    Examples:
      | start | outcome              |
      | 10:00 | not applicable       |
      | 10:04 | a doubt that matters |

  Scenario Outline: Cross-check: Venting after the test is heavy if it outdoes any flow within it
    Given the passing example
    When the readings also include:
      | time             | meter total (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 11:13 | <total>           | 21                            | 72.8             | 0                |
    Then "venting-outside-test" is <outcome>

    Examples:
      | total  | outcome              |
      | 851.55 | met                  |
      | 851.56 | a doubt that matters |

  Scenario Outline: Cross-check: Venting before the test is heavy if it would start a typical meter
    Given the passing example
    And the log begins 16 hours early, with 20 cubic feet of breathing
    When the time of the first reading is 2026-05-12 <time>
    Then "venting-outside-test" is <outcome>

    Examples:
      | time  | outcome              |
      | 09:20 | met                  |
      | 09:21 | a doubt that matters |

  Scenario Outline: 5.1: A meter that rolls over loses no volume
    Given the passing example
    And standard conditions with no drift
    And the total at which it rolls over is <stated>
    When the readings are:
      | time             | meter total (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 10:00 | <start>           | 35                            | 68               | 0                |
      | 2026-05-12 10:08 | 2.85              | 35                            | 68               | 0                |
      | 2026-05-12 11:08 | <start>           | 35                            | 68               | 0                |
    Then the provisional mass from the tank vents is 0.154000 lb
    And "flow-within-rating" is met

    Examples:
      | start       | stated       |
      | 999.00      | not recorded |
      | 9999.00     | not recorded |
      | 99999.00    | not recorded |
      | 999999.00   | not recorded |
      | 9999999.00  | not recorded |
      | 99999999.00 | not recorded |
      | 654.36      | 655.36 ft3   |
