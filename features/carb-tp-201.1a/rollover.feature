Feature: A meter whose register rolls over

  Background:
    Given the passing example

  Scenario Outline: 5.1: A change of nearly all that the register holds is a rollover
    When at standard conditions the meter shows <totals>
    Then the provisional standard volume vented of vent "tank vent" is <volume>

    Examples:
      | totals                 | volume     |
      | 999, 950.01, 0 and 0   | 49.99 scf  |
      | 999, 950, 0 and 0      | 0.00 scf   |
      | 0, 950.01, 999 and 999 | 48.99 scf  |
      | 0, 950, 999 and 999    | 999.00 scf |
      | 999.99, 2, 2 and 2     | 2.01 scf   |
      | 1000, 2, 2 and 2       | 0.00 scf   |
      | 999, 1, 0.95 and 1     | 2.05 scf   |

  Scenario: 5.1: Two readings are enough to show one
    Given at standard conditions the meter shows 999, 2, 2 and 2
    When only the first 2 readings are kept
    Then the provisional standard volume vented of vent "tank vent" is 3.00 scf

  Scenario: 5.1: A meter that rolls back through zero has vented nothing
    When at standard conditions the meter shows 1, 999, 999 and 999
    Then "vent-range" is not applicable

  Scenario: 5.1: One stray total between two readings is not taken for a rollover
    Given at standard conditions the meter shows 0, 960, 950 and 950
    When the time of reading 2 is 2026-05-12 10:00:05
    Then the provisional standard volume vented of vent "tank vent" is 960.00 scf
    And "flow-within-rating" is left to a reviewer
