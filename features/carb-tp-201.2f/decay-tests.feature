Feature: Each pressure decay test
  A decay test that breaks a condition is void. The schedule then asks whether enough remain.

  Background:
    Given the passing example

  Scenario Outline: 2.2.2: An hour without dispensing
    When the last dispensing of decay test "before" is <value>
    Then "Nothing was dispensed in the 60 minutes before the decay test" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value            | outcome  | standing |
      | 2026-04-06 08:00 | met      | not void |
      | 2026-04-06 08:01 | violated | void     |
      | not recorded     | missing  | not void |

  Scenario Outline: 6.2: Three hours without a delivery
    When the last delivery of decay test "before" is <value>
    Then "No delivery was made in the 3 hours before the decay test" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value            | outcome  | standing |
      | 2026-04-06 06:00 | met      | not void |
      | 2026-04-06 06:01 | violated | void     |
      | not recorded     | missing  | not void |

  Scenario Outline: 6.2: The waits may be given in place of the times
    Given the last dispensing of decay test "before" is not recorded
    And the last delivery of decay test "before" is not recorded
    When the wait after dispensing of decay test "before" is <dispensing>
    And the wait after a delivery of decay test "before" is <delivery>
    Then "quiet-before" is <outcome>
    And "no-recent-delivery" is <outcome>

    Examples:
      | dispensing | delivery | outcome  |
      | 60 min     | 3 h      | met      |
      | 59 min     | 2.9 h    | violated |

  Scenario Outline: 2.2.3: The start is 2.00 inH2O, as nearly as a gauge reads
    When the initial pressure of decay test "before" is <value>
    Then "The decay test started at 2.00 inH2O" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value        | outcome            | standing |
      | 1.89 inH2O   | violated           | void     |
      | 1.90 inH2O   | left to a reviewer | not void |
      | 1.98 inH2O   | left to a reviewer | not void |
      | 1.99 inH2O   | met                | not void |
      | 2.01 inH2O   | met                | not void |
      | 2.02 inH2O   | left to a reviewer | not void |
      | 2.10 inH2O   | left to a reviewer | not void |
      | 2.11 inH2O   | violated           | void     |
      | not recorded | missing            | not void |

  Scenario Outline: 2.2.3: The duration is 20.0 minutes, to its printed digit
    When the duration of decay test "before" is <value>
    Then "The decay test lasted 20.0 minutes" is <outcome>

    Examples:
      | value        | outcome            |
      | 18.9 min     | violated           |
      | 19.0 min     | left to a reviewer |
      | 19.94 min    | left to a reviewer |
      | 19.95 min    | met                |
      | 1201 s       | met                |
      | 20.05 min    | met                |
      | 20.06 min    | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: 2.2.3: A longer decay test is weighed against its own 20-minute reading
    Given the duration of decay test "before" is 21 min
    When the pressure readings of decay test "before" also include:
      | elapsed time | pressure |
      | 21 min       | <final>  |
    And the final pressure of decay test "before" is <final>
    Then "The decay test lasted 20.0 minutes" is <doubt>

    Examples:
      | final      | doubt                |
      | 1.50 inH2O | a note               |
      | 1.53 inH2O | a doubt that matters |

  Scenario Outline: 7.5: Readings after the end are no part of the test
    When the pressure readings of decay test "before" also include:
      | elapsed time | pressure   |
      | <time>       | 1.40 inH2O |
    Then "The final pressure is the last reading" is <outcome>

    Examples:
      | time      | outcome            |
      | 20.1 min  | left to a reviewer |
      | 20.11 min | met                |
      | 25 min    | met                |

  Scenario Outline: 4.3: The nitrogen flow
    When the nitrogen flow of decay test "before" is <value>
    Then "Nitrogen was fed at 1.0 to 5.0 CFM" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value        | outcome  | standing |
      | 0.9 cfm      | violated | void     |
      | 1.0 cfm      | met      | not void |
      | 5.0 cfm      | met      | not void |
      | 5.1 cfm      | violated | void     |
      | not recorded | missing  | not void |

  Scenario Outline: 6.4.2: The drop tube is submerged
    When the liquid level above the drop tube's opening of tank "premium" of decay test "before" is <value>
    Then "Liquid stood at least 4 inches above the drop tube's opening" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value        | outcome  | standing |
      | 4 in         | met      | not void |
      | 3.9 in       | violated | void     |
      | not recorded | missing  | not void |

  Scenario Outline: 7.2.1: Vapor growth
    When the vapor growth of decay test "before" is <value>
    Then "Vapor growth was within 0.02 inH2O" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value        | outcome  | standing |
      | -0.021 inH2O | violated | void     |
      | -0.02 inH2O  | met      | not void |
      | 0.02 inH2O   | met      | not void |
      | 0.021 inH2O  | violated | void     |
      | not recorded | missing  | not void |

  Scenario Outline: 7.2.1: Vapor growth is watched for 10.0 minutes
    When the length of the vapor growth check of decay test "before" is <value>
    Then "Vapor growth was watched for ten minutes" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value        | outcome  | standing |
      | 9.94 min     | violated | void     |
      | 9.95 min     | met      | not void |
      | 15 min       | met      | not void |
      | not recorded | missing  | not void |

  Scenario Outline: 7.3: Pressurizing
    When the pressure reached with nitrogen of decay test "before" is <value>
    Then "The system was pressurized to at least 2.2 inH2O" is <outcome>
    And decay test "before" is <standing>

    Examples:
      | value        | outcome  | standing |
      | 2.2 inH2O    | met      | not void |
      | 2.19 inH2O   | violated | void     |
      | not recorded | missing  | not void |

  Scenario Outline: 2.2.1: Total ullage
    When the tanks of the first decay test have <ullage> of ullage
    Then "Total ullage is 2,000 to 15,000 gallons" is <outcome> for decay test "before"

    Examples:
      | ullage    | outcome  |
      | 1999 gal  | violated |
      | 2000 gal  | met      |
      | 15000 gal | met      |
      | 15001 gal | violated |

  Scenario Outline: 9.1: An approved ullage cannot be none at all
    Given an approval of "total-ullage" is dated 2026-04-01
    And the tanks of the first decay test have 0.1 gal of ullage
    When the gasoline volume of tank "regular" of decay test "before" is <gasoline>
    Then "some-ullage" is <outcome>
    And the verdict is <verdict>

    Examples:
      | gasoline     | outcome  | verdict    |
      | 0 gal        | met      | incomplete |
      | 0.1 gal      | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario: 6.3: Ullage needs every tank's gasoline
    When the gasoline volume of tank "regular" of decay test "before" is not recorded
    Then "Total ullage is 2,000 to 15,000 gallons" is missing
    And "No tank holds more than its capacity" is missing
    And the tester is asked for the gasoline volume of tank "regular" of decay test "before"

  Scenario Outline: 6.3: A tank cannot be more than full
    When the gasoline volume of tank "premium" of decay test "before" is <value>
    Then "No tank holds more than its capacity" is <outcome>

    Examples:
      | value    | outcome  |
      | 8000 gal | met      |
      | 8001 gal | violated |

  Scenario Outline: 7.8: The ambient temperature may change by 5 °F
    When the ambient temperature went from <start> to <end>
    Then "Ambient temperature held steady during the decay test" is <outcome>
    And the verdict is <verdict>

    Examples:
      | start   | end          | outcome  | verdict    |
      | 59.4 °F | 64.4 °F      | met      | valid      |
      | 59.4 °F | 64.5 °F      | violated | invalid    |
      | 64.5 °F | 59.4 °F      | violated | invalid    |
      | 59.4 °F | not recorded | missing  | incomplete |

  Scenario: 7.8: A swing between the start and the end counts
    Given the ambient temperature went from 61.0 °F to 62.0 °F
    When the ambient readings in between of decay test "before" are:
      | temperature (°F) |
      | 66.1             |
    Then "Ambient temperature held steady during the decay test" is violated for decay test "before"
    And the reason mentions "5.1 °F"
    And the emission factor is withheld

  Scenario: 7.8: No readings in between are needed
    When there are no ambient readings in between of decay test "before"
    Then "Ambient temperature held steady during the decay test" is met

  Scenario Outline: 6.2: Dispensing during the decay test
    When the tester <says> that nothing was dispensed during the decay test for decay test "after"
    Then "Nothing was dispensed during the decay test" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.3: Lifting a vacuum with air is only advised against
    When the gas used to lift a vacuum of decay test "before" is <gas>
    Then "A vacuum was lifted with nitrogen, not air" is <outcome>
    And the verdict is valid

    Examples:
      | gas            | outcome  |
      | nitrogen       | met      |
      | not applicable | met      |
      | air            | violated |
      | not recorded   | missing  |

  Scenario Outline: 9.1: The pressure at the end
    When the pressure in decay test "before" ended at <pressure>
    Then "Some pressure remained at the end of the decay test" is <remained>
    And "Pressure did not rise during the decay test" is <did not rise>

    Examples:
      | pressure     | remained | did not rise       |
      | 0 inH2O      | violated | met                |
      | 0.01 inH2O   | met      | met                |
      | 2.00 inH2O   | met      | met                |
      | 2.01 inH2O   | met      | left to a reviewer |
      | not recorded | missing  | missing            |

  Scenario: 9.1: A rise that the reviewer accepts counts as no leak
    Given the pressure in decay test "before" held at 2.01 inH2O
    When a reviewer accepts "Pressure did not rise during the decay test" for decay test "before"
    Then the verdict is valid
    # Half of the worked example's 3.6988 CFH, since the other test is unchanged.
    And the mean fugitive flow rate is 1.849 cfh

  Scenario Outline: 7.5: Pressure is read each minute, within a tenth
    Given the duration of decay test "before" is <duration>
    When the pressure readings of decay test "before" are:
      | elapsed time (min) | pressure (inH2O) |
      | <first>            | 1.97             |
      | <second>           | 1.95             |
    Then "Pressure was read each minute" is <outcome> for decay test "before"

    Examples:
      | first | second | duration | outcome  |
      | 1     | 2      | 2 min    | met      |
      | 0     | 0.1    | 0.1 min  | met      |
      | 1.1   | 2      | 2 min    | met      |
      | 1.11  | 2      | 2 min    | violated |
      | 0.9   | 2      | 2 min    | met      |
      | 0.89  | 2      | 2 min    | violated |
      | 1     | 1      | 1 min    | violated |
      | 1     | 2      | 2.1 min  | met      |
      | 1     | 2      | 2.11 min | violated |
      | 1     | 2      | 1.89 min | violated |
      |       | 2      | 2 min    | missing  |

  Scenario: 7.5: One reading is no curve
    When only the first pressure reading of decay test "before" is kept
    And the duration of decay test "before" is 1 min
    Then "Pressure was read each minute" is violated

  Scenario Outline: 7.5: Readings that are too few
    When <change>
    Then "Pressure was read each minute" is violated

    Examples:
      | change                                                |
      | pressure reading 7 of decay test "before" is left out |
      | there are no pressure readings of decay test "before" |
