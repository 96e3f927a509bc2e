Feature: Zero and span checks that are logged gas by gas

  Background:
    Given the passing example

  Scenario Outline: 4.4.4: Rows within 30 minutes make one check
    When the zero and span checks of the first analyzer are:
      | time              | gases                   |
      | 2026-06-09 <zero> | zero                    |
      | 2026-06-09 07:30  | <spans>                 |
      | 2026-06-10 09:00  | zero, 5%, 10%, 30%, 70% |
    Then "checked-before" is <outcome>

    Examples:
      | zero     | spans             | outcome  |
      | 07:00    | 5%, 10%, 30%, 70% | met      |
      | 07:29:59 | 5%, 10%, 30%, 70% | met      |
      | 06:59:59 | 5%, 10%, 30%, 70% | violated |
      | 07:00    | 30%               | violated |

  Scenario Outline: 4.4.4: A check ends with its last row
    When the zero and span checks of the first analyzer are:
      | time                | gases                   |
      | 2026-06-09 07:00    | zero                    |
      | 2026-06-09 07:00:01 | 5%, 10%, 30%, 70%       |
      | 2026-06-09 <again>  | 30%                     |
      | 2026-06-10 09:00    | zero, 5%, 10%, 30%, 70% |
    Then "checked-before" is <outcome>

    Examples:
      | again    | outcome  |
      | 07:00:02 | met      |
      | 07:30:02 | met      |
      | 07:30:01 | violated |

  Scenario Outline: 4.4.4: The whole of the closing check follows the test
    When the zero and span checks of the first analyzer are:
      | time             | gases                   |
      | 2026-06-09 07:00 | zero, 5%, 10%, 30%, 70% |
      | <zero>           | zero                    |
      | 2026-06-10 08:10 | 5%, 10%, 30%, 70%       |
    Then "checked-after" is <outcome>

    Examples:
      | zero             | outcome  |
      | 2026-06-10 08:00 | met      |
      | 2026-06-10 07:59 | violated |

  Scenario Outline: 4.4.4: A span above the analyzer's range is not asked for
    When the top of the highest range of the first analyzer is <range>
    And the gases of check 1 are <gases>
    Then "checked-before" is <outcome>

    Examples:
      | range  | gases              | outcome  |
      | 10 %   | zero, 5%, 10%      | met      |
      | 29.9 % | zero, 5%, 10%      | met      |
      | 30 %   | zero, 5%, 10%, 30% | met      |
      | 69.9 % | zero, 5%, 10%, 30% | met      |
      | 10 %   | zero, 5%           | violated |
      | 30 %   | zero, 5%, 10%      | violated |
      | 70 %   | zero, 5%, 10%, 30% | violated |

  Scenario: 4.4.4: Rows that run on past 30 minutes are not one check
    When the zero and span checks of the first analyzer are:
      | time                | gases             |
      | 2026-06-09 07:00    | zero              |
      | 2026-06-09 07:30    | 5%, 10%, 30%, 70% |
      | 2026-06-09 07:30:01 | 30%               |
    Then "checked-before" is violated

  Scenario: 4.4.4: A check in one row counts, whatever gases follow it
    When the zero and span checks of the first analyzer are:
      | time             | gases                   |
      | 2026-06-09 06:50 | zero, 5%, 10%, 30%, 70% |
      | 2026-06-09 07:20 | 30%                     |
      | 2026-06-09 07:21 | 30%                     |
      | 2026-06-10 09:00 | zero, 5%, 10%, 30%, 70% |
    Then "checked-before" is met
