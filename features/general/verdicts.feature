Feature: Verdicts
  These pin "Review a test" in docs/guide.md. TP-201.2F serves as the example.

  Background:
    Given a fugitives test in order

  Scenario: Review a test: A test in order gives its results
    Then the verdict is valid
    And the emission factor is released
    And nothing is void
    And the tester is asked for nothing

  Scenario: Review a test: Silence is not a pass
    When the tester does not say that a ground strap was used
    Then the verdict is incomplete
    And the emission factor is withheld
    And the tester is asked whether a ground strap was used

  Scenario: Review a test: A blank record passes nothing
    When nothing is filled in
    Then the verdict is incomplete
    And the emission factor is withheld

  Scenario: Review a test: A violation comes before a missing fact
    Given the resolution is not recorded
    When no ground strap was used
    Then the verdict is invalid

  Scenario: Review a test: A procedure that does not apply comes before both
    Given the resolution is not recorded
    And no ground strap was used
    When the tester denies that the system produces positive tank pressure
    Then the verdict is not applicable

  Scenario: Review a test: An impossible value makes the test invalid
    When the concentration is 101 %
    Then "Every value is physically possible" is violated
    And the verdict is invalid

  Scenario: Review a test: An unreadable value is refused, not judged
    When the throughput is 8500 inH2O
    Then the record is refused
    And the reason mentions "unit of pressure"
