Feature: Decisions
  These pin "Decisions" in docs/guide.md.

  Background:
    Given a fugitives test in order

  Scenario Outline: Decisions: A reviewer settles what the procedure leaves open
    Given the pressure rose in decay test "before"
    When a reviewer <decides>
    Then the verdict is <verdict>

    Examples:
      | decides                                                | verdict    |
      | accepts "pressure-did-not-rise"                        | valid      |
      | rejects "pressure-did-not-rise"                        | invalid    |
      | accepts "pressure-did-not-rise" for decay test "after" | incomplete |

  Scenario: Decisions: The record cannot settle it
    Given the pressure rose in decay test "before"
    When an approval of "Pressure did not rise during the decay test" is dated 2026-04-05
    Then "Pressure did not rise during the decay test" is left to a reviewer
    And the verdict is incomplete

  Scenario: Decisions: A reviewer cannot accept a violation
    Given no ground strap was used
    When a reviewer accepts "A ground strap was used"
    Then the verdict is invalid
    And a notice mentions "changes nothing"

  Scenario: Decisions: A reviewer can overrule one, and that heads the review
    Given no ground strap was used
    When a reviewer overrules "A ground strap was used"
    Then "A ground strap was used" is waived
    And the verdict is valid
    And a notice mentions "Overruled by"
