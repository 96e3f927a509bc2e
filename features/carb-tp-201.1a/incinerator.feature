Feature: An incinerator's instruments and intervals
  The intervals start at 10:00, 10:08 and 10:28, and the incinerator is idle in the last.

  Background:
    Given the incinerator example

  Scenario Outline: 5.5: The incinerator's instruments have calibration records
    When <change>
    Then "incinerator-instruments" is <outcome>

    Examples:
      | change                                           | outcome |
      | the CO2 analyzer is CO2-1                        | met     |
      | the exhaust hydrocarbon analyzer is "HC-3, HC-2" | met     |
      | the CO2 analyzer is CO-1                         | missing |
      | the CO analyzer is CO2-1                         | missing |
      | the exhaust hydrocarbon analyzer is CO-1         | missing |
      | the CO2 analyzer is not recorded                 | missing |

  Scenario Outline: 5.1: The incinerator had a meter of its own
    When the inlet meter is <value>
    Then "own-inlet-meter" is <outcome>

    Examples:
      | value        | outcome  |
      | VM-2         | met      |
      | VM-1         | violated |
      | not recorded | missing  |

  Scenario Outline: 5.4: The incinerator's concentrations are as propane
    When the calibration gas of the incinerator is <value>
    Then "incinerator-as-propane" is <outcome>

    Examples:
      | value        | outcome  |
      | propane      | met      |
      | butane       | violated |
      | not recorded | missing  |

  Scenario Outline: 5.4: The inlet sample was analyzed without being destroyed
    When the detector of analyzer "HC-2" is <value>
    Then "inlet-detector" is <outcome>

    Examples:
      | value        | outcome  |
      | ndir         | met      |
      | fid          | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.5: The inlet sample was returned
    When the tester <says> that the inlet sample was taken ahead of the meter and returned whole and unaltered
    Then "inlet-sample-returned" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.2.2: Inlet and exhaust data are contemporaneous
    When the tester <says> that the inlet and exhaust data line up
    Then "contemporaneous" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.2.7: The incinerator's performance specifications are reported
    When the tester <says> that any performance specifications that the agency asked for are in the report
    Then "incinerator-specifications" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.2.2: No interval starts before the one ahead of it ends
    When the duration of the first interval is <value>
    Then "intervals-in-order" is <outcome>

    Examples:
      | value        | outcome  |
      | 533 s        | met      |
      | 534 s        | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.1: There is no break between intervals
    When the duration of the first interval is <value>
    Then "intervals-unbroken" is <outcome>

    Examples:
      | value        | outcome  |
      | 437 s        | met      |
      | 436 s        | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.2.1: Times to the second allow only a second of rounding
    Given the start of interval 2 is 2026-05-12 10:08:00
    When the duration of the first interval is <duration>
    Then "<rule>" is <outcome>

    Examples:
      | duration | rule               | outcome  |
      | 481 s    | intervals-in-order | met      |
      | 482 s    | intervals-in-order | violated |
      | 479 s    | intervals-unbroken | met      |
      | 478 s    | intervals-unbroken | violated |

  Scenario Outline: 8.1.2.1: The intervals span the whole transfer
    When <change>
    Then "intervals-span-transfer" is <outcome>

    Examples:
      | change                                                   | outcome            |
      | the start of the first interval is 2026-05-12 10:00:01.5 | met                |
      | the transfer ended at 11:08:00.5                         | met                |
      | the start of the first interval is 2026-05-12 10:00:01.6 | left to a reviewer |
      | the start of the first interval is 2026-05-12 10:01      | left to a reviewer |
      | the start of the first interval is 2026-05-12 10:01:01   | violated           |
      | the transfer ended at 11:08:01                           | violated           |
      | the start of the first interval is not recorded          | missing            |

  Scenario Outline: 8.1.2.1: The incinerator has data within the test
    When <change>
    Then "intervals-in-test" is <outcome>

    Examples:
      | change                           | outcome |
      | the transfer began at 10:00      | met     |
      | the delivery is moved 24 h later | missing |

  Scenario Outline: 8.1.1(12): Intervals go on for an hour, or until conditions returned
    Given the tester denies that pressure, concentration and flows were back as before when recording stopped
    When the duration of the last interval is <value>
    Then "incinerator-hour-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 39 min       | met                |
      | 38.99 min    | left to a reviewer |
      | 35 min       | left to a reviewer |
      | 34.99 min    | violated           |
      | not recorded | missing            |

  Scenario Outline: 5.3: Inlet temperatures were within the thermometer's range
    When the inlet temperature of the first interval is <value>
    Then "inlet-temperature-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 250 °F       | met      |
      | 251 °F       | violated |
      | not recorded | missing  |

  Scenario Outline: 5.2: Pressures stayed within 90 percent of full scale
    When the inlet pressure of the first interval is <value>
    Then "gauge-range-top" is <outcome>

    Examples:
      | value        | outcome  |
      | 3.6 inH2O    | met      |
      | 3.61 inH2O   | violated |
      | not recorded | missing  |

  Scenario Outline: 5.2: The inlet pressure reached 10 percent of full scale
    When the inlet pressure of every interval is <value>
    Then "inlet-pressure-range" is <outcome>

    Examples:
      | value        | outcome |
      | 0.4 inH2O    | met     |
      | 0.39 inH2O   | a note  |
      | not recorded | missing |

  Scenario Outline: 5.4: Each concentration stays within 98 percent of range, CO and CO2 as far as practical
    When the <gas> of interval 2 is <value>
    Then "analyzer-range-top" is <outcome>

    Examples:
      | gas                               | value   | outcome            |
      | inlet hydrocarbon concentration   | 49 %    | met                |
      | inlet hydrocarbon concentration   | 49.1 %  | violated           |
      | exhaust hydrocarbon concentration | 980 ppm | met                |
      | exhaust hydrocarbon concentration | 981 ppm | violated           |
      | auxiliary fuel concentration      | 98 %    | met                |
      | auxiliary fuel concentration      | 98.1 %  | violated           |
      | exhaust CO2                       | 9.9 %   | left to a reviewer |
      | exhaust CO                        | 495 ppm | left to a reviewer |

  Scenario Outline: 5.4: The range for CO holds as far as practical
    When the least concentration to be quantified of analyzer "CO-1" is <value>
    Then "analyzer-range-bottom" is <outcome>

    Examples:
      | value | outcome            |
      | 9 ppm | left to a reviewer |

  Scenario Outline: 5.4: The bottom of the range is judged at each test point
    When the <gas> of every interval is <value>
    Then "<rule>" is <outcome>

    Examples:
      | rule          | gas                               | value        | outcome            |
      | inlet-range   | inlet hydrocarbon concentration   | 1 %          | met                |
      | inlet-range   | inlet hydrocarbon concentration   | 0.99 %       | left to a reviewer |
      | inlet-range   | inlet hydrocarbon concentration   | not recorded | missing            |
      | exhaust-range | exhaust hydrocarbon concentration | 20 ppm       | met                |
      | exhaust-range | exhaust hydrocarbon concentration | 19 ppm       | a note             |
      | exhaust-range | exhaust hydrocarbon concentration | not recorded | missing            |
      | co2-range     | exhaust CO2                       | 0.2 %        | met                |
      | co2-range     | exhaust CO2                       | 0.19 %       | left to a reviewer |
      | co2-range     | exhaust CO2                       | not recorded | missing            |
      | co-range      | exhaust CO                        | 10 ppm       | met                |
      | co-range      | exhaust CO                        | 9 ppm        | a note             |
      | co-range      | exhaust CO                        | not recorded | missing            |

  Scenario: 5.4: An analyzer that suits the inlet does not suit the exhaust
    When the exhaust hydrocarbon analyzer is HC-2
    Then "exhaust-range" is a doubt that matters

  Scenario Outline: 6.1: Each analyzer is spanned with its own gas
    When the component of cylinder "<cylinder>" is <gas>
    Then "<rule>" is <outcome>

    Examples:
      | rule                  | cylinder   | gas          | outcome  |
      | incinerator-span-gas  | C3PPM-HIGH | propane      | met      |
      | incinerator-span-gas  | C3PPM-HIGH | butane       | violated |
      | incinerator-span-gas  | C3PPM-HIGH | not recorded | missing  |
      | fuel-span-gas         | FUEL-MID   | propane      | met      |
      | fuel-span-gas         | FUEL-MID   | methane      | violated |
      | fuel-span-gas         | FUEL-MID   | not recorded | missing  |
      | carbon-oxide-span-gas | CO-MID     | co           | met      |
      | carbon-oxide-span-gas | CO-MID     | co2          | violated |
      | carbon-oxide-span-gas | CO-MID     | not recorded | missing  |

  Scenario Outline: 5.4: Natural gas may be measured with its methane, on an analyzer kept for the fuel
    Given the measured gas of analyzer "HC-4" is total hc
    When <change>
    Then "non-methane" is <outcome>

    Examples:
      | change                                     | outcome  |
      | the analyzer of the auxiliary fuel is HC-4 | met      |
      | the inlet analyzer is HC-4                 | violated |
      | the analyzer of the vent is HC-4           | violated |

  Scenario Outline: 11.5.4.3: The exhaust holds more carbon than the background air
    When <change>
    Then "carbon-balance" is <outcome>

    Examples:
      | change                                                     | outcome  |
      | the exhaust at first held only 301 ppm of CO2              | met      |
      | the metered inlet volume of the last interval is 0.42 ft3  | met      |
      | the auxiliary fuel volume of the last interval is 0.42 scf | met      |
      | the exhaust at first held only 300 ppm of CO2              | violated |
      | the metered inlet volume of the last interval is 0.43 ft3  | violated |
      | the auxiliary fuel volume of the last interval is 0.43 scf | violated |
      | the exhaust CO2 of the first interval is not recorded      | missing  |

  Scenario: 11.5.4.3: An impossible balance gives no number at all
    Given provisional results are asked for
    When the exhaust at first held only 300 ppm of CO2
    Then the verdict is invalid
    And the emission factor is withheld

  Scenario Outline: 11.5.4.3: Carbon monoxide that was not monitored adds no carbon
    Given the tester denies that carbon monoxide was monitored
    When the exhaust at first held only <value> of CO2
    Then "carbon-balance" is <outcome>

    Examples:
      | value     | outcome  |
      | 300.1 ppm | met      |
      | 300 ppm   | violated |
