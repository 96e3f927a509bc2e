Feature: Submerged fill

  Background:
    Given the passing example

  Scenario Outline: (1): An inspection of no tanks is no pass
    When <change>
    Then "tanks-inspected" is <outcome>
    And the verdict is <verdict>

    Examples:
      | change                          | outcome  | verdict    |
      | only the first 1 tanks are kept | met      | accepted   |
      | there are no tanks              | violated | invalid    |
      | the tanks are not recorded      | missing  | incomplete |

  Scenario Outline: (1): No tank is splash filled
    When the way of filling of tank "regular" is <way>
    Then "no-splash-fill" is <outcome>
    And the verdict is <verdict>

    Examples:
      | way          | outcome  | verdict    |
      | top          | met      | accepted   |
      | splash       | violated | failed     |
      | not recorded | missing  | incomplete |

  Scenario Outline: (5): A top fill pipe, in a tank whose bottom is at 126.0 in
    When the tape reading at the end of the pipe of tank "regular" is <reading>
    Then "top-fill" is <outcome>
    And "pipe-inside-tank" is <possible>
    And the verdict is <verdict>

    Examples:
      | reading      | outcome        | possible | verdict    |
      | 120.0 in     | met            | met      | accepted   |
      | 304.8 cm     | met            | met      | accepted   |
      | 119.9 in     | violated       | met      | failed     |
      | 126.0 in     | met            | met      | accepted   |
      | 126.1 in     | not applicable | violated | invalid    |
      | not recorded | missing        | missing  | incomplete |

  Scenario Outline: (6): A fill line with no elbow
    When the way of filling of tank "bulk 1" is <place>
    And tank "bulk 1" has a <diameter> line that stands <height> high
    Then "bottom-fill" is <outcome>
    And the verdict is <verdict>

    Examples:
      | place  | diameter | height  | outcome            | verdict    |
      | bottom | 4 in     | 17.9 in | met                | accepted   |
      | bottom | 4 in     | 18 in   | left to a reviewer | incomplete |
      | side   | 4 in     | 28 in   | left to a reviewer | incomplete |
      | side   | 4 in     | 28.1 in | violated           | failed     |
      | side   | 12 in    | 23.9 in | met                | accepted   |
      | side   | 12 in    | 24 in   | left to a reviewer | incomplete |
      | side   | 15 in    | 30 in   | left to a reviewer | incomplete |
      | bottom | 15 in    | 30.1 in | violated           | failed     |

  Scenario Outline: (6): The diameter is asked for only when it matters
    Given the pipe diameter of tank "bulk 1" is not recorded
    When the fill line height of tank "bulk 1" is <height>
    Then "bottom-fill" is <outcome>

    Examples:
      | height | outcome |
      | 14 in  | met     |
      | 20 in  | missing |

  Scenario Outline: (6): A reviewer settles a height between 18 and 28 inches
    Given the fill line height of tank "bulk 1" is 22 in
    When a reviewer <decides> "bottom-fill"
    Then the verdict is <verdict>

    Examples:
      | decides | verdict  |
      | accepts | accepted |
      | rejects | failed   |

  Scenario Outline: (7): An elbow in an upright tank ends low enough
    When the outlet height of the elbow of tank "bulk 2" is <outlet>
    Then "elbow-upright-tank" is <outcome>

    Examples:
      | outlet       | outcome            |
      | 17.9 in      | met                |
      | 18 in        | left to a reviewer |
      | 28.1 in      | violated           |
      | not recorded | missing            |

  Scenario Outline: (8): An elbow in a horizontal tank ends low enough
    When the fill line height of tank "bulk 3" is <line>
    And the outlet height of the elbow of tank "bulk 3" is <outlet>
    Then "elbow-horizontal-tank" is <outcome>

    Examples:
      | line  | outlet       | outcome            |
      | 48 in | 6 in         | met                |
      | 17 in | 10 in        | met                |
      | 24 in | 6.1 in       | left to a reviewer |
      | 48 in | 6.1 in       | violated           |
      | 48 in | not recorded | missing            |

  Scenario Outline: (7): An elbow's outlet is no higher than its fill line
    When the outlet height of the elbow of tank "bulk 2" is <outlet>
    Then "elbow-turns-down" is <outcome>

    Examples:
      | outlet  | outcome  |
      | 40 in   | met      |
      | 40.1 in | violated |

  Scenario: (3): Tape readings that were exchanged give no verdict on the pipe
    When the tape reading at the end of the pipe of tank "regular" is 126.0 in
    And the tape reading at the tank bottom of tank "regular" is 110.0 in
    Then "pipe-inside-tank" is violated
