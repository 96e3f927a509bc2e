Feature: Cross-checks on the tank as a whole

  Background:
    Given the passing example

  Scenario Outline: Cross-check: Time for the runs
    When the end of testing is <value>
    Then "runs-in-turn" is <outcome>

    Examples:
      | value            | outcome            |
      | 2026-05-18 08:20 | met                |
      | 2026-05-18 08:19 | left to a reviewer |
      | not recorded     | not applicable     |

  Scenario Outline: Cross-check: More compartments than the tank has
    When the number of compartments is <value>
    Then "compartments-counted-once" is <outcome>

    Examples:
      | value | outcome            |
      | 4     | met                |
      | 3     | left to a reviewer |

  Scenario: Cross-check: A compartment entered twice
    When the number of compartments is 8
    And compartment 1 is copied as "Whole-Tank"
    Then "compartments-counted-once" is left to a reviewer

  Scenario Outline: Cross-check: Readings copied to another compartment
    Given the number of compartments is 8
    And both pressure runs went from 18.0 inH2O to <end>
    When compartment 1 is copied as "rear"
    And the final vacuum of vacuum run 1 of compartment "rear" is <vacuum>
    Then "compartments-differ" is <outcome>

    Examples:
      | end         | vacuum    | outcome            |
      | 17.69 inH2O | 5.6 inH2O | left to a reviewer |
      | 17.69 inH2O | 5.7 inH2O | met                |
      | 17.7 inH2O  | 5.6 inH2O | not applicable     |

  Scenario Outline: Cross-check: A capacity a tenth too small
    When the capacity is <capacity>
    And both pressure runs went from 18.0 inH2O to <end>
    Then "capacity-credible" is <outcome>

    Examples:
      | capacity | end        | outcome              |
      | 1500 gal | 16.8 inH2O | met                  |
      | 1499 gal | 17.5 inH2O | a note               |
      | 900 gal  | 16.0 inH2O | a doubt that matters |

  Scenario Outline: Cross-check: A fall behind the vapor valve
    When the rise in pressure is <value>
    Then "valve-pressure-rose" is <outcome>

    Examples:
      | value       | outcome              |
      | -0.2 inH2O  | met                  |
      | -0.21 inH2O | a note               |
      | -6 inH2O    | a doubt that matters |

  Scenario Outline: Cross-check: Subpart XX at a newer terminal
    Given the record names only "subpart-xx"
    When the date on which construction of the terminal began is <begun>
    Then "subpart-fits-terminal" is <outcome>

    Examples:
      | begun      | outcome            |
      | 2022-06-10 | met                |
      | 2022-06-11 | left to a reviewer |

  Scenario Outline: Cross-check: One compartment's capacity has lost a digit
    Given the number of compartments is 8
    And the capacity is <front>
    And compartment 1 is copied as "rear"
    When the capacity of compartment "rear" is <rear>
    And the final pressure of every pressure run of compartment "rear" is 16.2 inH2O
    Then "capacity-like-the-others" is <outcome>

    Examples:
      | front    | rear    | outcome              |
      | 3100 gal | 260 gal | a doubt that matters |
      | 3100 gal | 500 gal | met                  |
      | 3100 gal | 499 gal | a doubt that matters |
      | 1600 gal | 400 gal | met                  |
      | 1601 gal | 400 gal | a doubt that matters |
