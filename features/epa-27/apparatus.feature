Feature: The apparatus and the preparation

  Background:
    Given the passing example

  Scenario Outline: 1.1: The tank
    When the tester <says> that the tank is part of a truck, trailer or railcar that carries gasoline
    Then "gasoline-tank" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.2: The fittings
    When the tester <says> that a regulator, a supply hose, the caps and relief valves sized to the pumps were used
    Then "fittings" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.2: Emptying
    When the tester <says> that the tank was emptied of all liquid
    Then "emptied" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.3: Purging
    When the tester <says> that the tank was purged of vapor as far as possible
    Then "purged" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.4: Temperature
    When the tester <says> that the tank's temperature was kept as steady as possible
    Then "steady-temperature" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.2.1: Connecting
    When the tester <says> that the domes were opened and shut, and the tank was grounded, hosed and capped
    Then "connected" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.2.2.3: Settling
    When the tester <says> that each run was brought up slowly, and had settled with the valve shut before timing began
    Then "stabilized" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 16.2: Techniques
    When the tester <says> that the tank was purged and pressurized in a way that the method allows
    Then "usual-techniques" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 63.425(e)(2): The vapor valve
    When the tester <says> that the vapor valve was shut on a repressurized tank, and its line vented and resealed
    Then "valve-isolated" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.1: The pressure source
    When the highest attainable pressure is <value>
    Then "pressure-source" is <outcome>

    Examples:
      | value           | outcome        |
      | 20 inH2O        | met            |
      | 19.9 inH2O      | violated       |
      | 500 mmH2O       | met            |
      | 499 mmH2O       | violated       |
      | water pumped in | not applicable |
      | not recorded    | missing        |

  Scenario Outline: 6.3: The vacuum source
    When the deepest attainable vacuum is <value>
    Then "vacuum-source" is <outcome>

    Examples:
      | value             | outcome        |
      | -10 inH2O         | met            |
      | 9.9 inH2O         | violated       |
      | 250 mmH2O         | met            |
      | 249 mmH2O         | violated       |
      | water drained out | not applicable |
      | not recorded      | missing        |

  Scenario Outline: 6.5: The manometer's range
    When the full scale is <value>
    Then "manometer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 20 inH2O     | met      |
      | 19.9 inH2O   | violated |
      | 500 mmH2O    | met      |
      | 499 mmH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 6.5: The manometer's precision
    When the precision is <value>
    Then "manometer-precision" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.1 inH2O    | met      |
      | 0.11 inH2O   | violated |
      | 2.54 mmH2O   | met      |
      | 2.6 mmH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 6.6: The pressure relief valve
    When the pressure relief setting is <value>
    Then "pressure-relief" is <outcome>

    Examples:
      | value        | outcome            |
      | 675 mmH2O    | met                |
      | 26.1 inH2O   | met                |
      | 27.1 inH2O   | met                |
      | 27.11 inH2O  | left to a reviewer |
      | 24.6 inH2O   | left to a reviewer |
      | 28.6 inH2O   | left to a reviewer |
      | 28.7 inH2O   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.6: The vacuum relief valve
    When the vacuum relief setting is <value>
    Then "vacuum-relief" is <outcome>

    Examples:
      | value        | outcome            |
      | 250 mmH2O    | met                |
      | -9.5 inH2O   | met                |
      | 10.5 inH2O   | met                |
      | 10.51 inH2O  | left to a reviewer |
      | 8.0 inH2O    | left to a reviewer |
      | 12.0 inH2O   | left to a reviewer |
      | 12.1 inH2O   | violated           |
      | not recorded | missing            |

  Scenario Outline: 8.2.1.5: Every compartment is tested
    When the number of compartments is <value>
    Then "every-compartment" is <outcome>

    Examples:
      | value        | outcome  |
      | 4            | met      |
      | 5            | left to a reviewer |
      | not recorded | missing  |

  Scenario: 8.2.1.5: A row stands for one compartment unless it says otherwise
    When the number of compartments tested as one is not recorded
    And the number of compartments is 1
    Then the verdict is accepted
