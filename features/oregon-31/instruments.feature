Feature: The instruments and their calibration

  Scenario: 4.3.1: The gas meters are asked for
    Given the passing example
    When the gas meters are not recorded
    Then "meter-count" is missing

  Scenario: 4.3.1: There were enough gas meters, unless gas meter "M-12" is left out
    Given the passing example
    When gas meter "M-12" is left out
    Then "meter-count" is violated

  Scenario: 4.3.1: There were enough gas meters (passing example)
    Given the passing example
    Then "meter-count" is met

  Scenario: 4.3.1: Each vent needs a gas meter
    Given the "passing-storage-tank" example
    When the number of vents is 3
    Then "meter-count" is violated

  Scenario: 4.3.1: There were enough gas meters (storage tank example)
    Given the "passing-storage-tank" example
    Then "meter-count" is met

  Scenario Outline: 4.3.1: Gas meters have a capacity of 3,000 SCFH
    Given the passing example
    When the capacity of gas meter "M-12" is <value>
    Then "meter-capacity" is <outcome>

    Examples:
      | value        | outcome  |
      | 3000 scfh    | met      |
      | 2999 scfh    | violated |
      | not recorded | missing  |

  Scenario Outline: 4.3.1: Gas meters drop at most 0.50 inH2O at 30 SCFH
    Given the passing example
    When the pressure drop at 30 SCFH of gas meter "M-12" is <value>
    Then "meter-pressure-drop" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.50 inH2O   | met      |
      | 0.51 inH2O   | violated |
      | not recorded | missing  |

  Scenario Outline: 4.3.1: Gas meters read to one cubic foot
    Given the passing example
    When the readability of gas meter "M-12" is <value>
    Then "meter-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 1 ft3        | met      |
      | 1.1 ft3      | violated |
      | not recorded | missing  |

  Scenario: 4.3.2: The hydrocarbon analyzers are asked for
    Given the passing example
    When the hydrocarbon analyzers are not recorded
    Then "analyzer-count" is missing

  Scenario: 4.3.2: There were two hydrocarbon analyzers, unless analyzer "A-12" is left out
    Given the passing example
    When analyzer "A-12" is left out
    Then "analyzer-count" is violated

  Scenario: 4.3.2: There were two hydrocarbon analyzers (passing example)
    Given the passing example
    Then "analyzer-count" is met

  Scenario Outline: 4.3.2: The hydrocarbon analyzers are of one make and model
    Given the passing example
    When the make and model of analyzer "A-12" is <value>
    Then "analyzers-alike" is <outcome>

    Examples:
      | value           | outcome  |
      | Example FID 100 | met      |
      | Another FID     | violated |
      | not recorded    | missing  |

  Scenario Outline: 4.3.2: The hydrocarbon analyzers use flame ionization
    Given the passing example
    When the detector of analyzer "A-12" is <value>
    Then "analyzer-detector" is <outcome>

    Examples:
      | value            | outcome  |
      | flame_ionization | met      |
      | other            | violated |
      | not recorded     | missing  |

  Scenario Outline: 4.3.2: The hydrocarbon analyzers can read 100 percent as propane
    Given the passing example
    When the highest range of analyzer "A-12" is <value>
    Then "analyzer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 100 %        | met      |
      | 99 %         | violated |
      | not recorded | missing  |

  Scenario: 4.3.3: The temperature sensors are asked for
    Given the passing example
    When the temperature sensors are not recorded
    Then "temperature-sensor-count" is missing

  Scenario: 4.3.3: There were enough temperature sensors, unless temperature sensor "T-13" is left out
    Given the passing example
    When temperature sensor "T-13" is left out
    Then "temperature-sensor-count" is violated

  Scenario: 4.3.3: There were enough temperature sensors (passing example)
    Given the passing example
    Then "temperature-sensor-count" is met

  Scenario Outline: 4.3.3: Temperature sensors cover 0 to 150 °F
    Given the passing example
    When <change>
    Then "temperature-sensor-range" is <outcome>

    Examples:
      | change                                                             | outcome  |
      | the lower range limit of temperature sensor "T-13" is 0 °F         | met      |
      | the upper range limit of temperature sensor "T-13" is 150 °F       | met      |
      | the lower range limit of temperature sensor "T-13" is 0.1 °F       | violated |
      | the upper range limit of temperature sensor "T-13" is 149 °F       | violated |
      | the lower range limit of temperature sensor "T-13" is not recorded | missing  |
      | the upper range limit of temperature sensor "T-13" is not recorded | missing  |

  Scenario Outline: 4.3.3: Temperatures are recorded to one degree
    Given the passing example
    When the readability of temperature sensor "T-13" is <value>
    Then "temperature-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 1 °F         | met      |
      | 1.1 °F       | violated |
      | not recorded | missing  |

  Scenario Outline: 4.3.4: The barometer reads to 0.1 inHg
    Given the passing example
    When the readability of the barometer is <value>
    Then "barometer-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.1 inHg     | met      |
      | 0.11 inHg    | violated |
      | not recorded | missing  |

  Scenario: 4.3.5: The manometers are asked for
    Given the passing example
    When the manometers are not recorded
    Then "manometer-count" is missing

  Scenario: 4.3.5: There were enough manometers, unless manometer "P-12" is left out
    Given the passing example
    When manometer "P-12" is left out
    Then "manometer-count" is violated

  Scenario: 4.3.5: There were enough manometers (passing example)
    Given the passing example
    Then "manometer-count" is met

  Scenario Outline: 4.3.5: Manometers can read 10 inH2O
    Given the passing example
    When the full scale of manometer "P-12" is <value>
    Then "manometer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 10 inH2O     | met      |
      | 9.9 inH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 4.3.5: Manometers read to 0.1 inH2O
    Given the passing example
    When the readability of manometer "P-12" is <value>
    Then "manometer-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.1 inH2O    | met      |
      | 0.11 inH2O   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.1: The gas meters' calibration is traceable to NIST
    Given the passing example
    When the tester <says> that the gas meters were calibrated by standard methods, traceably to NIST
    Then "meters-traceable" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.1: Gas meters were calibrated within 30 days before the test
    Given the passing example
    When the calibration date of gas meter "M-12" is <value>
    Then "meters-calibrated" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-10   | met      |
      | 2026-06-09   | met      |
      | 2026-05-09   | violated |
      | 2026-06-10   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.2: Temperature sensors were calibrated at 32 °F and near 100 °F
    Given the passing example
    When the tester <says> that the sensors were calibrated at both temperatures
    Then "temperature-references" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.2: Temperature sensors were calibrated just before the test
    Given the passing example
    When the date of calibration before the test of temperature sensor "T-13" is <value>
    Then "temperature-calibrated-before" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-06-06   | met                |
      | 2026-06-09   | met                |
      | 2026-06-05   | left to a reviewer |
      | 2026-06-10   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.2: Temperature sensors were calibrated just after the test
    Given the passing example
    When the date of calibration after the test of temperature sensor "T-13" is <value>
    Then "temperature-calibrated-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-06-09   | met                |
      | 2026-06-12   | met                |
      | 2026-06-13   | left to a reviewer |
      | 2026-06-08   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.3: Manometers were calibrated within 30 days before the test
    Given the passing example
    When the date of calibration before the test of manometer "P-12" is <value>
    Then "manometers-calibrated-before" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-10   | met      |
      | 2026-06-09   | met      |
      | 2026-05-09   | violated |
      | 2026-06-10   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.3: Manometers were calibrated just after the test
    Given the passing example
    When the date of calibration after the test of manometer "P-12" is <value>
    Then "manometers-calibrated-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-06-09   | met                |
      | 2026-06-12   | met                |
      | 2026-06-13   | left to a reviewer |
      | 2026-06-08   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.3: Manometers were calibrated with a static calibrator
    Given the passing example
    When the tester <says> that the manometers were calibrated with a static calibrator of known accuracy
    Then "static-calibrator" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.4: The zero gas was clean enough
    Given the passing example
    When the carbon in the zero gas is <value>
    Then "zero-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | 3 ppm        | met      |
      | 3.1 ppm      | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: The analyzers were warmed up and adjusted as instructed
    Given the passing example
    When the tester <says> that the analyzers were warmed up and adjusted as their maker instructs
    Then "analyzer-instructions" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.4: Analyzers were zeroed and spanned before each day's testing
    Given the passing example
    When the time of the first check of analyzer "A-12" is <value>
    Then "spanned-before" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-09 09:00 | met      |
      | 2026-06-09 09:01 | violated |
      | 2026-06-08 23:59 | violated |
      | not recorded     | missing  |

  Scenario Outline: 6.4: Analyzers were zeroed and spanned after each day's testing
    Given the passing example
    When <change>
    Then "spanned-after" is <outcome>

    Examples:
      | change                                                            | outcome  |
      | the time of the last check of analyzer "A-12" is 2026-06-09 11:36 | met      |
      | the gases of the last check of analyzer "A-12" is 70%, 30%, zero  | met      |
      | the time of the last check of analyzer "A-12" is 2026-06-09 11:35 | violated |
      | the time of the last check of analyzer "A-12" is 2026-06-10 00:00 | violated |
      | the gases of the last check of analyzer "A-12" is 30%, 70%        | violated |
      | the time of the last check of analyzer "A-12" is not recorded     | missing  |
      | the gases of the last check of analyzer "A-12" is not recorded    | missing  |

  Scenario Outline: 6.5: Calibrations are on record
    Given the passing example
    When the tester <says> that a record of every calibration is kept
    Then "calibration-records" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
