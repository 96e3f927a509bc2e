Feature: The conditions of the test

  Scenario Outline: 1.2: The site is a bulk gasoline terminal
    Given the passing example
    When the tester <says> that the site is a bulk gasoline terminal, or a refinery's marketing operation
    Then "bulk-terminal" is <outcome>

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

  Scenario Outline: 4.2: Every point of emission was checked for leaks
    Given the passing example
    When the tester <says> that every possible point of emission was checked for leaks
    Then "leaks-checked" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.3: Each tank's monitoring ends after it starts
    Given the passing example
    When the end of monitoring is <value>
    Then "monitoring-times" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-05-20 08:01 | met      |
      | 2026-05-20 08:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 4.3: The test period ends after it starts
    Given the passing example
    When the end of the test period is <value>
    Then "period-times" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-09 08:01 | met      |
      | 2026-06-09 08:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 4.3: The terminal ran normally
    Given the passing example
    When the tester <says> that the terminal and its processing unit ran as they normally do, loading as fast as is safe
    Then "normal-operation" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.2.1: The instruments were connected as section 5 prescribes
    Given the passing example
    When the tester <says> that the couplers, instruments and recorders were connected as the method lays out
    Then "vent-connections" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.2.6: Each filling ends after it starts
    Given the passing example
    When the end of filling of delivery tank "truck 1" is <value>
    Then "truck-times" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-09 09:01 | met      |
      | 2026-06-09 09:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 5.2.7: Each tank was monitored throughout the test period
    Given the passing example
    When <change>
    Then "monitoring-covers-test" is <outcome>

    Examples:
      | change                                      | outcome  |
      | the start of monitoring is 2026-06-09 08:00 | met      |
      | the end of monitoring is 2026-06-10 08:00   | met      |
      | the start of monitoring is 2026-06-09 08:01 | violated |
      | the end of monitoring is 2026-06-10 07:59   | violated |
      | the start of monitoring is not recorded     | missing  |
      | the end of monitoring is not recorded       | missing  |

  Scenario Outline: 5.2.7: Readings were taken at the start and the finish
    Given the passing example
    When the tester <says> that readings were taken at start and finish
    Then "start-and-finish" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 5.2.11: The gasoline loaded is asked for
    Given the passing example
    When the gasoline loaded is not recorded
    Then "gasoline-recorded" is missing

  Scenario: 5.2.11: The gasoline loaded was recorded (passing example)
    Given the passing example
    Then "gasoline-recorded" is met

  Scenario Outline: 5.3.1: No delivery tank reached 1 psi
    Given the passing example
    When the return line pressure of reading 1 of delivery tank "truck 1" is <value>
    Then "truck-pressure" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.99 psi     | met      |
      | 1 psi        | violated |
      | not recorded | missing  |

  Scenario Outline: 5.3.1: Each truck's pressure stayed within the manometer's range
    Given the passing example
    When the return line pressure of reading 1 of delivery tank "truck 1" is <value>
    Then "truck-pressure-on-scale" is <outcome>

    Examples:
      | value        | outcome  |
      | 29.9 inH2O   | met      |
      | 30 inH2O     | violated |
      | not recorded | missing  |

  Scenario Outline: 5.3.3: Each tank without a log was monitored continuously
    Given the passing example
    When the tester <says> that the pressure was recorded without a break
    Then "monitored-continuously" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 5.3.3: Each tabulated period lies within its tank's monitoring
    Given the passing example
    When the periods above the setting are not recorded
    Then "periods-fit" is missing

  Scenario: 5.3.3: A tank's pressure is not judged without a log or a list of periods
    Given the passing example
    When the periods above the setting are not recorded
    Then "tank-pressure" is withheld

  Scenario: 5.3.3: No tank's pressure rose above its valve's setting (passing example)
    Given the passing example
    Then "tank-pressure" is met

  Scenario: 5.3.3: The method's emission factor reads 1.6 percent high
    Given the passing example
    Then "molar-volume" is left to a reviewer

  Scenario Outline: 5.3.3: The emission factor was not held to any upper limit
    Given the passing example
    When the terminal's daily throughput is <value>
    Then "no-limit-on-emissions" is <outcome>

    Examples:
      | value         | outcome            |
      | 20000 gal/day | left to a reviewer |
      | 76000 L/day   | left to a reviewer |
      | 20001 gal/day | not applicable     |
      | 76001 L/day   | not applicable     |
      | not recorded  | missing            |

  Scenario Outline: 6.2.1: The instruments were connected as section 6 prescribes
    Given the "passing-fixed-roof" example
    When the tester <says> that the couplers, instruments and recorders were connected as the method lays out
    Then "fixed-roof-connections" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 6.2.5: A vapor holder does not stand for a fixed roof tank
    Given the "passing-fixed-roof" example
    When the kind of tank "tank 7" is vapor_holder
    Then "fixed-roof-tank-monitored" is violated

  Scenario: 6.2.5: A test of fixed roof tanks needs one to be monitored
    Given the "passing-fixed-roof" example
    When there are no monitored storage tanks
    Then "fixed-roof-tank-monitored" is violated

  Scenario: 6.2.5: The monitored storage tanks are asked for
    Given the "passing-fixed-roof" example
    When the monitored storage tanks are not recorded
    Then "fixed-roof-tank-monitored" is missing

  Scenario: 6.2.5: A fixed roof tank was monitored while such tanks were loaded (fixed roof example)
    Given the "passing-fixed-roof" example
    Then "fixed-roof-tank-monitored" is met

  Scenario: 6.2.5: A fixed roof tank is monitored when an incinerator serves such tanks
    Given the "passing-incinerator" example
    When the destination of the gasoline is fixed_roof_tanks
    Then "fixed-roof-tank-monitored" is violated

  Scenario Outline: 7.2.1: The instruments were connected as section 7 prescribes
    Given the "passing-incinerator" example
    When the tester <says> that the couplers, instruments and recorders were connected as the method lays out
    Then "incinerator-connections" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.2.2: The exhaust was traversed and sampled proportionally
    Given the "passing-incinerator" example
    When the tester <says> that the exhaust was traversed
    Then "traverse" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 7.2.2: A burn time without its exhaust flow is not enough
    Given the "passing-incinerator" example
    When the exhaust flow of the incinerator is not recorded
    Then "exhaust-flow-with-burn-time" is missing

  Scenario: 7.2.2: A burn time comes with its exhaust flow (incinerator example)
    Given the "passing-incinerator" example
    Then "exhaust-flow-with-burn-time" is met

  Scenario: 7.3.3: The caution on incinerators waits for the kind of test
    Given the "passing-incinerator" example
    When the kind of test is not recorded
    Then "incinerator-equation" is missing

  Scenario: 7.3.3: The equation for incinerators can understate emissions (incinerator example)
    Given the "passing-incinerator" example
    Then "incinerator-equation" is left to a reviewer

  Scenario: 7.3.3: The equation for incinerators can understate emissions (passing example)
    Given the passing example
    Then "incinerator-equation" is not applicable

  Scenario: 5.3.3: Emissions are within Oregon's limit for terminals
    Given the "passing-incinerator" example
    When the destination of the gasoline is fixed_roof_tanks
    Then "oregon-terminals" is not applicable

  Scenario: 5.3.3: Emissions are within the federal limit for major sources
    Given the "passing-fixed-roof" example
    When the record names the limits "federal-major-sources"
    Then "federal-major-sources" is not applicable
