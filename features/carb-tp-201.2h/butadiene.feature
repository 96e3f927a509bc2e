Feature: Butadiene from a grab sample
  NOx and acid destroy butadiene in a container. They preclude butadiene alone, and the other compounds stand.

  Background:
    Given the passing example

  Scenario Outline: 7.5: Butadiene is withheld and benzene is released
    When <fact> of sample "run 2" is <value>
    Then "<rule>" is <outcome>
    And the verdict is <verdict>
    And the butadiene emission rate is withheld
    And the butadiene rate of sample "run 1" is withheld
    And the yearly butadiene emission is withheld
    And the butadiene background is withheld
    And the benzene emission rate is 5.433761e-6 lb/min
    And nothing is void

    Examples:
      | fact    | value        | rule         | outcome            | verdict    |
      | the NOx | 5.01 ppm     | nox-limit    | violated           | invalid    |
      | the NOx | <5.1 ppm     | nox-limit    | violated           | invalid    |
      | the NOx | 5 ppm        | nox-limit    | left to a reviewer | incomplete |
      | the NOx | not measured | nox-measured | violated           | invalid    |
      | the NOx | not recorded | nox-limit    | missing            | incomplete |
      | the NOx | not recorded | nox-measured | missing            | incomplete |
      | the pH  | 3.9          | acidity      | violated           | invalid    |
      | the pH  | not measured | nox-measured | violated           | invalid    |
      | the pH  | not recorded | acidity      | missing            | incomplete |

  Scenario Outline: 7.4: Within the limits a grab sample serves
    When the NOx of sample "run 2" is <NOx>
    And the pH of sample "run 2" is 4
    Then "nox-limit" is met
    And "acidity" is met
    And "nox-measured" is met
    And the butadiene emission rate is 2.711913e-7 lb/min

    Examples:
      | NOx      |
      | 4.99 ppm |
      | <5 ppm   |
      | -0.1 ppm |

  Scenario Outline: 7.5: A reviewer settles NOx of exactly 5 ppm
    Given the NOx of sample "run 2" is 5.0 ppm
    When a reviewer <decides> "nox-limit"
    Then the verdict is <verdict>
    And the butadiene emission rate is <rate>

    Examples:
      | decides | verdict | rate     |
      | accepts | valid   | released |
      | rejects | invalid | withheld |

  Scenario: 7.5: No approval lifts the preclusion
    Given an approval of "nox-limit" is dated 2026-04-01
    When the NOx of sample "run 2" is 8 ppm
    Then "nox-limit" is violated

  Scenario: 7.5: Direct sampling needs neither NOx nor pH
    Given the butadiene sampling of sample "run 2" is direct
    When the NOx of sample "run 2" is 40 ppm
    And the pH of sample "run 2" is not measured
    Then the verdict is valid
    And the butadiene emission rate is 2.711913e-7 lb/min

  Scenario Outline: 8.11: Direct sampling of butadiene covered the background too
    Given the butadiene sampling of sample "run 2" is direct
    When <change>
    Then "ambient-direct" is <outcome>

    Examples:
      | change                                                            | outcome        |
      | the butadiene sampling of ambient sample "upwind" is direct       | met            |
      | the butadiene sampling of ambient sample "upwind" is grab         | violated       |
      | the butadiene sampling of ambient sample "upwind" is not recorded | missing        |
      | the butadiene sampling of sample "run 2" is grab                  | not applicable |

  Scenario: Cross-check: High NOx is not hidden by voiding its sample
    Given a fourth sample is taken
    And the NOx of sample "run 4" is 40 ppm
    When the tester denies that the sample was kept from light for sample "run 4"
    Then "voided-rows" is a doubt that matters
    And the butadiene emission rate is withheld
