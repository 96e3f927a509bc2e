Feature: The pressure decay test

  Background:
    Given the passing example

  Scenario: 3: A tight tank is accepted
    Then the pressure loss is 0.5 inH2O
    And the verdict is accepted

  Scenario Outline: 1: The tank is emptied
    When the tester <says> that the tank was emptied
    Then "The tank was emptied" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 2: The starting pressure
    When the initial pressure is <pressure>
    Then "The test started at a high enough pressure" is <outcome>

    Examples:
      | pressure     | outcome  |
      | 10.0 inH2O   | met      |
      | 9.9 inH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 4: The limit
    When the final pressure is <pressure>
    Then "The tank held its pressure" is <outcome>

    Examples:
      | pressure     | outcome  |
      | 8.0 inH2O    | met      |
      | 7.9 inH2O    | violated |
      | not recorded | withheld |

  Scenario Outline: Cross-check: a pressure that rises
    When the final pressure is <pressure>
    Then "The pressure did not rise" is <outcome>

    Examples:
      | pressure   | outcome            |
      | 10.0 inH2O | met                |
      | 10.1 inH2O | left to a reviewer |
