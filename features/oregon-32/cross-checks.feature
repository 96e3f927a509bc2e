Feature: Cross-checks on a tank's test

  Background:
    Given the passing example

  Scenario Outline: Cross-check: A rise beyond the error of two readings goes to a reviewer
    When the pressure went from <start> to <end>
    Then "pressure-did-not-grow" is <outcome>

    Examples:
      | start      | end          | outcome            |
      | 18.0 inH2O | 18.2 inH2O   | met                |
      | 4500 Pa    | 4550 Pa      | met                |
      | 18.0 inH2O | 18.21 inH2O  | left to a reviewer |
      | 4500 Pa    | 4551 Pa      | left to a reviewer |
      | 18.0 inH2O | not recorded | missing            |

  Scenario Outline: Cross-check: The vacuum did not deepen during the test
    When the vacuum went from -6.0 inH2O to <end>
    Then "vacuum-did-not-grow" is <outcome>

    Examples:
      | end          | outcome            |
      | -6.2 inH2O   | met                |
      | -6.3 inH2O   | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Cross-check: A reviewer settles a pressure that rose
    Given the pressure went from 18.0 inH2O to 18.3 inH2O
    When a reviewer <decides> "pressure-did-not-grow"
    Then the verdict is <verdict>

    Examples:
      | decides | verdict  |
      | accepts | accepted |
      | rejects | invalid  |

  Scenario Outline: Cross-check: A longer hold fails only if five minutes would have
    When the pressure was held for <time>
    And the pressure went from 18.0 inH2O to <end>
    Then "pressure-read-late" is <outcome>
    And the verdict is <verdict>

    Examples:
      | time  | end        | outcome              | verdict    |
      | 303 s | 14.0 inH2O | not applicable       | failed     |
      | 304 s | 15.0 inH2O | met                  | accepted   |
      | 6 min | 14.4 inH2O | a doubt that matters | incomplete |
      | 6 min | 14.3 inH2O | a note               | failed     |

  Scenario Outline: Cross-check: A longer hold did not count against the vacuum test
    When the vacuum was held for 6 min
    And the vacuum went from 6.0 inH2O to <end>
    Then "vacuum-read-late" is <outcome>

    Examples:
      | end       | outcome              |
      | 3.0 inH2O | met                  |
      | 2.4 inH2O | a doubt that matters |
      | 2.3 inH2O | a note               |

  Scenario Outline: Cross-check: Two compartments tested in turn take twenty minutes
    When the end of testing is <time>
    Then "tests-in-turn" is <outcome>

    Examples:
      | time             | outcome            |
      | 2026-05-18 08:20 | met                |
      | 2026-05-18 08:19 | left to a reviewer |
      | not recorded     | missing            |

  Scenario Outline: Cross-check: No compartment is counted twice
    When <change>
    Then "compartments-counted-once" is <outcome>

    Examples:
      | change                                               | outcome            |
      | the number of compartments of the delivery tank is 2 | met                |
      | the number of compartments of the delivery tank is 1 | left to a reviewer |
      | the name of compartment "rear" is Front.             | left to a reviewer |

  Scenario Outline: Cross-check: A capacity a tenth of the true one does not loosen the federal limit
    Given the record names the limits "federal-cargo-tanks"
    When the pressure went from 18.0 inH2O to 16.0 inH2O
    And compartment "rear" is left out
    And the number of compartments of the delivery tank is 1
    And the capacity of compartment "front" is <capacity>
    Then "capacity-credible" is <outcome>

    Examples:
      | capacity | outcome              |
      | 500 gal  | met                  |
      | 499 gal  | a doubt that matters |

  Scenario Outline: Cross-check: A small compartment is believed only among other small ones
    Given the record names the limits "federal-cargo-tanks"
    When the capacity of compartment "front" is <front>
    And the capacity of compartment "rear" is <rear>
    Then "capacity-credible" is <outcome> for compartment "front"

    Examples:
      | front   | rear     | outcome            |
      | 260 gal | 1400 gal | left to a reviewer |
      | 250 gal | 1000 gal | met                |
      | 250 gal | 1001 gal | left to a reviewer |
      | 249 gal | 900 gal  | left to a reviewer |

  Scenario: Cross-check: Without the federal limits a capacity is not used
    When the capacity of compartment "front" is 26 gal
    Then "capacity-credible" is not applicable

  Scenario: Cross-check: The stricter federal limits depend on the capacity too
    When the record names the limits "federal-cargo-tanks-xxa"
    Then "capacity-credible" is met

  Scenario Outline: 8.3: A low start that is allowed does not ease the federal limit of 1.0 inH2O
    Given the record names the limits "federal-cargo-tanks"
    And a reviewer overrules "starting-vacuum"
    When the vacuum went from <start> inH2O to <end> inH2O
    Then "federal-cargo-tanks-vacuum" is <outcome> for compartment "front"

    Examples:
      | start | end  | outcome  |
      | 4.5   | 3.75 | met      |
      | 4.5   | 3.74 | violated |
      | 5.8   | 4.8  | met      |
      | 7.0   | 5.99 | violated |
