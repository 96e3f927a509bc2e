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

  Scenario Outline: 5.4: A low-range reading counts if it is 10 seconds after the one before
    Given the passing example
    And the hydrocarbon concentration of every reading is 0.5 %
    And the low-range concentration of reading 2 is 1 %
    When the time of reading 2 is 2026-05-12 <time>
    Then "vent-range" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:00:10 | met                |
      | 10:00:09 | left to a reviewer |

  Scenario: 5.4: Ranges that just touch overlap
    Given the passing example
    And the range of analyzer "HC-1" is 49 %
    When a second analyzer reads to 1 %
    Then "ranges-overlap" is met

  Scenario Outline: 11.3: Each reading is corrected for the finest analyzer that could read it
    # 3.85 scf of propane weigh 0.44 lb. The wider analyzer reads 40 % for a gas of 36 %.
    Given the passing example
    And at standard conditions the meter shows 0, 3.85, 3.85 and 3.85
    And a second analyzer reads to 100 %
    And the high span response of every check of analyzer "HC-2" is 40 %
    When the hydrocarbon concentration of every reading is <concentration>
    Then the provisional mass from the tank vents is <mass>

    Examples:
      | concentration | mass       |
      | 35 %          | 0.15400 lb |
      | 49 %          | 0.21560 lb |
      | 50 %          | 0.19800 lb |

  Scenario: 11.3: With one analyzer, the mean of a step's two readings is corrected
    # The mean of 20 % is corrected to 19 %.
    Given the passing example
    And at standard conditions the meter shows 0, 3.85, 3.85 and 3.85
    And the zero response of every check of analyzer "HC-1" is 1 %
    And the high span response of every check of analyzer "HC-1" is 37 %
    When the hydrocarbon concentration of reading 1 is 0 %
    And the hydrocarbon concentration of reading 2 is 40 %
    Then the provisional mass from the tank vents is 0.08360 lb

  Scenario: 11.3: The readings of an analyzer that is not listed stand uncorrected
    Given the passing example
    And at standard conditions the meter shows 0, 3.85, 3.85 and 3.85
    When the analyzer of the vent is X-1
    Then the provisional mass from the tank vents is 0.15400 lb

  Scenario: 5.2: A gauge that serves both a vent and the inlet must hold the peak of each
    Given the incinerator example
    And the pressure gauge of the incinerator is PG-1
    When the pressure at 10h02 read 3.7 inH2O
    Then "gauge-range-top" is violated
