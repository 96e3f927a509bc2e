Feature: The conditions of the test

  Scenario Outline: 2.1: The method was strictly followed
    Given the passing example
    When the tester <says> that nothing departed from the method without DEQ's written permission beforehand
    Then "no-deviations" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
