Feature: Pressure gauges, thermometers and the barometer
  The gauge reads to 4 inH2O.

  Background:
    Given the passing example

  Scenario Outline: 5.2: Pressures stayed within 90 percent of full scale
    When the pressure of the first reading is <value>
    Then "gauge-range-top" is <outcome>

    Examples:
      | value        | outcome  |
      | 3.6 inH2O    | met      |
      | -3.6 inH2O   | met      |
      | 3.61 inH2O   | violated |
      | -3.61 inH2O  | violated |
      | not recorded | missing  |

  Scenario Outline: 5.2: Pressures to be quantified reach 10 percent of full scale
    When the least pressure to be quantified is <value>
    Then "gauge-range-bottom" is <outcome>

    Examples:
      | value        | outcome        |
      | 0.4 inH2O    | met            |
      | 0.39 inH2O   | violated       |
      | not recorded | not applicable |

  Scenario Outline: 5.2: A stated least pressure needs the gauge's full scale
    When <change>
    Then "gauge-range-bottom" is <outcome>

    Examples:
      | change                                                  | outcome |
      | the full scale of pressure gauge "PG-1" is not recorded | missing |

  Scenario Outline: 5.2: Each vent's pressure reached 10 percent of full scale
    When the pressure of every reading is <value>
    Then "vent-pressure-range" is <outcome>

    Examples:
      | value        | outcome |
      | 0.4 inH2O    | met     |
      | 0.39 inH2O   | a note  |
      | not recorded | missing |

  Scenario Outline: 5.2: With two gauges, the wider takes the peak and the finer the least pressure
    Given a second gauge reads to 20 inH2O
    When the pressure of every reading is <pressure>
    Then "gauge-range-top" is <top>
    And "vent-pressure-range" is met

    Examples:
      | pressure   | top      |
      | 0.4 inH2O  | met      |
      | 18 inH2O   | met      |
      | 18.1 inH2O | violated |

  Scenario Outline: 6.3: Each gauge was checked at all six levels
    When the levels of the first check of pressure gauge "PG-1" is <value>
    Then "gauge-check-levels" is <outcome>

    Examples:
      | value                  | outcome  |
      | 0, 20, 40, 60, 80, 100 | met      |
      | 0, 20, 40, 60, 100     | violated |
      | not recorded           | missing  |

  Scenario Outline: 5.2: Each pressure gauge's error is at most 3 percent
    When the largest error of the last check of pressure gauge "PG-1" is <value>
    Then "gauge-error" is <outcome>

    Examples:
      | value        | outcome  |
      | 3 %          | met      |
      | -3 %         | met      |
      | 3.1 %        | violated |
      | -3.1 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 6.3: The last check before the test counts, with those up to the first after it
    When the checks of pressure gauge "PG-1" are:
      | time                | levels                 | largest error (%) |
      | 2026-05-12 <faulty> | 0, 20, 40, 60, 80, 100 | 3.6               |
      | 2026-05-12 09:00    | 0, 20, 40, 60, 80, 100 | 1.0               |
      | 2026-05-12 11:40    | 0, 20, 40, 60, 80, 100 | 1.0               |
    Then "gauge-error" is <outcome>

    Examples:
      | faulty | outcome  |
      | 08:40  | met      |
      | 09:00  | met      |
      | 09:01  | violated |
      | 10:30  | violated |
      | 11:40  | violated |
      | 11:41  | met      |

  Scenario Outline: 5.3: The ambient temperature was read at the start and the end
    When the temperature at the end is <value>
    Then "ambient-temperature" is <outcome>

    Examples:
      | value        | outcome  |
      | 250 °F       | met      |
      | 251 °F       | violated |
      | not recorded | missing  |

  Scenario Outline: 5.3: Vent temperatures were within the thermometer's range
    When the temperature of the first reading is <value>
    Then "vent-temperature-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 250 °F       | met      |
      | 251 °F       | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: Each thermometer was calibrated within six months
    When the calibration date of thermometer "TC-1" is <value>
    Then "thermometer-calibration-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2025-11-12   | met      |
      | 2026-05-12   | met      |
      | 2025-11-11   | violated |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.4: Each thermometer was calibrated at three points
    When the medium of the last calibration point of thermometer "TC-1" is <value>
    Then "thermometer-calibration-points" is <outcome>

    Examples:
      | value        | outcome  |
      | boiling      | met      |
      | ambient      | violated |
      | not recorded | missing  |

  Scenario Outline: 5.3: Each thermometer is within 4 °F or 1.5 percent
    When the reading of calibration point "ice" of thermometer "TC-1" is <value>
    Then "thermometer-error" is <outcome>

    Examples:
      | value        | outcome  |
      | 28 °F        | met      |
      | 36 °F        | met      |
      | 27.9 °F      | violated |
      | 36.1 °F      | violated |
      | not recorded | missing  |

  Scenario Outline: 5.3: A thermometer's daily check may be off by 4 °F, or by 1.5 percent if that is more
    Given the true temperature of the first check of thermometer "TC-1" is <true>
    When the reading of the first check of thermometer "TC-1" is <reading>
    Then "thermometer-error" is <outcome>

    Examples:
      | true   | reading  | outcome  |
      | 66 °F  | 70 °F    | met      |
      | 66 °F  | 70.1 °F  | violated |
      | 400 °F | 406 °F   | met      |
      | 400 °F | 406.1 °F | violated |

  Scenario Outline: 6.4: Each thermometer's checks are traceable
    When the tester <says> that it was compared with a thermometer traceable to NIST
    Then "thermometer-traceable" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.8: The barometer is accurate to 0.2 inHg, or 5 mmHg
    When the accuracy of the barometer is <value>
    Then "barometer-accuracy" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.2 inHg     | met      |
      | 5 mmHg       | met      |
      | 0.21 inHg    | violated |
      | 5.05 mmHg    | violated |
      | not recorded | missing  |

  Scenario: 5.8: A barometer read in the wrong unit gives no number
    When the pressure at the start is 29.90 inH2O
    Then the verdict is invalid
