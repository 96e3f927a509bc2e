Feature: Carbonyls besides formaldehyde and acetaldehyde
  The invented acetone has the acetaldehyde's concentrations, so its rate is that one's times 58.08 / 44.05.

  Background:
    Given the passing example
    And the other carbonyls are:
      | name    | molecular weight |
      | acetone | 58.08            |
    And the analyses of carbonyl "acetone" are:
      | sample's name | concentration (ppb) |
      | run 1         | 260                 |
      | run 2         | 240                 |
      | Run 3         | 275                 |

  Scenario: 12.5: Another carbonyl has its own rate
    When the ambient concentration of carbonyl "acetone" is 3 ppb
    Then the emission rate of carbonyl "acetone" is 3.29654e-6 lb/min
    And the yearly emission of carbonyl "acetone" is 0.23735 lb/yr
    And the background of carbonyl "acetone" is 3 ppb
    And the verdict is valid

  Scenario: 12.5: Another carbonyl needs an analysis of every valid sample
    When the last analysis is left out
    Then the verdict is incomplete
    And the emission rate of carbonyl "acetone" is withheld
    And the benzene emission rate is released

  Scenario Outline: 12.5: Each other carbonyl is within the limit on record
    Given the yearly limit of carbonyl "acetone" is 0.24 lb/yr
    When <change>
    Then "other-carbonyl-limit" is <outcome>

    Examples:
      | change                                               | outcome  |
      | the burning time in a year is 1200 h                 | met      |
      | the yearly limit of carbonyl "acetone" is 0.23 lb/yr | violated |
      | the burning time in a year is not recorded           | missing  |
      | the bag fill of sample "run 3" is 85 %               | withheld |

  Scenario Outline: Cross-check: Each analysis of another carbonyl names one stack sample
    When the sample's name of the last analysis is <value>
    Then "other-carbonyl-samples" is <outcome>

    Examples:
      | value | outcome            |
      | run 3 | met                |
      | run 4 | left to a reviewer |
      | run 0 | left to a reviewer |

  Scenario Outline: Cross-check: The figures of each other carbonyl are credible
    When <change>
    Then "other-carbonyl-figures" is <outcome>

    Examples:
      | change                                              | outcome            |
      | the molecular weight of carbonyl "acetone" is 44.06 | met                |
      | the concentration of analysis "run 2" is 65 ppb     | met                |
      | the concentration of every analysis is 0.05 ppb     | met                |
      | the concentration of analysis "run 2" is <5 ppb     | met                |
      | the molecular weight of carbonyl "acetone" is 44.05 | left to a reviewer |
      | the concentration of analysis "run 2" is 64.9 ppb   | left to a reviewer |
      | the concentration of every analysis is 0 ppb        | left to a reviewer |
