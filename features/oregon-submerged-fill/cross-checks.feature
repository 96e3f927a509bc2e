Feature: Cross-checks on an inspection

  Background:
    Given the passing example

  Scenario Outline: Cross-check: Each tank's measurements suit its way of filling
    When the <fact> of tank "<tank>" is <value>
    Then "measurements-suit-fill" is <outcome>

    Examples:
      | fact                                | tank    | value        | outcome            |
      | way of filling                      | bulk 1  | side         | met                |
      | fill line height                    | regular | 90 in        | left to a reviewer |
      | outlet height of the elbow          | regular | 30 in        | left to a reviewer |
      | tape reading at the end of the pipe | bulk 1  | 20 in        | left to a reviewer |
      | way of filling                      | regular | not recorded | missing            |

  Scenario Outline: Cross-check: A diameter that is too large does not excuse a high line
    When tank "bulk 1" has a <diameter> line that stands <height> high
    Then "diameter-credible" is <outcome>

    Examples:
      | diameter | height | outcome              |
      | 12 in    | 12 in  | met                  |
      | 12.1 in  | 14 in  | a note               |
      | 4 in     | 3.9 in | a note               |
      | 40 in    | 4 in   | a doubt that matters |
      | 4 ft     | 40 in  | a doubt that matters |
      | 30 in    | 40 in  | a doubt that matters |

  Scenario Outline: Cross-check: Feet written as inches do not hide a short pipe
    When the tape reading at the end of the pipe of tank "regular" is 20 in
    And the tape reading at the tank bottom of tank "regular" is <depth>
    Then "depth-credible" is <outcome>

    Examples:
      | depth   | outcome            |
      | 24 in   | met                |
      | 23.9 in | left to a reviewer |

  Scenario Outline: Cross-check: Feet written as inches do not hide a high side line
    When the way of filling of tank "bulk 1" is <fill>
    And tank "bulk 1" has a 4 in line that stands <height> high
    Then "side-line-above-bottom" is <outcome>

    Examples:
      | fill   | height  | outcome              |
      | side   | 4 in    | met                  |
      | side   | 2.5 in  | a doubt that matters |
      | side   | 1.49 in | a note               |
      | side   | 1.51 in | a doubt that matters |
      | bottom | 2.5 in  | met                  |

  Scenario: Cross-check: An inspection of no tank cannot be let stand
    When there are no tanks
    And a reviewer overrules "tanks-inspected"
    Then the verdict is invalid
