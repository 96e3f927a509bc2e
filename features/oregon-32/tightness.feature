Feature: The pressure test and the vacuum test

  Background:
    Given the passing example

  Scenario Outline: 7.1.10: The pressure that is left
    When the pressure went from <start> to <end>
    Then "pressure-held" is <outcome> for compartment "front"
    And the verdict is <verdict>

    Examples:
      | start      | end          | outcome  | verdict    |
      | 18.0 inH2O | 15.0 inH2O   | met      | accepted   |
      | 18.0 inH2O | 14.9 inH2O   | violated | failed     |
      | 4500 Pa    | 3750 Pa      | met      | accepted   |
      | 4.5 kPa    | 3.749 kPa    | violated | failed     |
      | 18.0 inH2O | 381 mmH2O    | met      | accepted   |
      | 45.7 cmH2O | 38.1 cmH2O   | met      | accepted   |
      | 18.0 inH2O | 380 mmH2O    | violated | failed     |
      | 18.0 inH2O | -16.0 inH2O  | violated | invalid    |
      | 18.0 inH2O | not recorded | missing  | incomplete |

  Scenario Outline: 7.1.10: A start on target is judged by its change
    When the pressure went from <start> to <end>
    Then the verdict is <verdict>

    Examples:
      | start      | end        | verdict  |
      | 18.2 inH2O | 15.2 inH2O | accepted |
      | 18.2 inH2O | 15.1 inH2O | failed   |
      | 17.8 inH2O | 14.8 inH2O | accepted |
      | 17.8 inH2O | 14.7 inH2O | failed   |

  Scenario Outline: 7.1.10: An approved start elsewhere hides no leak
    Given an approval of "starting-pressure" is dated 2026-05-01
    When the pressure went from <start> to <end>
    Then "pressure-held" is <outcome>

    Examples:
      | start    | end         | outcome  |
      | 22 inH2O | 19 inH2O    | met      |
      | 17 inH2O | 15 inH2O    | met      |
      | 22 inH2O | 18.9 inH2O  | violated |
      | 17 inH2O | 14.95 inH2O | violated |

  Scenario Outline: 7.1.10: A short hold that is allowed has its change scaled up
    Given the pressure was held for 2.5 min
    And a reviewer overrules "pressure-duration"
    When the pressure went from <start> to <end>
    Then "pressure-held" is <outcome>

    Examples:
      | start    | end         | outcome  |
      | 18 inH2O | 16.5 inH2O  | met      |
      | 4500 Pa  | 4125 Pa     | met      |
      | 18 inH2O | 16.49 inH2O | violated |
      | 4500 Pa  | 4124.9 Pa   | violated |

  Scenario Outline: 8.6: The vacuum that is left, with or without a minus sign
    When the vacuum went from <start> to <end>
    Then "vacuum-held" is <outcome> for compartment "front"
    And "vacuum-signs" is <signs> for compartment "front"
    And the verdict is <verdict>

    Examples:
      | start      | end          | outcome        | signs    | verdict    |
      | 6.0 inH2O  | 3.0 inH2O    | met            | met      | accepted   |
      | -6.0 inH2O | -3.0 inH2O   | met            | met      | accepted   |
      | -6.0 inH2O | -2.9 inH2O   | violated       | met      | failed     |
      | 6.1 inH2O  | 3.0 inH2O    | violated       | met      | failed     |
      | 1500 Pa    | 750 Pa       | met            | met      | accepted   |
      | 1500 Pa    | 749 Pa       | violated       | met      | failed     |
      | 6.0 inH2O  | 0 inH2O      | violated       | met      | failed     |
      | -6.0 inH2O | 0 inH2O      | violated       | met      | failed     |
      | -6.0 inH2O | 4.0 inH2O    | not applicable | violated | invalid    |
      | 6.0 inH2O  | -4.0 inH2O   | not applicable | violated | invalid    |
      | 6.0 inH2O  | not recorded | missing        | missing  | incomplete |

  Scenario Outline: 8.4: Opposite signs are refused, however small the reading
    When the vacuum went from <start> inH2O to <end> inH2O
    Then "vacuum-signs" is <outcome>

    Examples:
      | start | end  | outcome  |
      | 0     | 0.1  | met      |
      | 0     | -0.1 | met      |
      | 0.1   | -0.1 | violated |
      | -0.1  | 0.1  | violated |

  Scenario Outline: 7.1.7: The pressure test began at 18 inH2O (4,500 Pa)
    When the initial pressure of the pressure test of compartment "front" is <start>
    Then "starting-pressure" is <outcome>

    Examples:
      | start        | outcome            |
      | 17.8 inH2O   | met                |
      | 18.2 inH2O   | met                |
      | 4450 Pa      | met                |
      | 4550 Pa      | met                |
      | 18.21 inH2O  | left to a reviewer |
      | 17.5 inH2O   | left to a reviewer |
      | 4551 Pa      | left to a reviewer |
      | 4375 Pa      | left to a reviewer |
      | 18.51 inH2O  | violated           |
      | 4374 Pa      | violated           |
      | not recorded | missing            |

  Scenario Outline: 8.3: The vacuum test began at 6 inH2O (1,500 Pa)
    When the initial reading of the vacuum test of compartment "front" is <start>
    Then "starting-vacuum" is <outcome>

    Examples:
      | start        | outcome            |
      | 5.8 inH2O    | met                |
      | -6.2 inH2O   | met                |
      | 1450 Pa      | met                |
      | 1550 Pa      | met                |
      | 6.3 inH2O    | left to a reviewer |
      | 5.4 inH2O    | violated           |
      | not recorded | missing            |

  Scenario Outline: 7.1.8: The pressure test lasted five minutes
    When the pressure was held for <time>
    Then "pressure-duration" is <outcome>

    Examples:
      | time         | outcome            |
      | 297 s        | met                |
      | 6 min        | met                |
      | 296 s        | left to a reviewer |
      | 270 s        | left to a reviewer |
      | 269 s        | violated           |
      | not recorded | missing            |

  Scenario Outline: 8.4: The vacuum test lasted five minutes
    When the vacuum was held for <time>
    Then "vacuum-duration" is <outcome>

    Examples:
      | time         | outcome            |
      | 297 s        | met                |
      | 6 min        | met                |
      | 296 s        | left to a reviewer |
      | 269 s        | violated           |
      | not recorded | missing            |

  Scenario Outline: 7.1.8: Two tests of five minutes take ten
    When the end of testing is <time>
    Then "testing-times" is <outcome>

    Examples:
      | time             | outcome  |
      | 2026-05-18 08:10 | met      |
      | 2026-05-18 08:09 | violated |
      | not recorded     | missing  |

  Scenario Outline: 7.1.9: A compartment that is not shown is asked for
    When <change>
    Then "every-compartment" is <outcome>
    And the verdict is <verdict>

    Examples:
      | change                                               | outcome | verdict    |
      | the number of compartments of the delivery tank is 2 | met     | accepted   |
      | the number of compartments of the delivery tank is 3 | missing | incomplete |
      | compartment "rear" is left out                       | missing | incomplete |
      | there are no compartments                            | missing | incomplete |

  Scenario: 7.1.5: Connected compartments are tested as one
    When compartment "rear" is left out
    And the number of compartments tested as one of compartment "front" is 2
    Then the verdict is accepted

  Scenario: 8.5: A test with no vacuum test is not complete
    When the vacuum test of compartment "rear" is not recorded
    Then the verdict is incomplete
