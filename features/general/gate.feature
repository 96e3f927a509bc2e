Feature: The gate
  No number is released unless every condition on it is met. TP-201.2F serves as the example.

  Background:
    Given a fugitives test in order

  Scenario: A test in order gives its results
    Then the verdict is valid
    And the emission factor is released
    And nothing is void
    And the tester is asked for nothing

  Scenario: A violation withholds the results, and says why
    Given no ground strap was used
    Then the verdict is invalid
    And the emission factor is withheld
    And the reason mentions "ground strap"
    And the reason mentions "§6.1.3"

  Scenario: Silence is not a pass
    Given the tester does not say that a ground strap was used
    Then the verdict is incomplete
    And the emission factor is withheld
    And the tester is asked whether a ground strap was used

  Scenario: A blank record passes nothing
    Given a blank record of carb-tp-201.2f
    Then the verdict is incomplete
    And the emission factor is withheld

  Scenario: The gravest verdict holds
    When the resolution is not recorded
    Then the verdict is incomplete
    When no ground strap was used
    Then the verdict is invalid
    When the tester denies that the system produces positive tank pressure
    Then the verdict is not applicable

  Scenario: Too few rows survive, and the reason leads back to the first finding
    Given the morning of decay test "before" was too warm
    Then decay test "before" is void
    And decay test "after" is not void
    And the verdict is invalid
    And the emission factor is withheld
    And the reason mentions "change in ambient temperature"

  Scenario: Nothing is asked about a void row
    Given decay test "before" is copied as "repeat"
    And decay test "repeat" is moved 1 h later
    And the vapor growth of decay test "before" is not recorded
    Then the tester is asked for the vapor growth of decay test "before"
    When the morning of decay test "before" was too warm
    Then the tester is asked for nothing
    And the verdict is valid

  Scenario: A result that lacks a figure is withheld alone
    Given the throughput is not recorded
    Then the verdict is incomplete
    And the emission factor is withheld
    But the mass emission rate is 0.152 lb/h

  Scenario: An impossible value makes the test invalid
    Given the concentration is 101 %
    Then "Every value is physically possible" is violated
    And the verdict is invalid

  Scenario: An unreadable value is refused, not judged
    Given the throughput is 8500 inH2O
    Then the record is refused
    And the reason mentions "unit of pressure"

  Rule: Provisional results never change the verdict

    Background:
      Given provisional results are asked for

    Scenario: They are calculated behind a closed gate, from void rows too
      Given the morning of decay test "before" was too warm
      Then the verdict is invalid
      And the emission factor is withheld
      But the provisional emission factor is 0.428 lb/kgal

    Scenario: A limit is judged on them provisionally
      Given the tester does not say that a ground strap was used
      And the permit limits the emission factor to at most 0.38 lb/kgal
      Then "Emission factor within the limit on record" is provisionally violated
      And the verdict is incomplete
