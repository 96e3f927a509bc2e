Feature: The meter at each test point

  Scenario Outline: Cross-check: Conditions at the sleeve's meter
    Given the passing example
    When the meter <fact> of the nozzle sleeve of episode "vehicle 1" is <value>
    Then "sleeve-meter-credible" is <outcome>

    Examples:
      | fact        | value       | outcome            |
      | temperature | -0.01 °F    | left to a reviewer |
      | temperature | 0 °F        | met                |
      | temperature | 140 °F      | met                |
      | temperature | 140.01 °F   | left to a reviewer |
      | pressure    | -28 inH2O   | met                |
      | pressure    | 28.01 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The readings of the sleeve's meter
    Given the passing example
    And the metered volume of the nozzle sleeve of episode "vehicle 1" is 2.0 ft3
    And the reading at which the meter returns to zero of the nozzle sleeve of episode "vehicle 1" is 100 ft3
    When the meter of the nozzle sleeve of episode "vehicle 1" ran from <start> to <end>
    Then "sleeve-meter-dial" is <dial>
    And "sleeve-volume-metered" is <volume>

    Examples:
      | start     | end        | dial     | volume             |
      | 10.00 ft3 | 12.06 ft3  | met      | met                |
      | 10.00 ft3 | 12.061 ft3 | met      | left to a reviewer |
      | 10.00 ft3 | 12.07 ft3  | met      | left to a reviewer |
      | 99.00 ft3 | 1.00 ft3   | met      | met                |
      | 98.00 ft3 | 100.00 ft3 | violated | met                |

  Scenario Outline: Cross-check: Conditions at the return line's meter
    Given the passing example
    When the meter <fact> of the vapor return line of episode "vehicle 1" is <value>
    Then "return-meter-credible" is <outcome>

    Examples:
      | fact        | value       | outcome            |
      | temperature | -0.01 °F    | left to a reviewer |
      | temperature | 0 °F        | met                |
      | temperature | 140 °F      | met                |
      | temperature | 140.01 °F   | left to a reviewer |
      | pressure    | -28 inH2O   | met                |
      | pressure    | 28.01 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The readings of the return line's meter
    Given the passing example
    And the metered volume of the vapor return line of episode "vehicle 1" is 2.0 ft3
    And the reading at which the meter returns to zero of the vapor return line of episode "vehicle 1" is 100 ft3
    When the meter of the vapor return line of episode "vehicle 1" ran from <start> to <end>
    Then "return-meter-dial" is <dial>
    And "return-volume-metered" is <volume>

    Examples:
      | start     | end        | dial     | volume             |
      | 10.00 ft3 | 12.06 ft3  | met      | met                |
      | 10.00 ft3 | 12.061 ft3 | met      | left to a reviewer |
      | 10.00 ft3 | 12.07 ft3  | met      | left to a reviewer |
      | 99.00 ft3 | 1.00 ft3   | met      | met                |
      | 98.00 ft3 | 100.00 ft3 | violated | met                |

  Scenario Outline: Cross-check: Conditions at the vent's meter
    Given the passing example
    When the meter <fact> of the vent is <value>
    Then "vent-meter-credible" is <outcome>

    Examples:
      | fact        | value       | outcome            |
      | temperature | -0.01 °F    | left to a reviewer |
      | temperature | 0 °F        | met                |
      | temperature | 140 °F      | met                |
      | temperature | 140.01 °F   | left to a reviewer |
      | pressure    | -28 inH2O   | met                |
      | pressure    | 28.01 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The readings of the vent's meter
    Given the passing example
    And the metered volume of the vent is 2.0 ft3
    And the reading at which the meter returns to zero of the vent is 100 ft3
    When the meter of the vent ran from <start> to <end>
    Then "vent-meter-dial" is <dial>
    And "vent-volume-metered" is <volume>

    Examples:
      | start     | end        | dial     | volume             |
      | 10.00 ft3 | 12.06 ft3  | met      | met                |
      | 10.00 ft3 | 12.061 ft3 | met      | left to a reviewer |
      | 10.00 ft3 | 12.07 ft3  | met      | left to a reviewer |
      | 99.00 ft3 | 1.00 ft3   | met      | met                |
      | 98.00 ft3 | 100.00 ft3 | violated | met                |

  Scenario Outline: Cross-check: Conditions at a vent period's meter
    Given the passing example
    And the vent was measured by day and by night
    When the meter <fact> of vent period "night" is <value>
    Then "period-meter-credible" is <outcome>

    Examples:
      | fact        | value       | outcome            |
      | temperature | -0.01 °F    | left to a reviewer |
      | temperature | 0 °F        | met                |
      | temperature | 140 °F      | met                |
      | temperature | 140.01 °F   | left to a reviewer |
      | pressure    | -28 inH2O   | met                |
      | pressure    | 28.01 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The readings of a vent period's meter
    Given the passing example
    And the vent was measured by day and by night
    And the metered volume of vent period "night" is 2.0 ft3
    And the reading at which the meter returns to zero of vent period "night" is 100 ft3
    When the meter of vent period "night" ran from <start> to <end>
    Then "period-meter-dial" is <dial>
    And "period-volume-metered" is <volume>

    Examples:
      | start     | end        | dial     | volume             |
      | 10.00 ft3 | 12.06 ft3  | met      | met                |
      | 10.00 ft3 | 12.061 ft3 | met      | left to a reviewer |
      | 10.00 ft3 | 12.07 ft3  | met      | left to a reviewer |
      | 99.00 ft3 | 1.00 ft3   | met      | met                |
      | 98.00 ft3 | 100.00 ft3 | violated | met                |

  Scenario Outline: Cross-check: Conditions at the processor's meter
    Given the passing example
    When the meter <fact> of the processor is <value>
    Then "processor-meter-credible" is <outcome>

    Examples:
      | fact        | value       | outcome            |
      | temperature | -0.01 °F    | left to a reviewer |
      | temperature | 0 °F        | met                |
      | temperature | 200 °F      | met                |
      | temperature | 200.01 °F   | left to a reviewer |
      | pressure    | -28 inH2O   | met                |
      | pressure    | 28.01 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The readings of the processor's meter
    Given the passing example
    And the metered volume of the processor is 2.0 ft3
    And the reading at which the meter returns to zero of the processor is 100 ft3
    When the meter of the processor ran from <start> to <end>
    Then "processor-meter-dial" is <dial>
    And "processor-volume-metered" is <volume>

    Examples:
      | start     | end        | dial     | volume             |
      | 10.00 ft3 | 12.06 ft3  | met      | met                |
      | 10.00 ft3 | 12.061 ft3 | met      | left to a reviewer |
      | 10.00 ft3 | 12.07 ft3  | met      | left to a reviewer |
      | 99.00 ft3 | 1.00 ft3   | met      | met                |
      | 98.00 ft3 | 100.00 ft3 | violated | met                |

  Scenario: Cross-check: Degrees Rankine given as Fahrenheit matter
    Given the passing example
    When the meter temperature of the nozzle sleeve of episode "vehicle 1" is 531 °F
    Then "sleeve-meter-credible" is a doubt that matters

  Scenario: Cross-check: A meter that did not move has not rolled over
    Given the passing example
    And the metered volume of the vent is not recorded
    And the reading at which the meter returns to zero of the vent is 10000 ft3
    When the meter of the vent ran from 1000 ft3 to 1000 ft3
    Then "vent-sampled" is left to a reviewer

  Scenario Outline: Cross-check: The barometer
    Given the passing example
    When the barometric pressure is <value>
    Then "barometer-likely" is <outcome>

    Examples:
      | value      | outcome              |
      | 20.02 inHg | a doubt that matters |
      | 22.9 inHg  | left to a reviewer   |
      | 23 inHg    | met                  |
      | 31.5 inHg  | met                  |
      | 31.6 inHg  | left to a reviewer   |
