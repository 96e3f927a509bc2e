Feature: The ranges of analyzers that share a point

  Scenario Outline: 5.4: The ranges overlap at the incinerator too
    Given the incinerator example
    When <change>
    Then "ranges-overlap" is <outcome>

    Examples:
      | change                                           | outcome            |
      | the inlet analyzer is HC-2                       | not applicable     |
      | the inlet analyzer is "HC-2, HC-4"               | met                |
      | the exhaust hydrocarbon analyzer is "HC-3, HC-2" | left to a reviewer |

  Scenario Outline: 5.4: One reading at 2 percent of range is enough, in either column
    Given the passing example
    And the hydrocarbon concentration of every reading is 0.5 %
    And the time of reading 2 is 2026-05-12 10:00:05
    When <change>
    Then "vent-range" is <outcome>

    Examples:
      | change                                             | outcome            |
      | the hydrocarbon concentration of reading 2 is 1 %  | met                |
      | the low-range concentration of reading 3 is 1 %    | met                |
      | the low-range concentration of reading 3 is 0.99 % | left to a reviewer |
