Feature: An incinerator's simplifications and its sampling port
  The stack is 10 inches across.

  Background:
    Given the incinerator example

  Scenario Outline: 8.1.2.2: The auxiliary fuel's data fit the declared method
    When the method of the auxiliary fuel is <value>
    Then "fuel-declared" is <outcome>

    Examples:
      | value        | outcome  |
      | analyzer     | met      |
      | none         | violated |
      | omitted      | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.2: A ratio that is given is not ignored
    Given the fuel was not measured
    And the fixed ratio is 0.1
    When the fuel is accounted for by <value>
    Then "fuel-declared" is <outcome>

    Examples:
      | value       | outcome  |
      | fixed ratio | met      |
      | none        | violated |

  Scenario Outline: 8.1.2.3: No supplier's analysis replaced measurement of the fuel
    When the method of the auxiliary fuel is <value>
    Then "fuel-analyzed" is <outcome>

    Examples:
      | value             | outcome  |
      | analyzer          | met      |
      | supplier analysis | violated |
      | not recorded      | missing  |

  Scenario Outline: 8.1.2.3: The auxiliary fuel's volume was measured, not predicted
    When the tester <says> that its volume was measured with a calibrated meter
    Then "fuel-metered" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.2.3: The auxiliary fuel was not left out
    When the method of the auxiliary fuel is <value>
    Then "fuel-counted" is <outcome>

    Examples:
      | value        | outcome  |
      | none         | met      |
      | omitted      | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.3(3): Leaving out the fuel changes the factor by at most 5 percent
    Given the fuel is accounted for by omitted
    When the effect of leaving it out is <value>
    Then "fuel-effect" is <outcome>

    Examples:
      | value        | outcome  |
      | 5 %          | met      |
      | 5.1 %        | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.3: Carbon monoxide was monitored
    When the tester <says> that carbon monoxide was monitored
    Then "co-monitored" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.2.3(4): Leaving out CO changes the factor by at most 5 percent
    Given the tester denies that carbon monoxide was monitored
    When the effect of leaving out carbon monoxide is <value>
    Then "co-effect" is <outcome>

    Examples:
      | value        | outcome  |
      | 5 %          | met      |
      | 5.1 %        | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.3: No fixed ratio replaced measurement of the fuel
    When the method of the auxiliary fuel is <value>
    Then "fuel-ratio" is <outcome>

    Examples:
      | value        | outcome  |
      | analyzer     | met      |
      | fixed ratio  | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.6: The port is 2 diameters after a disturbance and 1 before
    When <change>
    Then "port-location" is <outcome>

    Examples:
      | change                                                                | outcome  |
      | the distance after the last bend or change of size is 20 in           | met      |
      | the distance before the next bend or change of size is 10 in          | met      |
      | the distance after the last bend or change of size is not applicable  | met      |
      | the distance before the next bend or change of size is not applicable | met      |
      | the distance after the last bend or change of size is 19.9 in         | violated |
      | the distance before the next bend or change of size is 9.9 in         | violated |
      | the distance after the last bend or change of size is not recorded    | missing  |

  Scenario Outline: 8.1.2.6: The port is clear of the stack's exit and the flame
    When <change>
    Then "port-clearance" is <outcome>

    Examples:
      | change                                             | outcome  |
      | the distance from the stack exit is 5 in           | met      |
      | the height above the visible flame is 10 in        | met      |
      | the distance from the stack exit is 4.9 in         | violated |
      | the height above the visible flame is 9.9 in       | violated |
      | the height above the visible flame is not recorded | missing  |

  Scenario Outline: 8.1.2.6: The port is 8 diameters after a disturbance and 2 before
    When <change>
    Then "port-preferred" is <outcome>

    Examples:
      | change                                           | outcome  |
      | the height above the visible flame is 80 in      | met      |
      | the distance from the stack exit is 20 in        | met      |
      | the height above the visible flame is 79.9 in    | violated |
      | the distance from the stack exit is 19.9 in      | violated |
      | the distance from the stack exit is not recorded | missing  |

  Scenario Outline: 8.1.2.6: An approval can move the port, but only so far
    Given an approval of "port-location" is dated 2026-05-01
    And an approval of "port-clearance" is dated 2026-05-01
    When the distance from the stack exit is <distance>
    Then the verdict is <verdict>

    Examples:
      | distance | verdict  |
      | 5 in     | accepted |
      | 4.9 in   | invalid  |

  Scenario Outline: 8.1.2.6: The exhaust sample was representative
    When the tester <says> that the probe stood where the procedure prescribes
    Then "port-representative" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
