Feature: The instruments and their calibration

  Scenario Outline: 4.4.1: The flowmeter was calibrated within a month
    Given the passing example
    When the calibration date of the flowmeter is <value>
    Then "flowmeter-calibration-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-05-10   | met      |
      | 2026-06-09   | met      |
      | 2026-05-09   | violated |
      | 2026-06-10   | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.1: The flowmeter's calibration served for at most five tests
    Given the passing example
    When the number of earlier tests since calibration is <value>
    Then "flowmeter-five-tests" is <outcome>

    Examples:
      | value        | outcome  |
      | 4            | met      |
      | 5            | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.1: Calibrations used the prescribed references
    Given the passing example
    When the tester <says> that each instrument was calibrated against the reference that section 4.4 prescribes
    Then "calibration-references" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.4.2: The thermocouple was calibrated before the test
    Given the passing example
    When the date of calibration before the test of the thermocouple is <value>
    Then "thermocouple-calibrated-before" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-06-09   | met      |
      | 2026-06-10   | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.2: The thermocouple was calibrated just after the test
    Given the passing example
    When the date of calibration after the test of the thermocouple is <value>
    Then "thermocouple-calibrated-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-06-10   | met                |
      | 2026-06-13   | met                |
      | 2026-06-14   | left to a reviewer |
      | 2026-06-09   | violated           |
      | not recorded | missing            |

  Scenario Outline: 4.4.3: Each tank's transducer was calibrated every month
    Given the passing example
    When the date of calibration before the test of the transducer is <value>
    Then "transducer-calibration-date" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-05-19   | met                |
      | 2026-05-20   | met                |
      | 2026-05-18   | left to a reviewer |
      | 2026-04-30   | violated           |
      | 2026-05-21   | violated           |
      | not recorded | missing            |

  Scenario Outline: 4.4.3: Each tank's transducer was calibrated just after monitoring
    Given the passing example
    When the date of calibration after the test of the transducer is <value>
    Then "transducer-calibrated-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-06-19   | met                |
      | 2026-06-22   | met                |
      | 2026-06-23   | left to a reviewer |
      | 2026-06-18   | violated           |
      | not recorded | missing            |

  Scenario Outline: 4.4.3: The inlet pressure sensor was calibrated within a month
    Given the "passing-incinerator" example
    When the date of calibration before the test of the inlet pressure sensor is <value>
    Then "inlet-sensor-calibration-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-06-14   | met      |
      | 2026-07-14   | met      |
      | 2026-06-13   | violated |
      | 2026-07-15   | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.3: The inlet pressure sensor was calibrated just after the test
    Given the "passing-incinerator" example
    When the date of calibration after the test of the inlet pressure sensor is <value>
    Then "inlet-sensor-calibrated-after" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-07-14   | met                |
      | 2026-07-17   | met                |
      | 2026-07-18   | left to a reviewer |
      | 2026-07-13   | violated           |
      | not recorded | missing            |

  Scenario Outline: 4.4.4: The zero gas was clean enough
    Given the passing example
    When the carbon in the zero gas is <value>
    Then "zero-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | 2.9 ppm      | met      |
      | <3 ppm       | met      |
      | 3 ppm        | violated |
      | <3.1 ppm     | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.4: The analyzers were warmed up and adjusted as instructed
    Given the passing example
    When the tester <says> that the analyzers were warmed up and adjusted as their maker instructs
    Then "analyzer-instructions" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.4.4: Another span gas than propane breaks the method
    Given the passing example
    When the calibration gas is <value>
    Then "span-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | butane       | violated |
      | not recorded | missing  |

  Scenario: 4.4.4: The analyzer was spanned with propane (passing example)
    Given the passing example
    Then "span-gas" is met

  Scenario Outline: 4.4.4: The analyzer was zeroed and spanned before testing
    Given the passing example
    When the time of the first check is <value>
    Then "checked-before" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-09 08:00 | met      |
      | 2026-06-09 08:01 | violated |
      | 2026-06-08 23:59 | violated |
      | not recorded     | missing  |

  Scenario Outline: 4.4.4: The analyzer was zeroed and spanned after testing
    Given the passing example
    When the time of the last check is <value>
    Then "checked-after" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-06-10 08:00 | met      |
      | 2026-06-10 07:59 | violated |
      | 2026-06-11 00:00 | violated |
      | not recorded     | missing  |

  Scenario Outline: 4.4.4: A test of over 25 hours needs two checks on each day
    Given the passing example
    When the end of the test period is 2026-06-10 <end>
    And <change>
    Then "checked-twice-daily" is <outcome>

    Examples:
      | end   | change                                         | outcome        |
      | 09:00 | check 2 is left out                            | not applicable |
      | 09:01 | the time of the last check is 2026-06-10 10:00 | met            |
      | 09:01 | check 2 is left out                            | violated       |
      | 09:01 | check 3 is left out                            | violated       |
      | 09:01 | the gases of check 2 are zero, 30%, 70%        | violated       |
      | 09:01 | the zero and span checks are not recorded      | missing        |

  Scenario Outline: 4.4.5: Calibrations are on record
    Given the passing example
    When the tester <says> that a record of every calibration is kept for at least a year
    Then "calibration-records" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.1.1: The flowmeter could take the vent's peak flow
    Given the passing example
    When the peak flow is <value>
    Then "flowmeter-capacity" is <outcome>

    Examples:
      | value        | outcome  |
      | 12000 scfh   | met      |
      | 12001 scfh   | violated |
      | not recorded | missing  |

  Scenario: 5.1.4: There was a hydrocarbon analyzer, unless there are no hydrocarbon analyzers
    Given the passing example
    When there are no hydrocarbon analyzers
    Then "analyzer-count" is violated

  Scenario: 5.1.4: The hydrocarbon analyzers are asked for
    Given the passing example
    When the hydrocarbon analyzers are not recorded
    Then "analyzer-count" is missing

  Scenario: 5.1.4: There was a hydrocarbon analyzer (passing example)
    Given the passing example
    Then "analyzer-count" is met

  Scenario Outline: 5.1.4: The hydrocarbon analyzer uses flame ionization
    Given the passing example
    When the detector of analyzer "A-3301" is <value>
    Then "analyzer-detector" is <outcome>

    Examples:
      | value            | outcome  |
      | flame_ionization | met      |
      | other            | violated |
      | not recorded     | missing  |

  Scenario Outline: 5.1.4: The hydrocarbon analyzer covers the prescribed range
    Given the "passing-incinerator" example
    When the top of the highest range is <value>
    Then "analyzer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 10 %         | met      |
      | 9.9 %        | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1.4: The hydrocarbon analyzer covers the prescribed range (passing example)
    Given the passing example
    When the top of the highest range is <value>
    Then "analyzer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 30 %         | met      |
      | 29.9 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1.5: The thermocouple covers 0 to 150 °F
    Given the passing example
    When <change>
    Then "thermocouple-range" is <outcome>

    Examples:
      | change                                                      | outcome  |
      | the bottom of the range of the thermocouple is 0 degF       | met      |
      | the top of the range of the thermocouple is 150 degF        | met      |
      | the bottom of the range of the thermocouple is 0.1 degF     | violated |
      | the top of the range of the thermocouple is 149 degF        | violated |
      | the bottom of the range of the thermocouple is not recorded | missing  |
      | the top of the range of the thermocouple is not recorded    | missing  |

  Scenario Outline: 5.1.5: The thermocouple can be read to 1 °F
    Given the passing example
    When the readability of the thermocouple is <value>
    Then "thermocouple-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 1 degF       | met      |
      | 1.1 degF     | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1.6: Each tank's transducer reads up to 10 inH2O
    Given the passing example
    When the full scale of the transducer is <value>
    Then "transducer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 10 inH2O     | met      |
      | 9.9 inH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1.6: Each tank's transducer can be read to 0.01 inH2O
    Given the passing example
    When the readability of the transducer is <value>
    Then "transducer-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.01 inH2O   | met      |
      | 0.011 inH2O  | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1.9: The manometer reads up to 10 inH2O
    Given the passing example
    When the full scale of the manometer is <value>
    Then "manometer-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 10 inH2O     | met      |
      | 9.9 inH2O    | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1.9: The manometer can be read to 0.1 inH2O
    Given the passing example
    When the readability of the manometer is <value>
    Then "manometer-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.1 inH2O    | met      |
      | 0.11 inH2O   | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1.11: The barometer can be read to 0.1 inHg
    Given the passing example
    When the readability of the barometer is <value>
    Then "barometer-readability" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.1 inHg     | met      |
      | 0.11 inHg    | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1.1: The inlet flowmeter has a capacity of 11,000 SCFH
    Given the "passing-incinerator" example
    When the capacity of the flowmeter is <value>
    Then "inlet-meter-capacity" is <outcome>

    Examples:
      | value        | outcome  |
      | 11000 scfh   | met      |
      | 10999 scfh   | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1.3: The oxygen analyzer is paramagnetic
    Given the "passing-incinerator" example
    When the detector of the oxygen analyzer is <value>
    Then "oxygen-detector" is <outcome>

    Examples:
      | value        | outcome  |
      | paramagnetic | met      |
      | other        | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1.3: The oxygen analyzer can read 25 percent
    Given the "passing-incinerator" example
    When the full scale of the oxygen analyzer is <value>
    Then "oxygen-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 25 %         | met      |
      | 24.9 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1.5: The prescribed sampling train was used
    Given the "passing-incinerator" example
    When the tester <says> that the inlet meter and the sampling train were as section 7.1 lists
    Then "sampling-train" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.1.7: The dry gas meter is accurate to 1 percent
    Given the "passing-incinerator" example
    When the dry gas meter's accuracy is <value>
    Then "dry-gas-meter" is <outcome>

    Examples:
      | value        | outcome  |
      | 1 %          | met      |
      | 1.1 %        | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1.9: The rotameter reads up to 10 SCFH, to 0.1
    Given the "passing-incinerator" example
    When <change>
    Then "rotameter" is <outcome>

    Examples:
      | change                                      | outcome  |
      | the rotameter's full scale is 10 scfh       | met      |
      | the rotameter's readability is 0.1 scfh     | met      |
      | the rotameter's full scale is 9.9 scfh      | violated |
      | the rotameter's readability is 0.11 scfh    | violated |
      | the rotameter's full scale is not recorded  | missing  |
      | the rotameter's readability is not recorded | missing  |

  Scenario Outline: 7.1.12: The inlet pressure sensor covers 2 psi either side of zero
    Given the "passing-incinerator" example
    When <change>
    Then "inlet-sensor-range" is <outcome>

    Examples:
      | change                                                               | outcome  |
      | the bottom of the range of the inlet pressure sensor is -2 psi       | met      |
      | the top of the range of the inlet pressure sensor is 2 psi           | met      |
      | the bottom of the range of the inlet pressure sensor is -1.9 psi     | violated |
      | the top of the range of the inlet pressure sensor is 1.9 psi         | violated |
      | the bottom of the range of the inlet pressure sensor is not recorded | missing  |
      | the top of the range of the inlet pressure sensor is not recorded    | missing  |
