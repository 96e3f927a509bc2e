Feature: Limits that the record brings
  These pin "Limits" in docs/guide.md, and "Doubts and notes" in docs/judgement.md.
  The worked example's emission factor is 0.42850 lb/kgal, which is 51.346 mg/L.

  Background:
    Given a fugitives test in order

  Scenario Outline: Limits: A limit turns a valid test into a pass or a failure
    When the permit limits the emission factor to <limit>
    Then "Emission factor within the limit on record" is <outcome>
    And the verdict is <verdict>
    And the emission factor is 51.346 mg/L

    Examples:
      | limit                  | outcome  | verdict    |
      | at most 0.4285 lb/kgal | met      | accepted   |
      | at most 0.4284 lb/kgal | violated | failed     |
      | at most 51.35 mg/L     | met      | accepted   |
      | at most 51.34 mg/L     | violated | failed     |
      | at most not recorded   | missing  | incomplete |

  Scenario: Limits: The unrounded figure is compared, with a word on rounding
    When the permit limits the emission factor to at most 0.428 lb/kgal
    Then the verdict is failed
    And "Rounding to the limit's digits would not change the outcome" is violated

  Scenario: Limits: A withheld result is not judged, and does not show
    Given the permit limits the emission factor to at most 0.38 lb/kgal
    When no ground strap was used
    Then "Emission factor within the limit on record" is withheld
    And the reason does not mention "0.42"
    And the verdict is invalid

  Scenario: Doubts and notes: A floor on emissions goes to a reviewer
    When the permit limits the emission factor to at least 0.43 lb/kgal
    Then "limit-direction" is a doubt that matters

  Scenario: Doubts and notes: A floor that the reviewer accepts is judged as it is written
    Given the permit limits the emission factor to at least 0.43 lb/kgal
    When a reviewer accepts "limit-direction"
    Then "Emission factor within the limit on record" is violated
    And the verdict is failed
