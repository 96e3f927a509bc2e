Feature: Each fueling, against its gallons and the other fuelings

  Scenario Outline: Cross-check: A sleeve that never caught anything
    Given the processor's meter is at its inlet
    When the hydrocarbon concentration of the nozzle sleeve is <value>
    Then "sleeve-saw-vapor" is <outcome>

    Examples:
      | value        | outcome            |
      | 0 ppm        | left to a reviewer |
      | 1.9 ppm      | left to a reviewer |
      | 2 ppm        | met                |
      | <1 ppm       | met                |
      | not recorded | missing            |

  Scenario Outline: Cross-check: A sleeve that reads nothing for some vehicles without ORVR
    Given the passing example
    And the sleeve of episode "vehicle 2" read 100 ppm
    When the sleeve of episode "vehicle 1" read <one>
    And the sleeve of episode "vehicle 3" read <other>
    Then "sleeve-kept-reading" is <outcome>

    Examples:
      | one      | other    | outcome              |
      | 0 ppm    | 3300 ppm | a doubt that matters |
      | 6.59 ppm | 3300 ppm | left to a reviewer   |
      | 6.6 ppm  | 3300 ppm | met                  |
      | <5 ppm   | 3300 ppm | met                  |
      | 0 ppm    | 200 ppm  | left to a reviewer   |
      | 0 ppm    | 199 ppm  | not applicable       |

  Scenario Outline: Cross-check: Up to a third may, if they are scattered
    Given the processor's meter is at its inlet
    And eight more vehicles like the first were measured
    When the sleeve of episode "vehicle 1" read 0 ppm
    And the sleeve of episode "vehicle <second>" read 0 ppm
    And the sleeve of episode "vehicle <third>" read 0 ppm
    And the sleeve of episode "vehicle 9" read <last>
    Then "sleeve-kept-reading" is <outcome>

    Examples:
      | second | third | last    | outcome            |
      | 2      | 5     | 900 ppm | met                |
      | 2      | 3     | 900 ppm | left to a reviewer |
      | 2      | 2     | 900 ppm | left to a reviewer |
      | 3      | 5     | 0 ppm   | left to a reviewer |

  Scenario Outline: Cross-check: One in ten may in any order
    Given the processor's meter is at its inlet
    And eighteen more vehicles like the first were measured
    And episode "vehicle 1" is copied as "vehicle 20"
    When the sleeve of episode "vehicle 1" read 0 ppm
    And the sleeve of episode "vehicle 2" read 0 ppm
    And the tester <says> that the vehicle has ORVR for episode "vehicle 20"
    Then "sleeve-kept-reading" is <outcome>

    Examples:
      | says    | outcome            |
      | denies  | met                |
      | attests | left to a reviewer |

  Scenario Outline: Cross-check: An analyzer that is stuck gives one vehicle after another the same reading
    Given the processor's meter is at its inlet
    And the dispensing episodes are the file "nine-vehicles.csv"
    When the sleeve of episode "vehicle 5" read <stuck>
    And the sleeve of episode "vehicle 6" read <stuck>
    And the sleeve of episode "vehicle 7" read <stuck>
    And the sleeve of episode "vehicle 8" read <last>
    Then "sleeve-not-stuck" is <outcome>

    Examples:
      | stuck    | last     | outcome              |
      | 212 ppm  | 212 ppm  | a doubt that matters |
      | 212 ppm  | 213 ppm  | met                  |
      | 21 ppm   | 21 ppm   | left to a reviewer   |
      | 20 ppm   | 20 ppm   | met                  |
      | 0.02 %   | 0.02 %   | met                  |
      | <50 ppm  | <50 ppm  | met                  |
      | 1.50 ppm | 1.50 ppm | met                  |

  Scenario Outline: Cross-check: Among a few vehicles, one repeat may be chance
    Given the passing example
    And the tester denies that the vehicle has ORVR for episode "vehicle 2"
    When the sleeve of episode "vehicle 2" read 2100 ppm
    And the sleeve of episode "vehicle 3" read <last>
    Then "sleeve-not-stuck" is <outcome>

    Examples:
      | last         | outcome        |
      | 3300 ppm     | met            |
      | 2100 ppm     | a note         |
      | not recorded | not applicable |

  Scenario Outline: Cross-check: The sleeve draws more than the gasoline displaces, and about as much for each gallon
    Given the passing example
    When the metered volume of the nozzle sleeve of episode "vehicle 3" is <volume>
    Then "sleeve-drew-enough" is <enough>
    And "sleeve-drew-steadily" is <steadily>

    Examples:
      | volume   | enough             | steadily             |
      | 7.09 gal | left to a reviewer | met                  |
      | 7.1 gal  | met                | a doubt that matters |
      | 2.12 ft3 | met                | left to a reviewer   |
      | 2.14 ft3 | met                | met                  |

  Scenario: Cross-check: Exactly half as much is enough
    Given the processor's meter is at its inlet
    And episode "vehicle 1" is copied as "vehicle 2"
    And episode "vehicle 1" is copied as "vehicle 3"
    And the metered volume of the nozzle sleeve of every episode is 40 gal
    When the metered volume of the nozzle sleeve of episode "vehicle 3" is 20 gal
    Then "sleeve-drew-steadily" is met

  Scenario: Cross-check: Episodes with figures of their own are no copies
    Given the passing example
    Then "episodes-not-copied" is met

  Scenario: Cross-check: A copied episode may stand in for a worse one
    Given the passing example
    When episode "vehicle 2" is copied as "vehicle 4"
    Then "episodes-not-copied" is a doubt that matters
    And the reason mentions "vehicle 4"
    And "sleeve-not-stuck" is not applicable

  Scenario Outline: Cross-check: A copy of the worst episode can hide nothing
    Given the passing example
    And the sleeve of episode "vehicle 1" read <concentration>
    When episode "vehicle 3" is copied as "vehicle 4"
    Then "episodes-not-copied" is a note

    Examples:
      | concentration |
      | 2100 ppm      |
      | 100 ppm       |

  Scenario: Cross-check: With no episodes there is nothing to weigh
    Given the passing example
    When there are no dispensing episodes
    Then "sleeve-saw-vapor" is not applicable

  Scenario Outline: Cross-check: The vapor returned is in balance with the 10 gal dispensed
    Given the processor's meter is at its inlet
    When the metered volume of the vapor return line is <value>
    Then "return-fits-gasoline" is <outcome>

    Examples:
      | value    | outcome              |
      | 15 gal   | met                  |
      | 15.1 gal | left to a reviewer   |
      | 13.5 ft3 | a doubt that matters |

  Scenario Outline: Cross-check: The vapor returned is no richer than gasoline vapor can be
    Given the processor's meter is at its inlet
    And the calibration gas is <gas>
    When the hydrocarbon concentration of the vapor return line is <value>
    Then "return-not-too-rich" is <outcome>

    Examples:
      | gas     | value  | outcome            |
      | propane | 75 %   | met                |
      | propane | 75.1 % | left to a reviewer |
      | butane  | 57 %   | met                |
      | butane  | 57.1 % | left to a reviewer |
