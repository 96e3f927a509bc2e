Feature: The gate
  No number is released unless every condition on it is met. These pin "Withheld results" in docs/guide.md.

  Background:
    Given a fugitives test in order

  Scenario: Withheld results: A violation withholds the results, and says why
    When no ground strap was used
    Then the verdict is invalid
    And the emission factor is withheld
    And the reason mentions "ground strap"
    And the reason mentions "§6.1.3"

  Scenario: Withheld results: Too few rows survive, and the reason leads back to the first finding
    When the morning of decay test "before" was too warm
    Then decay test "before" is void
    And decay test "after" is not void
    And the verdict is invalid
    And the emission factor is withheld
    And the reason mentions "change in ambient temperature"

  Scenario: Withheld results: What a row in use lacks is asked for
    Given decay test "before" was repeated an hour later
    When the vapor growth of decay test "before" is not recorded
    Then the tester is asked for the vapor growth of decay test "before"

  Scenario: Withheld results: Nothing is asked about a void row
    Given decay test "before" was repeated an hour later
    And the vapor growth of decay test "before" is not recorded
    When the morning of decay test "before" was too warm
    Then the tester is asked for nothing
    And the verdict is valid

  Scenario: Withheld results: A result that lacks a figure is withheld alone
    When the throughput is not recorded
    Then the verdict is incomplete
    And the emission factor is withheld
    But the mass emission rate is 0.152 lb/h

  Scenario: Withheld results: Provisional results are calculated from void rows too
    Given the morning of decay test "before" was too warm
    When provisional results are asked for
    Then the verdict is invalid
    And the emission factor is withheld
    But the provisional emission factor is 0.428 lb/kgal

  Scenario: Withheld results: A limit that is judged provisionally does not change the verdict
    Given the tester does not say that a ground strap was used
    And the permit limits the emission factor to at most 0.38 lb/kgal
    When provisional results are asked for
    Then "Emission factor within the limit on record" is provisionally violated
    And the verdict is incomplete
