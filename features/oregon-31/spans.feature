Feature: Zero and span checks that are logged gas by gas

  Background:
    Given the passing example

  Scenario Outline: 6.4: Rows within 30 minutes make one check
    When the zero and span checks of the first analyzer are:
      | time              | gases          |
      | 2026-06-09 <zero> | zero           |
      | 2026-06-09 07:30  | <spans>        |
      | 2026-06-09 18:00  | zero, 30%, 70% |
    Then "spanned-before" is <outcome>

    Examples:
      | zero     | spans    | outcome  |
      | 07:00    | 30%, 70% | met      |
      | 07:29:59 | 30%, 70% | met      |
      | 06:59:59 | 30%, 70% | violated |
      | 07:00    | 30%      | violated |

  Scenario Outline: 6.4: A check ends with its last row
    When the zero and span checks of the first analyzer are:
      | time                | gases          |
      | 2026-06-09 07:00    | zero           |
      | 2026-06-09 07:00:01 | 30%, 70%       |
      | 2026-06-09 <again>  | 30%            |
      | 2026-06-09 18:00    | zero, 30%, 70% |
    Then "spanned-before" is <outcome>

    Examples:
      | again    | outcome  |
      | 07:00:02 | met      |
      | 07:30:02 | met      |
      | 07:30:01 | violated |

  Scenario Outline: 6.4: The whole of the closing check follows the test
    When the zero and span checks of the first analyzer are:
      | time             | gases          |
      | 2026-06-09 07:00 | zero, 30%, 70% |
      | <zero>           | zero           |
      | 2026-06-09 11:45 | 30%, 70%       |
    Then "spanned-after" is <outcome>

    Examples:
      | zero             | outcome  |
      | 2026-06-09 11:36 | met      |
      | 2026-06-09 11:35 | violated |

  Scenario: 6.4: Rows that run on past 30 minutes are not one check
    When the zero and span checks of the first analyzer are:
      | time                | gases    |
      | 2026-06-09 07:00    | zero     |
      | 2026-06-09 07:30    | 30%, 70% |
      | 2026-06-09 07:30:01 | 30%      |
    Then "spanned-before" is violated

  Scenario: 6.4: A check in one row counts, whatever gases follow it
    When the zero and span checks of the first analyzer are:
      | time             | gases          |
      | 2026-06-09 06:50 | zero, 30%, 70% |
      | 2026-06-09 07:20 | 30%            |
      | 2026-06-09 07:21 | 30%            |
      | 2026-06-09 18:00 | zero, 30%, 70% |
    Then "spanned-before" is met
