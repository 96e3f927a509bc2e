Feature: The pressure test

  Background:
    Given the passing example

  Scenario: 8.2.2.5: One pressure run is not enough, and the other is asked for
    When pressure run 2 is left out
    Then "pressure-runs" is missing
    And "pressure-runs-agree" is missing
    And the verdict is incomplete

  Scenario Outline: 8.2.2.5: Two pressure runs must agree
    When pressure run 1 went from <start> to <first>
    And pressure run 2 went from <start> to <second>
    Then "pressure-runs" is met
    And "pressure-runs-agree" is <outcome>

    Examples:
      | start      | first      | second      | outcome  |
      | 18.0 inH2O | 17.8 inH2O | 17.3 inH2O  | met      |
      | 18.0 inH2O | 17.8 inH2O | 17.29 inH2O | violated |
      | 460 mmH2O  | 455 mmH2O  | 442.5 mmH2O | met      |
      | 460 mmH2O  | 455 mmH2O  | 442.4 mmH2O | violated |

  Scenario: 8.2.2.5: The first pressure run is dropped if it disagrees
    When pressure run 1 went from 18.0 inH2O to 16.0 inH2O
    And pressure run 2 went from 18.0 inH2O to 17.6 inH2O
    And a third pressure run went from 18.0 inH2O to 17.8 inH2O
    Then the mean change in pressure is 0.30 inH2O
    And "other-pressure-runs" is met
    And the verdict is accepted

  Scenario Outline: 8.2.2.2: The starting pressure
    When the initial pressure of pressure run 2 is <start>
    And the final pressure of pressure run 2 is <end>
    Then "starting-pressure" is <outcome>

    Examples:
      | start        | end         | outcome            |
      | 17.8 inH2O   | 17.3 inH2O  | met                |
      | 18.3 inH2O   | 17.8 inH2O  | met                |
      | 17.7 inH2O   | 17.2 inH2O  | left to a reviewer |
      | 18.4 inH2O   | 17.9 inH2O  | left to a reviewer |
      | 17.3 inH2O   | 16.8 inH2O  | left to a reviewer |
      | 18.8 inH2O   | 18.3 inH2O  | left to a reviewer |
      | 17.29 inH2O  | 16.79 inH2O | violated           |
      | 18.81 inH2O  | 18.31 inH2O | violated           |
      | not recorded | 18.0 inH2O  | missing            |

  Scenario Outline: 8.2.2.4: The length of a pressure run
    When the duration of pressure run 1 is <value>
    Then "pressure-time" is <outcome>

    Examples:
      | value        | outcome            |
      | 297 s        | met                |
      | 296 s        | left to a reviewer |
      | 270 s        | left to a reviewer |
      | 269 s        | violated           |
      | not recorded | missing            |

  Scenario Outline: 8.2.2.4: A short pressure run that is allowed is scaled up
    Given an approval of "pressure-time" is dated 2026-05-01
    When both pressure runs went from 18.0 inH2O to 17.6 inH2O
    And the duration of every pressure run is <time>
    Then the mean change in pressure is <change>

    Examples:
      | time  | change      |
      | 150 s | 0.800 inH2O |
      | 296 s | 0.405 inH2O |
      | 297 s | 0.400 inH2O |

  Scenario Outline: Cross-check: A pressure that grows
    When both pressure runs went from 18.0 inH2O to <end>
    Then "pressure-did-not-grow" is <outcome>

    Examples:
      | end         | outcome            |
      | 18.2 inH2O  | met                |
      | 18.21 inH2O | left to a reviewer |
      | 0 inH2O     | met                |

  Scenario Outline: Cross-check: Pressure runs that went on after two had agreed
    When pressure run 1 went from 18.0 inH2O to <first>
    And pressure run 2 went from 18.0 inH2O to <second>
    And a third pressure run went from 18.0 inH2O to <third>
    Then "other-pressure-runs" is <outcome>
    And the verdict is <verdict>

    Examples:
      | first       | second     | third      | outcome              | verdict    |
      | 17.4 inH2O  | 17.5 inH2O | 17.6 inH2O | met                  | accepted   |
      | 17.38 inH2O | 17.5 inH2O | 17.6 inH2O | a note               | accepted   |
      | 16.7 inH2O  | 17.0 inH2O | 17.2 inH2O | a doubt that matters | incomplete |
      | 17.5 inH2O  | 17.5 inH2O | 16.4 inH2O | a doubt that matters | incomplete |
      | 18.0 inH2O  | 18.0 inH2O | 18.0 inH2O | met                  | accepted   |

  Scenario Outline: Cross-check: Pressure runs that were held longer
    When both pressure runs went from 18.0 inH2O to <end>
    And the duration of every pressure run is <time>
    Then "pressure-read-late" is <outcome>
    And the verdict is <verdict>

    Examples:
      | end        | time  | outcome              | verdict    |
      | 17.5 inH2O | 303 s | met                  | accepted   |
      | 17.5 inH2O | 304 s | a note               | accepted   |
      | 16.9 inH2O | 6 min | a doubt that matters | incomplete |
      | 16.7 inH2O | 6 min | a note               | failed     |

  Scenario: 8.2.2.6: Runs before a repair do not count
    When both pressure runs went from 18.0 inH2O to 15.0 inH2O
    And a third pressure run went from 18.0 inH2O to 17.8 inH2O
    And pressure run 3 is copied
    And the tester attests that a leak was repaired after this run for pressure run 2
    Then the mean change in pressure is 0.20 inH2O
    And "other-pressure-runs" is met
    And the verdict is accepted

  Scenario: 8.2.2.5: If runs that disagree are overruled, the worst two count
    When pressure run 1 went from 18.0 inH2O to 16.0 inH2O
    And a third pressure run went from 18.0 inH2O to 17.9 inH2O
    And a reviewer overrules "pressure-runs-agree"
    Then the mean change in pressure is 1.35 inH2O
    And the verdict is failed

  Scenario: 8.2.2.5: Runs that differ by just the amount allowed are the ones that count
    When pressure run 1 went from 18.0 inH2O to 16.0 inH2O
    And a third pressure run went from 18.0 inH2O to 17.8 inH2O
    Then the mean change in pressure is 0.45 inH2O

  Scenario: 8.2.2.6: A repair after the last pressure run calls for new runs
    When a third pressure run went from 18.0 inH2O to 16.0 inH2O
    And the tester attests that a leak was repaired after this run for pressure run 3
    Then "pressure-runs" is missing
    And the verdict is incomplete

  Scenario Outline: 8.2.2.2: A low starting pressure that is allowed has its change scaled up
    Given an approval of "starting-pressure" is dated 2026-05-01
    When both pressure runs went from <start> inH2O to <end> inH2O
    Then the mean change in pressure is <change> inH2O

    Examples:
      | start | end   | change |
      | 17.8  | 17.3  | 0.500  |
      | 17.7  | 17.2  | 0.503  |
      | 8.9   | 8.3   | 1.200  |

  Scenario: 8.2.2.2: No ruling passes a tank that was never put under pressure
    When both pressure runs went from 0.0 inH2O to 0.0 inH2O
    And a reviewer overrules "starting-pressure"
    Then the mean change in pressure is withheld
