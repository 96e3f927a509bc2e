Feature: The vacuum test

  Background:
    Given the passing example

  Scenario: 8.2.3.5: One vacuum run is not enough, and the other is asked for
    When vacuum run 2 is left out
    Then "vacuum-runs" is missing
    And "vacuum-runs-agree" is missing
    And the verdict is incomplete

  Scenario Outline: 8.2.3.5: Two vacuum runs must agree
    When vacuum run 1 went from <start> to <first>
    And vacuum run 2 went from <start> to <second>
    Then "vacuum-runs" is met
    And "vacuum-runs-agree" is <outcome>

    Examples:
      | start     | first     | second      | outcome  |
      | 6.0 inH2O | 5.8 inH2O | 5.3 inH2O   | met      |
      | 6.0 inH2O | 5.8 inH2O | 5.29 inH2O  | violated |
      | 150 mmH2O | 145 mmH2O | 132.5 mmH2O | met      |
      | 150 mmH2O | 145 mmH2O | 132.4 mmH2O | violated |

  Scenario: 8.2.3.5: The first vacuum run is dropped if it disagrees
    When vacuum run 1 went from 6.0 inH2O to 4.0 inH2O
    And vacuum run 2 went from 6.0 inH2O to 5.6 inH2O
    And a third vacuum run went from 6.0 inH2O to 5.8 inH2O
    Then the mean change in vacuum is 0.30 inH2O
    And "other-vacuum-runs" is met
    And the verdict is accepted

  Scenario Outline: 8.2.3.2: The starting vacuum
    When the initial vacuum of vacuum run 2 is <start>
    And the final vacuum of vacuum run 2 is <end>
    Then "starting-vacuum" is <outcome>

    Examples:
      | start        | end        | outcome            |
      | 5.7 inH2O    | 5.2 inH2O  | met                |
      | 6.2 inH2O    | 5.7 inH2O  | met                |
      | 5.6 inH2O    | 5.1 inH2O  | left to a reviewer |
      | 6.3 inH2O    | 5.8 inH2O  | left to a reviewer |
      | 5.2 inH2O    | 4.7 inH2O  | left to a reviewer |
      | 6.7 inH2O    | 6.2 inH2O  | left to a reviewer |
      | 5.19 inH2O   | 4.69 inH2O | violated           |
      | 6.71 inH2O   | 6.21 inH2O | violated           |
      | not recorded | 6.0 inH2O  | missing            |

  Scenario Outline: 8.2.3.4: The length of a vacuum run
    When the duration of vacuum run 1 is <value>
    Then "vacuum-time" is <outcome>

    Examples:
      | value        | outcome            |
      | 297 s        | met                |
      | 296 s        | left to a reviewer |
      | 270 s        | left to a reviewer |
      | 269 s        | violated           |
      | not recorded | missing            |

  Scenario Outline: 8.2.3.4: A short vacuum run that is allowed is scaled up
    Given an approval of "vacuum-time" is dated 2026-05-01
    When both vacuum runs went from 6.0 inH2O to 5.6 inH2O
    And the duration of every vacuum run is <time>
    Then the mean change in vacuum is <change>

    Examples:
      | time  | change      |
      | 150 s | 0.800 inH2O |
      | 296 s | 0.405 inH2O |
      | 297 s | 0.400 inH2O |

  Scenario Outline: Cross-check: A vacuum that grows
    When both vacuum runs went from 6.0 inH2O to <end>
    Then "vacuum-did-not-grow" is <outcome>

    Examples:
      | end        | outcome            |
      | 6.2 inH2O  | met                |
      | 6.21 inH2O | left to a reviewer |
      | 0 inH2O    | met                |
      | -5.6 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: Vacuum runs that went on after two had agreed
    When vacuum run 1 went from 6.0 inH2O to <first>
    And vacuum run 2 went from 6.0 inH2O to <second>
    And a third vacuum run went from 6.0 inH2O to <third>
    Then "other-vacuum-runs" is <outcome>
    And the verdict is <verdict>

    Examples:
      | first      | second    | third     | outcome              | verdict    |
      | 5.4 inH2O  | 5.5 inH2O | 5.6 inH2O | met                  | accepted   |
      | 5.38 inH2O | 5.5 inH2O | 5.6 inH2O | a note               | accepted   |
      | 4.7 inH2O  | 5.0 inH2O | 5.2 inH2O | a doubt that matters | incomplete |
      | 5.5 inH2O  | 5.5 inH2O | 4.4 inH2O | a doubt that matters | incomplete |
      | 6.0 inH2O  | 6.0 inH2O | 6.0 inH2O | met                  | accepted   |

  Scenario Outline: Cross-check: Vacuum runs that were held longer
    When both vacuum runs went from 6.0 inH2O to <end>
    And the duration of every vacuum run is <time>
    Then "vacuum-read-late" is <outcome>
    And the verdict is <verdict>

    Examples:
      | end       | time  | outcome              | verdict    |
      | 5.5 inH2O | 303 s | met                  | accepted   |
      | 5.5 inH2O | 304 s | a note               | accepted   |
      | 4.9 inH2O | 6 min | a doubt that matters | incomplete |
      | 4.7 inH2O | 6 min | a note               | failed     |

  Scenario: 8.2.3.5: A vacuum may have minus signs
    When both vacuum runs went from -6.0 inH2O to -5.4 inH2O
    Then the mean change in vacuum is 0.60 inH2O
    And the verdict is accepted

  Scenario: 8.2.3.6: A repair after the last vacuum run calls for new runs
    When a third vacuum run went from 6.0 inH2O to 4.0 inH2O
    And the tester attests that a leak was repaired after this run for vacuum run 3
    Then "vacuum-runs" is missing
    And the verdict is incomplete

  Scenario Outline: 8.2.3.2: A low starting vacuum that is allowed has its change scaled up
    Given an approval of "starting-vacuum" is dated 2026-05-01
    When both vacuum runs went from <start> inH2O to <end> inH2O
    Then the mean change in vacuum is <change> inH2O

    Examples:
      | start | end   | change |
      | 5.7   | 5.2   | 0.500  |
      | 5.6   | 5.1   | 0.509  |
      | -2.85 | -2.25 | 1.200  |

  Scenario: 8.2.3.2: No ruling passes a tank that was never put under vacuum
    When both vacuum runs went from 0.0 inH2O to 0.0 inH2O
    And a reviewer overrules "starting-vacuum"
    Then the mean change in vacuum is withheld
