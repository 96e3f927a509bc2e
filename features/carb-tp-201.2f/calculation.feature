Feature: The calculation
  The worked example's figures are those of section 12. The others were calculated apart from vaporgate,
  from Equations 9.1 to 9.4.

  Background:
    Given the passing example

  Scenario: 12: The worked example
    Then the verdict is valid
    And the ullage of decay test "before" is 10000 gal
    And the fugitive flow rate of pressure "1.5 inH2O" is 4.388 cfh
    And the fugitive flow rate of pressure "2.0 inH2O" is 5.067 cfh
    And the fugitive flow rate of pressure "3.0 inH2O" is 6.205 cfh
    And the mean fugitive flow rate is 3.70 cfh
    And the mass emission rate is 0.152 lb/h
    And the emission factor is 0.428 lb/kgal
    And the least time to pressurize of decay test "before" is 3.285 min

  Scenario: 9.1: An approved shorter decay test is calculated with its own duration
    Given an approval of "The decay test lasted 20.0 minutes" is dated 2026-04-01
    When the duration of every decay test is 5 min
    And the final pressure of every decay test is 1.87 inH2O
    Then the verdict is valid
    And the emission factor is 0.4408 lb/kgal

  Scenario: 9.1: An overruled starting pressure is calculated as recorded
    When the initial pressure of every decay test is 2.20 inH2O
    And a reviewer overrules "The decay test started at 2.00 inH2O"
    Then the verdict is valid
    And the emission factor is 0.5927 lb/kgal

  Scenario Outline: 9.1: A figure within its tolerance is calculated as recorded
    When <fact> of every decay test is <value>
    Then the emission factor is <factor>

    Examples:
      | fact                 | value      | factor          |
      | the initial pressure | 2.01 inH2O | 0.43688 lb/kgal |
      | the duration         | 1203 s     | 0.42743 lb/kgal |

  Scenario: 9.1: A provisional result takes 2.00 inH2O for a start that is not recorded
    Given provisional results are asked for
    When the initial pressure of every decay test is not recorded
    Then the provisional emission factor is 0.42850 lb/kgal

  Scenario: 9.1: Overruling cannot release a flow from no ullage
    Given the gasoline volume of tank "regular" of decay test "before" is 12000 gal
    And the gasoline volume of tank "premium" of decay test "before" is 8000 gal
    When a reviewer overrules "total-ullage"
    And a reviewer overrules "some-ullage"
    Then the emission factor is withheld

  Scenario: 9.1: Overruling cannot release a flow from no final pressure
    Given the pressure in decay test "before" ended at 0 inH2O
    When a reviewer overrules "pressure-remained"
    Then the emission factor is withheld

  Scenario Outline: 9.2: Each calibration gas has its molecular weight
    When the calibration gas is <gas>
    Then the mass emission rate is <rate>

    Examples:
      | gas     | rate           |
      | propane | 0.1517604 lb/h |
      | butane  | 0.2000356 lb/h |

  Scenario: 8.5: A range is taken at its midpoint
    When the tabulated pressures are:
      | bottom of the range | top of the range | duration |
      | 1.50 inH2O          | 1.75 inH2O       | 4 h      |
    Then the fugitive flow rate of the first pressure is 4.567 cfh
    And the mean fugitive flow rate is 0.7612 cfh

  Scenario Outline: 8.5: Only positive pressure emits
    When the pressure of the first pressure is <pressure>
    Then the fugitive flow rate of the first pressure is <flow>

    Examples:
      | pressure    | flow      |
      | -0.05 inH2O | 0.000 cfh |
      | 0 inH2O     | 0.000 cfh |
      | 0.01 inH2O  | 0.358 cfh |

  Scenario: 3.4: The flows of the two decay tests are averaged
    When the pressure in decay test "after" ended at 1.00 inH2O
    Then the mean fugitive flow rate is 6.1274 cfh

  Scenario: 9.1: A tight system leaks almost nothing
    When the pressure in decay test "before" held at 2.00 inH2O
    And the pressure in decay test "after" held at 1.995 inH2O
    Then the mean fugitive flow rate is 0.0180 cfh

  Scenario: 3.4: Only the nearest decay test on each side counts
    Given decay test "before" is copied as "earlier"
    And decay test "earlier" is moved 1 day earlier
    And decay test "after" is copied as "later"
    And decay test "later" is moved 1 day later
    When the pressure in decay test "earlier" ended at 1.00 inH2O
    And the pressure in decay test "later" ended at 1.00 inH2O
    Then the mean fugitive flow rate is 3.6988 cfh

  Scenario Outline: 3.4: A decay test that touches the monitoring period is the nearest
    Given decay test "<test>" is copied as "nearest"
    When decay test "nearest" is moved <shift>
    And the pressure in decay test "nearest" ended at 1.00 inH2O
    Then the mean fugitive flow rate is 6.1274 cfh

    Examples:
      | test   | shift          |
      | before | 1600 min later |
      | after  | 2 h earlier    |

  Scenario: 3.4: Where a reviewer accepts the time of a change, each decay test serves for its own side of a log
    Given the pressure log follows the worked example
    And the pressure in decay test "after" ended at 1.00 inH2O
    When the time at which the leak changed is 2026-04-08 00:00
    And a reviewer accepts "leak-change-stated"
    Then the mean fugitive flow rate is 5.3964 cfh

  Scenario: 3.4: Where the leak changed, each decay test serves for its own side of a table
    Given the pressure in decay test "after" ended at 1.00 inH2O
    And the tester denies that this came after the leak changed for every pressure
    And the tester attests that this came after the leak changed for pressure "3.0 inH2O"
    When the time at which the leak changed is 2026-04-08 00:00
    And a reviewer accepts "leak-change-stated"
    Then the mean fugitive flow rate is 5.3964 cfh

  Scenario: 3.4: A table must say which side each row is on
    When the time at which the leak changed is 2026-04-08 00:00
    Then the emission factor is withheld
    And the tester is asked whether this came after the leak changed for pressure "1.5 inH2O"

  Scenario: 7.6: The flows of tanks that are not manifolded are added
    Given the two tanks are not manifolded and were tested one by one
    When the pressure in decay test "premium before" ended at 1.00 inH2O
    Then the verdict is valid
    And the mean fugitive flow rate is 4.6702 cfh

  Scenario: 3.4: A tank that an overruling leaves with one decay test has it for both sides
    Given the two tanks are not manifolded and were tested one by one
    And the ambient temperature at the end of decay test "premium after" is 90 °F
    When a reviewer overrules "decay-tests-on-both-sides"
    And a reviewer overrules "each-tank-in-the-windows"
    And a reviewer accepts "voided-rows"
    # The mean of 6,000 and 6,500 gal, and the other tank's 4,000 gal in full.
    Then the mean fugitive flow rate is 3.7912 cfh
