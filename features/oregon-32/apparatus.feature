Feature: The apparatus, where a figure is a target

  Background:
    Given the passing example

  Scenario: 1.2: The method is not for other tanks
    When the tester denies that this is a gasoline truck tank in use, fitted for vapor collection
    Then the verdict is not applicable

  Scenario: 4.4: A digital gauge need not stand vertically
    When the manometer stood vertically, or is of a sort that need not is not applicable
    Then "manometer-vertical" is met

  Scenario Outline: 4.8: The pressure relief valve was set to 28 inH2O (7,000 Pa)
    When the pressure relief setting is <setting>
    Then "pressure-relief" is <outcome>

    Examples:
      | setting      | outcome            |
      | 28 inH2O     | met                |
      | 1 psi        | met                |
      | 27.5 inH2O   | met                |
      | 28.5 inH2O   | met                |
      | 7125 Pa      | met                |
      | 7126 Pa      | left to a reviewer |
      | 6500 Pa      | left to a reviewer |
      | 6499 Pa      | violated           |
      | not recorded | missing            |

  Scenario Outline: 4.8: The vacuum relief valve was set to 12 inH2O (3,000 Pa)
    When the vacuum relief setting is <setting>
    Then "vacuum-relief" is <outcome>

    Examples:
      | setting      | outcome            |
      | -11.5 inH2O  | met                |
      | 12.5 inH2O   | met                |
      | 3125 Pa      | met                |
      | 3126 Pa      | left to a reviewer |
      | 9 inH2O      | violated           |
      | not recorded | missing            |

  Scenario Outline: 2.1: A deviation needs approval in advance
    Given the pressure relief setting is 25 inH2O
    When an approval of "pressure-relief" is dated <date>
    Then "pressure-relief" is <outcome>
    And the verdict is <verdict>

    Examples:
      | date       | outcome  | verdict  |
      | 2026-05-17 | waived   | accepted |
      | 2026-05-19 | violated | invalid  |
