Feature: Deliveries into a bulk plant's storage tanks
  Two transports unload 20 minutes apart, at a plant with a processing unit.

  Background:
    Given the "passing-storage-tank" example

  Scenario: 4.5.3: The vents are summed
    Then the hydrocarbon vented of loading "transport 1" is 4.02012 scf
    And the efficiency of loading "transport 1" is 98.1458 %
    And the efficiency of loading "transport 2" is 96.9903 %
    And the control efficiency is 97.5681 %
    And the verdict is accepted

  Scenario Outline: 4.4.12: The vents are read until the last reading due before the next transfer
    When loading "transport 2" is moved <delay> later
    Then "follow-up-length" is <outcome>

    Examples:
      | delay  | outcome            |
      | 22 min | met                |
      | 23 min | left to a reviewer |
      | 27 min | violated           |
      | 40 min | violated           |

  Scenario: 4.4.12: The hour after the last transfer cannot be cut short
    Given the time to return to normal of loading "transport 2" is 10 min
    When the last reading of vent "bulk tank" of loading "transport 2" is left out
    Then "follow-up-length" is violated
    And the verdict is invalid

  Scenario Outline: Cross-check: What a vent passes before the next transfer belongs to the test
    Given loading "transport 2" is moved 15 min later
    When the meter reading of reading 1 of vent "bulk tank" of loading "transport 2" is <meter>
    Then "meter-runs-on" is <outcome>

    Examples:
      | meter     | outcome            |
      | 506.1 ft3 | met                |
      | 506.2 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: One reading of the weather is enough
    When the barometric pressure is <pressure>
    Then "weather" is <outcome>

    Examples:
      | pressure   | outcome |
      | 29.60 inHg | met     |
      | 29.90 inHg | a note  |

  Scenario: 4.5.2: A truck that is unloading goes to a reviewer
    Given the record names the limits "oregon-loading-leaks"
    When the final gauge pressure of loading "transport 1" is 19 inH2O
    Then "oregon-truck-pressure" is left to a reviewer
