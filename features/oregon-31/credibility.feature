Feature: Figures that are held against one another

  Scenario Outline: Cross-check: The count of vents allows for the tank and any processor
    Given the passing example
    When <change>
    Then "system-vents" is <outcome>

    Examples:
      | change                   | outcome            |
      | the kind is balance      | met                |
      | the number of vents is 0 | left to a reviewer |
      | the kind is secondary    | left to a reviewer |
      | the kind is not recorded | missing            |

  Scenario: Cross-check: A secondary system has more than one vent
    Given the "passing-storage-tank" example
    When the number of vents is 1
    Then "system-vents" is left to a reviewer

  Scenario: Cross-check: The count of vents allows for the tank and any processor (storage tank example)
    Given the "passing-storage-tank" example
    Then "system-vents" is met

  Scenario Outline: Cross-check: The manometers could read the final tank pressure
    Given the passing example
    When the final gauge pressure of loading "load 1" is <value>
    Then "return-pressure-on-scale" is <outcome>

    Examples:
      | value       | outcome            |
      | 10 inH2O    | met                |
      | -10 inH2O   | met                |
      | 10.1 inH2O  | left to a reviewer |
      | -10.1 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The returned vapor is no richer than the higher span gas
    Given the passing example
    When the average hydrocarbon concentration of the vapor return of loading "load 1" is <value>
    Then "return-concentration-spanned" is <outcome>

    Examples:
      | value  | outcome            |
      | 70 %   | met                |
      | 70.1 % | left to a reviewer |
