Feature: The conditions of the test

  Scenario Outline: 1.2: The facility is a bulk plant
    Given the passing example
    When the tester <says> that the facility is a bulk gasoline plant
    Then "bulk-plant" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 1.2: The storage tanks are filled by submerged fill
    Given the passing example
    When the tester <says> that the storage tanks are filled by submerged fill
    Then "submerged-fill" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 2.1: The method was strictly followed
    Given the passing example
    When the tester <says> that nothing departed from the method without DEQ's written permission beforehand
    Then "no-deviations" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.2.1: Every possible point of emission was checked
    Given the passing example
    When the tester <says> that every possible point of emission was checked for leaks
    Then "emission-points" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.2.2: The plant ran normally
    Given the passing example
    When the tester <says> that the plant ran as usual
    Then "normal-operation" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.4.1: The instruments were connected as prescribed
    Given the passing example
    When the tester <says> that the couplings, meters, relief valves and recorders were fitted as the method describes
    Then "connections" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.4.1: Every vent was measured in each loading
    Given the passing example
    When the number of vents is <value>
    Then "every-vent-measured" is <outcome>

    Examples:
      | value        | outcome  |
      | 1            | met      |
      | 2            | violated |
      | not recorded | missing  |

  Scenario: 4.4.1: A processor's vent is measured in each delivery too
    Given the "passing-storage-tank" example
    When vent "processor" of loading "transport 2" is left out
    Then "every-vent-measured" is violated

  Scenario Outline: 4.4.5: The loadings followed the established procedure
    Given the passing example
    When the tester <says> that the established procedure was followed
    Then "normal-loading" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.4.9: Each loading ended after it started
    Given the passing example
    When the start of loading "load 2" is <value>
    Then "loading-times" is <outcome>

    Examples:
      | value               | outcome  |
      | 2026-06-09 10:35:59 | met      |
      | 2026-06-09 10:36    | violated |
      | not recorded        | missing  |

  Scenario: 4.4.10: The final temperature is asked for
    Given the passing example
    When the final temperature is not recorded
    Then "weather-recorded" is missing

  Scenario: 4.4.10: The barometer and the thermometer were read (passing example)
    Given the passing example
    Then "weather-recorded" is met

  Scenario: 4.4.10: The starting temperature is asked for, in a test of storage tanks too
    Given the "passing-storage-tank" example
    When the starting temperature is not recorded
    Then "weather-recorded" is missing
