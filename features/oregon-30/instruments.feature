Feature: The instruments and their calibration

  Scenario: 3.2.1: An incinerator test needs a gas meter too
    Given the "passing-incinerator" example
    When there are no gas meters
    Then "meter-count" is violated

  Scenario: 3.2.1: There were enough gas meters (incinerator example)
    Given the "passing-incinerator" example
    Then "meter-count" is met

  Scenario: 3.2.1: There were enough gas meters, unless the last gas meter is left out
    Given the passing example
    When the last gas meter is left out
    Then "meter-count" is violated

  Scenario: 3.2.1: The gas meters are asked for
    Given the passing example
    When the gas meters are not recorded
    Then "meter-count" is missing

  Scenario: 3.2.1: A gas meter that is listed twice counts once
    Given the passing example
    When the serial number of the last gas meter is m 1
    Then "meter-count" is violated

  Scenario: 3.2.1: There were enough gas meters (passing example)
    Given the passing example
    Then "meter-count" is met

  Scenario Outline: 3.2.1: Gas meters have a capacity of 3,000 SCFH
    Given the passing example
    When the capacity of gas meter "M-1" is <value>
    Then "meter-capacity" is <outcome>

    Examples:
      | value        | outcome  |
      | 3000 scfh    | met      |
      | 2999 scfh    | violated |
      | not recorded | missing  |

  Scenario Outline: 3.2.1: Gas meters drop at most 0.05 inH2O at 30 SCFH
    Given the passing example
    When the pressure drop at 30 SCFH of gas meter "M-1" is <value>
    Then "meter-pressure-drop" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.05 inH2O   | met      |
      | 0.051 inH2O  | violated |
      | not recorded | missing  |

  Scenario: 3.2.6: There were two hydrocarbon analyzers, unless the last analyzer is left out
    Given the passing example
    When the last analyzer is left out
    Then "analyzer-count" is violated

  Scenario: 3.2.6: The hydrocarbon analyzers are asked for
    Given the passing example
    When the hydrocarbon analyzers are not recorded
    Then "analyzer-count" is missing

  Scenario Outline: 3.2.6: An analyzer that is listed twice counts once
    Given the passing example
    When the serial number of the last analyzer is <value>
    Then "analyzer-count" is <outcome>

    Examples:
      | value        | outcome  |
      | A-1          | violated |
      | a1           | violated |
      | not recorded | missing  |

  Scenario: 3.2.6: There were two hydrocarbon analyzers (passing example)
    Given the passing example
    Then "analyzer-count" is met

  Scenario Outline: 3.2.6: The hydrocarbon analyzers are of one make and model
    Given the passing example
    When the make and model of analyzer "A-2" is <value>
    Then "analyzers-alike" is <outcome>

    Examples:
      | value           | outcome  |
      | example fid-100 | met      |
      | Example FID 100 | met      |
      | Example FID 200 | violated |
      | not recorded    | missing  |

  Scenario Outline: 3.2.6: The hydrocarbon analyzers use flame ionization
    Given the passing example
    When the detector of analyzer "A-2" is <value>
    Then "analyzer-detector" is <outcome>

    Examples:
      | value            | outcome  |
      | flame_ionization | met      |
      | other            | violated |
      | not recorded     | missing  |

  Scenario Outline: 3.2.6: The hydrocarbon analyzers can read 100 percent as propane
    Given the passing example
    When the highest range of analyzer "A-2" is <value>
    Then "analyzer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 100 %        | met      |
      | 99 %         | violated |
      | not recorded | missing  |

  Scenario: 3.2.7: An incinerator test needs a temperature sensor too
    Given the "passing-incinerator" example
    When there are no temperature sensors
    Then "temperature-sensor-count" is violated

  Scenario: 3.2.7: There were enough temperature sensors (incinerator example)
    Given the "passing-incinerator" example
    Then "temperature-sensor-count" is met

  Scenario: 3.2.7: There were enough temperature sensors, unless the last temperature sensor is left out
    Given the passing example
    When the last temperature sensor is left out
    Then "temperature-sensor-count" is violated

  Scenario: 3.2.7: The temperature sensors are asked for
    Given the passing example
    When the temperature sensors are not recorded
    Then "temperature-sensor-count" is missing

  Scenario: 3.2.7: A temperature sensor that is listed twice counts once
    Given the passing example
    When the serial number of the last temperature sensor is t1
    Then "temperature-sensor-count" is violated

  Scenario: 3.2.7: There were enough temperature sensors (passing example)
    Given the passing example
    Then "temperature-sensor-count" is met

  Scenario Outline: 3.2.7: Temperature sensors cover 0 to 150 °F
    Given the passing example
    When <change>
    Then "temperature-sensor-range" is <outcome>

    Examples:
      | change                                                            | outcome  |
      | the lower range limit of temperature sensor "T-1" is 0 °F         | met      |
      | the upper range limit of temperature sensor "T-1" is 150 °F       | met      |
      | the lower range limit of temperature sensor "T-1" is 0.1 °F       | violated |
      | the upper range limit of temperature sensor "T-1" is 149 °F       | violated |
      | the lower range limit of temperature sensor "T-1" is not recorded | missing  |
      | the upper range limit of temperature sensor "T-1" is not recorded | missing  |

  Scenario: 3.2.10: An incinerator test needs a manometer too
    Given the "passing-incinerator" example
    When there are no manometers
    Then "manometer-count" is violated

  Scenario: 3.2.10: There were enough manometers (incinerator example)
    Given the "passing-incinerator" example
    Then "manometer-count" is met

  Scenario: 3.2.10: There were enough manometers, unless the last manometer is left out
    Given the passing example
    When the last manometer is left out
    Then "manometer-count" is violated

  Scenario: 3.2.10: The manometers are asked for
    Given the passing example
    When the manometers are not recorded
    Then "manometer-count" is missing

  Scenario: 3.2.10: A manometer that is listed twice counts once
    Given the passing example
    When the serial number of the last manometer is P.1
    Then "manometer-count" is violated

  Scenario: 3.2.10: There were enough manometers (passing example)
    Given the passing example
    Then "manometer-count" is met

  Scenario Outline: 3.2.10: Manometers can read 10 inH2O
    Given the passing example
    When the full scale of manometer "P-1" is <value>
    Then "manometer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 10 inH2O     | met      |
      | 9.9 inH2O    | violated |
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

  Scenario Outline: 6.1: Gas meters were calibrated before the test
    Given the passing example
    When the calibration date of gas meter "M-1" is <value>
    Then "meters-calibrated" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-12   | met      |
      | 2026-05-13   | violated |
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
    When the date of calibration before the test of temperature sensor "T-1" is <value>
    Then "temperature-calibrated-before" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-05-09   | met                |
      | 2026-05-12   | met                |
      | 2026-05-08   | left to a reviewer |
      | 2026-05-13   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.2: Temperature sensors were calibrated just after the test
    Given the passing example
    When the date of calibration after the test of temperature sensor "T-1" is <value>
    Then "temperature-calibrated-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-05-12   | met                |
      | 2026-05-15   | met                |
      | 2026-05-16   | left to a reviewer |
      | 2026-05-11   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.3: Manometers were calibrated before the test
    Given the passing example
    When the date of calibration before the test of manometer "P-1" is <value>
    Then "manometers-calibrated" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-12   | met      |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.3: Manometers were calibrated over their range and zeroed
    Given the passing example
    When the tester <says> that the manometers were calibrated and zeroed
    Then "manometers-zeroed" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.4: The zero gas was clean enough
    Given the passing example
    When the carbon in the zero gas of the calibration is <value>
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

  Scenario Outline: 6.4: Hydrocarbon analyzers were calibrated with five gases
    Given the passing example
    When the number of calibration gases of analyzer "A-2" is <value>
    Then "calibration-curve" is <outcome>

    Examples:
      | value        | outcome  |
      | 5            | met      |
      | 4            | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: The hydrocarbon gases suited the levels measured
    Given the passing example
    When the tester <says> that the hydrocarbon gases were propane in clean air, over the range expected
    Then "calibration-gases" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.4: Hydrocarbon analyzers were calibrated before the test
    Given the passing example
    When the date of calibration before the test of analyzer "A-2" is <value>
    Then "analyzers-calibrated-before" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-12   | met      |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: Hydrocarbon analyzers were calibrated just after the test
    Given the passing example
    When the date of calibration after the test of analyzer "A-1" is <value>
    Then "analyzers-calibrated-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-05-12   | met                |
      | 2026-05-15   | met                |
      | 2026-05-16   | left to a reviewer |
      | 2026-05-11   | violated           |
      | not recorded | missing            |

  Scenario Outline: 6.4: Hydrocarbon analyzers were spanned twice each test day
    Given the passing example
    When <change>
    Then "analyzer-spans" is <outcome>

    Examples:
      | change                                                           | outcome  |
      | the time of the last check of analyzer "A-2" is 2026-05-12 23:59 | met      |
      | the time of the last check of analyzer "A-2" is 2026-05-11 13:30 | violated |
      | the time of the last check of analyzer "A-2" is 2026-05-13 00:00 | violated |
      | the gases of the last check of analyzer "A-1" are zero, 70%      | violated |
      | the time of the last check of analyzer "A-2" is not recorded     | missing  |

  Scenario Outline: 6.4: At least one calibration cylinder is logged
    Given the passing example
    When <change>
    Then "cylinders-logged" is <outcome>

    Examples:
      | change                                    | outcome  |
      | the last calibration cylinder is left out | met      |
      | there are no calibration cylinders        | violated |

  Scenario Outline: 6.4: The tester attests that the cylinders were checked and logged
    Given the passing example
    When the tester <says> that the cylinders were checked for this field test and logged by serial number
    Then "cylinders-logged" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.4: Each calibration cylinder was checked before the test
    Given the passing example
    When the date of comparison with the reference of calibration cylinder "C-30" is <value>
    Then "cylinders-checked" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-12   | met      |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: Each cylinder held over 10 percent of its original pressure
    Given the passing example
    When the pressure after the test of calibration cylinder "C-30" is <value>
    Then "cylinder-pressure" is <outcome>

    Examples:
      | value        | outcome  |
      | 20.1 psi     | met      |
      | 20 psi       | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: The reference cylinder was checked within six months
    Given the passing example
    When the assay date of the reference cylinder is <value>
    Then "reference-assay-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2025-11-12   | met      |
      | 2026-05-12   | met      |
      | 2025-11-11   | violated |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: The reference cylinder's assay changed by at most 1 percent
    Given the passing example
    When the latest assay of the reference cylinder is <value>
    Then "reference-assay-change" is <outcome>

    Examples:
      | value        | outcome  |
      | 49.5 %       | met      |
      | 50.5 %       | met      |
      | 49.49 %      | violated |
      | 50.51 %      | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: The reference held over 10 percent of its original pressure
    Given the passing example
    When the pressure when last used of the reference cylinder is <value>
    Then "reference-pressure" is <outcome>

    Examples:
      | value        | outcome  |
      | 15.1 psi     | met      |
      | 15 psi       | violated |
      | not recorded | missing  |

  Scenario Outline: 6.6: The barometer was calibrated within six months
    Given the passing example
    When the calibration date of the barometer is <value>
    Then "barometer-calibration" is <outcome>

    Examples:
      | value        | outcome  |
      | 2025-11-12   | met      |
      | 2026-05-12   | met      |
      | 2025-11-11   | violated |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.7: Calibrations are on record
    Given the passing example
    When the tester <says> that a record of every calibration is kept and goes with the report
    Then "calibration-records" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
