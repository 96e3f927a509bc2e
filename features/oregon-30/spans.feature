Feature: Zero and span checks that are logged gas by gas

  Background:
    Given the passing example

  Scenario Outline: 6.4: Rows within 30 minutes make one check
    When the zero and span checks of the first analyzer are:
      | time              | gases          |
      | 2026-05-12 <zero> | zero           |
      | 2026-05-12 07:30  | <spans>        |
      | 2026-05-12 18:00  | zero, 30%, 70% |
    Then "analyzer-spans" is <outcome>

    Examples:
      | zero     | spans    | outcome  |
      | 07:00    | 30%, 70% | met      |
      | 07:29:59 | 30%, 70% | met      |
      | 06:59:59 | 30%, 70% | violated |
      | 07:00    | 30%      | violated |

  Scenario Outline: 6.4: One check is not taken for two
    When the zero and span checks of the first analyzer are:
      | time                | gases    |
      | 2026-05-12 07:00    | zero     |
      | 2026-05-12 07:00:01 | 30%, 70% |
      | 2026-05-12 <again>  | zero     |
      | 2026-05-12 <later>  | 30%, 70% |
    Then "analyzer-spans" is <outcome>

    Examples:
      | again    | later    | outcome  |
      | 07:00:02 | 07:00:03 | violated |
      | 07:30:01 | 07:30:02 | violated |
      | 07:30:02 | 07:30:03 | met      |

  Scenario: 6.4: A check in one row counts, whatever gases follow it
    When the zero and span checks of the first analyzer are:
      | time             | gases          |
      | 2026-05-12 06:50 | zero, 30%, 70% |
      | 2026-05-12 07:20 | 30%            |
      | 2026-05-12 07:21 | 30%            |
      | 2026-05-12 18:00 | zero, 30%, 70% |
    Then "analyzer-spans" is met
