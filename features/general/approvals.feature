Feature: Approvals
  These pin "Approvals" in docs/guide.md. The test in the example began on April 6, 2026.

  Background:
    Given a fugitives test in order

  Scenario Outline: Approvals: Only a prior approval waives a violation
    Given no ground strap was used
    When an approval of "A ground strap was used" is dated <date>
    Then "A ground strap was used" is <outcome>
    And the reason mentions "<words>"
    And the verdict is <verdict>

    Examples:
      | date       | outcome  | words                     | verdict |
      | 2026-04-05 | waived   | Waived by the agency      | valid   |
      | 2026-04-06 | violated | not before the test began | invalid |

  Scenario: Approvals: One with no reference waives nothing
    Given no ground strap was used
    And an approval of "A ground strap was used" is dated 2026-04-05
    When the reference of the approval is not recorded
    Then the verdict is invalid

  Scenario: Approvals: One does not supply a missing fact
    Given the tester does not say that a ground strap was used
    When an approval of "A ground strap was used" is dated 2026-04-05
    Then the verdict is incomplete
    And a notice mentions "changes nothing"

  Scenario: Approvals: One for a single row leaves the others
    Given the morning of decay test "before" was too warm
    And the morning of decay test "after" was too warm
    When an approval of "ambient-swing" for decay test "after" is dated 2026-04-05
    Then "Ambient temperature held steady during the decay test" is waived for decay test "after"
    But decay test "before" is void

  Scenario: Approvals: Impossible data cannot be waived
    Given the end of the TP-201.2 test is 2026-04-07 11:00
    When an approval of "The TP-201.2 test ends after it starts" is dated 2026-04-05
    Then "The TP-201.2 test ends after it starts" is violated
    And the reason mentions "cannot be waived"
