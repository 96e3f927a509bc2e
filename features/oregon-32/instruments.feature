Feature: The instruments and their calibration

  Scenario Outline: 1.2: The tank is a gasoline truck tank with vapor collection
    Given the passing example
    When the tester <says> that this is a gasoline truck tank in use, fitted for vapor collection
    Then "gasoline-delivery-tank" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.1: The pressure source can reach 25 inH2O (6,250 Pa)
    Given the passing example
    When the highest attainable pressure is <value>
    Then "pressure-source" is <outcome>

    Examples:
      | value        | outcome  |
      | 25 inH2O     | met      |
      | 6250 Pa      | met      |
      | 24.9 inH2O   | violated |
      | 6249 Pa      | violated |
      | not recorded | missing  |

  Scenario Outline: 4.2: The prescribed regulator, caps and hose were used
    Given the passing example
    When the tester <says> that the prescribed fittings were used
    Then "fittings" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.3: The vacuum source can reach 10 inH2O (2,500 Pa)
    Given the passing example
    When the deepest attainable vacuum is <value>
    Then "vacuum-source" is <outcome>

    Examples:
      | value        | outcome  |
      | 10 inH2O     | met      |
      | -2500 Pa     | met      |
      | -9.9 inH2O   | violated |
      | 2499 Pa      | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4: The manometer reads up to 25 inH2O (6,250 Pa)
    Given the passing example
    When the full scale is <value>
    Then "manometer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 25 inH2O     | met      |
      | 6250 Pa      | met      |
      | 24.9 inH2O   | violated |
      | 6249 Pa      | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4: The manometer can be read to 0.1 inH2O (25 Pa)
    Given the passing example
    When the readability is <value>
    Then "manometer-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.1 inH2O    | met      |
      | 25 Pa        | met      |
      | 0.101 inH2O  | violated |
      | 26 Pa        | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4: The manometer stood vertically
    Given the passing example
    When the tester <says> that the manometer stood vertically, or is of a sort that need not
    Then "manometer-vertical" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.1: The tank was purged and empty
    Given the passing example
    When the tester <says> that the tank was empty and purged of gasoline vapor
    Then "purged-and-empty" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.2: The tank was protected from sun and heat
    Given the passing example
    When the tester <says> that the tank stood out of the sun and away from other heat
    Then "sheltered" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.1: The tank was inspected before the test
    Given the passing example
    When the tester <says> that the whole tank was inspected, and any defect mended, before the test
    Then "visual-inspection" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.1.1: The tank was grounded and connected as prescribed
    Given the passing example
    When the tester <says> that the tank was grounded and connected
    Then "connections" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.1.6: Pressure and vacuum had settled before timing began
    Given the passing example
    When the tester <says> that the readings had settled before timing began
    Then "stabilized" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
