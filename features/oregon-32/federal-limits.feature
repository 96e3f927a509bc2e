Feature: The federal yearly limits on cargo tanks
  They prescribe EPA's own method, so the comparison is indicative.

  Background:
    Given the passing example
    And compartment "rear" is left out
    And the number of compartments of the delivery tank is 1

  Scenario: 7.1.8: The federal limits are judged only when named
    Then "federal-cargo-tanks-pressure" is not in force

  Scenario Outline: 7.1.8: The change allowed depends on the capacity
    Given the record names the limits "<set>"
    And the capacity of compartment "front" is <capacity>
    When the pressure went from 18 inH2O to <pressure> inH2O
    And the vacuum went from -6 inH2O to -<vacuum> inH2O
    Then "<set>-pressure" is met
    And the reason mentions "indicative"
    And "<set>-vacuum" is met

    Examples:
      | set                     | capacity | pressure | vacuum |
      | federal-cargo-tanks     | 2500 gal | 17.0     | 5.0    |
      | federal-cargo-tanks     | 2499 gal | 16.5     | 4.5    |
      | federal-cargo-tanks     | 1500 gal | 16.5     | 4.5    |
      | federal-cargo-tanks     | 1499 gal | 16.0     | 4.0    |
      | federal-cargo-tanks     | 1000 gal | 16.0     | 4.0    |
      | federal-cargo-tanks     | 999 gal  | 15.5     | 3.5    |
      | federal-cargo-tanks-xxa | 2500 gal | 17.50    | 5.50   |
      | federal-cargo-tanks-xxa | 2499 gal | 17.25    | 5.25   |
      | federal-cargo-tanks-xxa | 1500 gal | 17.25    | 5.25   |
      | federal-cargo-tanks-xxa | 1499 gal | 17.00    | 5.00   |
      | federal-cargo-tanks-xxa | 1000 gal | 17.00    | 5.00   |
      | federal-cargo-tanks-xxa | 999 gal  | 16.75    | 4.75   |

  Scenario Outline: 7.1.8: A change just over that for the capacity fails
    Given the record names the limits "<set>"
    And the capacity of compartment "front" is <capacity>
    When the pressure went from 18.01 inH2O to <pressure> inH2O
    And the vacuum went from 6.01 inH2O to <vacuum> inH2O
    Then "<set>-pressure" is violated
    And "<set>-vacuum" is violated

    Examples:
      | set                     | capacity | pressure | vacuum |
      | federal-cargo-tanks     | 2500 gal | 17.0     | 5.0    |
      | federal-cargo-tanks     | 2499 gal | 16.5     | 4.5    |
      | federal-cargo-tanks     | 1500 gal | 16.5     | 4.5    |
      | federal-cargo-tanks     | 1499 gal | 16.0     | 4.0    |
      | federal-cargo-tanks     | 1000 gal | 16.0     | 4.0    |
      | federal-cargo-tanks     | 999 gal  | 15.5     | 3.5    |
      | federal-cargo-tanks-xxa | 2500 gal | 17.50    | 5.50   |
      | federal-cargo-tanks-xxa | 2499 gal | 17.25    | 5.25   |
      | federal-cargo-tanks-xxa | 1500 gal | 17.25    | 5.25   |
      | federal-cargo-tanks-xxa | 1499 gal | 17.00    | 5.00   |
      | federal-cargo-tanks-xxa | 1000 gal | 17.00    | 5.00   |
      | federal-cargo-tanks-xxa | 999 gal  | 16.75    | 4.75   |

  Scenario Outline: 7.1.8: A rise is a change too
    Given the record names the limits "<set>"
    When the pressure went from 18.0 inH2O to 19.1 inH2O
    Then "<set>-pressure" is violated

    Examples:
      | set                     |
      | federal-cargo-tanks     |
      | federal-cargo-tanks-xxa |

  Scenario Outline: 7.1.8: The capacity must be known
    Given the record names the limits "<set>"
    When the capacity of compartment "front" is not recorded
    Then "<set>-pressure" is missing
    And "<set>-vacuum" is missing

    Examples:
      | set                     |
      | federal-cargo-tanks     |
      | federal-cargo-tanks-xxa |

  Scenario: 7.1.8: A longer hold that misses only the federal limit goes to a reviewer
    Given the record names the limits "federal-cargo-tanks"
    When the pressure was held for 10 min
    And the pressure went from 18.0 inH2O to 16.5 inH2O
    Then "pressure-read-late" is a doubt that matters
