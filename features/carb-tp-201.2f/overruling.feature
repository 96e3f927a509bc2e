Feature: What an overruling cannot count as nothing

  Background:
    Given the passing example

  Scenario Outline: Cross-check: Overruled vapor growth may have hidden part of the decay
    Given the vapor growth of decay test "before" is <growth>
    When a reviewer overrules "vapor-growth"
    Then "growth-counted" is <outcome>

    Examples:
      | growth      | outcome              |
      | 0.02 inH2O  | met                  |
      | -0.10 inH2O | met                  |
      | 0.021 inH2O | a note               |
      | 0.10 inH2O  | a doubt that matters |

  Scenario: Cross-check: An approval of more vapor growth settles it
    Given the vapor growth of decay test "before" is 0.10 inH2O
    When an approval of "vapor-growth" is dated 2026-04-01
    Then the verdict is valid

  Scenario Outline: Cross-check: Beside an overruling, only a prior approval settles vapor growth
    Given the vapor growth of decay test "before" is 0.10 inH2O
    And a reviewer overrules "vapor-growth"
    When an approval of "vapor-growth" is dated <date>
    Then the verdict is <verdict>

    Examples:
      | date       | verdict    |
      | 2026-04-05 | valid      |
      | 2026-04-06 | incomplete |

  Scenario: Cross-check: A manifolded tank that a decay test leaves out still has ullage
    Given tank "premium" of decay test "before" is left out
    When a reviewer overrules "tanks-of-a-test"
    Then "tanks-counted" is a doubt that matters
    And the emission factor is withheld

  Scenario Outline: Cross-check: A tank that was never tested may leak
    Given the tester denies that the decay tests cover every gasoline tank
    When <settlement>
    Then "tanks-counted" is <outcome>

    Examples:
      | settlement                                            | outcome              |
      | a reviewer overrules "all-tanks-tested"               | a doubt that matters |
      | an approval of "all-tanks-tested" is dated 2026-04-01 | met                  |

  Scenario Outline: Cross-check: After a break in recording, the time that is not tabulated is unknown
    Given the tester denies that tank pressure was recorded without a break
    And a reviewer overrules "monitored-continuously"
    When the tabulated pressures are:
      | pressure  | duration   |
      | 2.0 inH2O | <duration> |
    Then "pressures-counted" is <outcome>

    Examples:
      | duration | outcome              |
      | 24 h     | met                  |
      | 23.99 h  | a note               |
      | 17 h     | a doubt that matters |

  Scenario Outline: Cross-check: In an overruled range, vacuum does not offset pressure
    Given a reviewer overrules "range-positive"
    When the tabulated pressures are:
      | bottom of the range | top of the range | duration |
      | <bottom> inH2O      | <top> inH2O      | 10 h     |
      | 0.25 inH2O          | 0.5 inH2O        | 2 h      |
    Then "pressures-counted" is <outcome>

    Examples:
      | bottom | top  | outcome              |
      | 0      | 0.2  | met                  |
      | -0.2   | 0    | met                  |
      | -0.05  | 0.05 | a doubt that matters |
