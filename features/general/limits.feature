Feature: Limits that the record brings
  The worked example's emission factor is 0.42850 lb/kgal, which is 51.346 mg/L.

  Background:
    Given a fugitives test in order

  Scenario Outline: A limit turns a valid test into a pass or a failure
    Given the permit limits the emission factor to <limit>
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

  Scenario: The unrounded figure is compared, with a word on rounding
    Given the permit limits the emission factor to at most 0.428 lb/kgal
    Then the verdict is failed
    And "Rounding to the limit's digits would not change the outcome" is violated

  Scenario: A withheld result is not judged, and does not show
    Given the permit limits the emission factor to at most 0.38 lb/kgal
    And no ground strap was used
    Then "Emission factor within the limit on record" is withheld
    And the reason does not mention "0.42"
    And the verdict is invalid

  Scenario: A floor on emissions goes to a reviewer
    When the permit limits the emission factor to at least 0.43 lb/kgal
    Then "limit-direction" is a doubt that matters
    When a reviewer accepts "limit-direction"
    Then "Emission factor within the limit on record" is violated
    And the verdict is failed
