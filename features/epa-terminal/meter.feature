Feature: The volume meter, by Method 2A

  Background:
    Given the "round" example

  Scenario Outline: 60.503(c)(5): Method 2B
    Given the rack is under "subpart-xxa" with a combustion processor
    When the tester <value> that the exhaust volumes were found by Method 2B, whose other analyzers passed their checks
    Then "method-2b" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: Method 2A, 1.1: From 0 to 50 degrees Celsius
    When the meter temperature of interval 1 is <value>
    Then "meter-temperature" is <outcome>

    Examples:
      | value        | outcome            |
      | 0 degC       | met                |
      | -0.05 degC   | left to a reviewer |
      | 50 degC      | met                |
      | 50.1 degC    | left to a reviewer |
      | not recorded | not applicable     |

  Scenario Outline: Method 2A, 1.1: A log needs its temperatures
    When the exhaust log reads <value> every 1 min from 2026-06-09 06:00 to 2026-06-09 12:01
    Then "meter-temperature" is <outcome>

    Examples:
      | value                                             | outcome            |
      | concentration 5000 ppm, meter temperature 60 degC | left to a reviewer |
      | concentration 5000 ppm                            | missing            |

  Scenario Outline: Method 2A, 6: The meter
    When the tester <value> that the meter, its gauges and the barometer met Method 2A and were calibrated by it
    Then "meter-suitable" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: Method 2A, 8.2: Leak check
    When the tester <value> that the meter's connections were checked and found tight
    Then "meter-leak-check" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: Method 2A, 10.1.7: The coefficient
    When the calibration coefficient is <value>
    Then "meter-coefficient" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.95         | met      |
      | 1.05         | met      |
      | 0.949        | violated |
      | 1.051        | violated |
      | not recorded | missing  |

  Scenario Outline: Method 2A, 10.1.7: Agreement among the runs
    When the widest spread of coefficients is <value>
    Then "meter-spread" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.030        | met      |
      | 0.031        | violated |
      | not recorded | missing  |

  Scenario Outline: Method 2A, 10.1.8: The check after the test
    When the coefficient after the test is <value>
    Then "meter-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 1.05         | met                |
      | 1.051        | left to a reviewer |
      | 0.949        | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Method 2A, 10.2: The thermometer
    Given the reference thermometer's reading is 300 K
    When the thermometer's reading after the test is <value>
    Then "meter-thermometer" is <outcome>

    Examples:
      | value        | outcome  |
      | 306 K        | met      |
      | 306.1 K      | violated |
      | 293.9 K      | violated |
      | not recorded | missing  |
