Feature: Visible emissions from an incinerator

  Background:
    Given the incinerator example

  Scenario Outline: 8.1.2.4: Smoke of Ringelmann 1 may total 3 minutes in any sliding hour
    When the visible emissions are:
      | start               | duration | Ringelmann number |
      | 2026-05-12 10:30    | 2 min    | 1                 |
      | 2026-05-12 <second> | <lasts>  | <shade>           |
    Then "ringelmann-one" is <outcome>

    Examples:
      | second   | lasts | shade | outcome  |
      | 11:10    | 60 s  | 1     | met      |
      | 11:10    | 61 s  | 1     | violated |
      | 11:10    | 61 s  | 0.75  | met      |
      | 10:31    | 2 min | 1     | met      |
      | 11:29    | 2 min | 1     | met      |
      | 11:28:59 | 2 min | 1     | violated |
      | 11:10    | 61 s  |       | missing  |

  Scenario Outline: 8.1.2.4: Smoke of Ringelmann 2 may not last 15 seconds
    When the visible emissions are:
      | start               | duration | Ringelmann number |
      | 2026-05-12 10:30    | 10 s     | 2                 |
      | 2026-05-12 <second> | <lasts>  | <shade>           |
    Then "ringelmann-two" is <outcome>

    Examples:
      | second   | lasts | shade | outcome  |
      | 10:30:10 | 4 s   | 2     | met      |
      | 10:30:10 | 5 s   | 2     | violated |
      | 10:30:10 | 5 s   | 1.75  | met      |
      | 10:30:11 | 5 s   | 3     | met      |
      | 10:30:10 |       | 2     | missing  |

  Scenario: 8.1.2.4: Water vapor is excepted only where the observer says so
    When the tester does not say that the plume was uncombined water vapor for the last observation
    Then the verdict is precluded
    And "ringelmann-one" is violated
    And the reason mentions "makes the control system unacceptable"

  Scenario: 8.1.2.4: A clear stack is acceptable
    When there are no visible emissions
    Then the verdict is accepted
