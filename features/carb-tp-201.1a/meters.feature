Feature: Volume meters, and what holds for every instrument

  Background:
    Given the passing example

  Scenario Outline: 5.1: Each meter is a positive displacement or turbine meter
    When the design is <value>
    Then "meter-design" is <outcome>

    Examples:
      | value                 | outcome  |
      | positive displacement | met      |
      | turbine               | met      |
      | other                 | violated |
      | not recorded          | missing  |

  Scenario Outline: 5.1: Back pressure was measured at the prescribed flows
    When the high test flow is <value>
    Then "back-pressure-flows" is <outcome>

    Examples:
      | value        | outcome  |
      | 2850 cfh     | met      |
      | 2849 cfh     | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1: Back pressure was measured at the low flow too
    When the low test flow is <value>
    Then "back-pressure-flows" is <outcome>

    Examples:
      | value    | outcome  |
      | 28.5 cfh | met      |
      | 28.4 cfh | violated |

  Scenario Outline: 5.1: Back pressure at high flow is within the limit
    When the back pressure at the high flow is <value>
    Then "back-pressure-high" is <outcome>

    Examples:
      | value        | outcome  |
      | 1.10 inH2O   | met      |
      | 1.11 inH2O   | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1: A test flow a little low does not excuse back pressure
    Given the high test flow is 2850 cfh
    When the back pressure at the high flow is <value>
    Then "back-pressure-high" is <outcome>

    Examples:
      | value      | outcome            |
      | 0.99 inH2O | met                |
      | 1.00 inH2O | left to a reviewer |
      | 1.10 inH2O | left to a reviewer |

  Scenario Outline: 5.1: A test flow far too low is a fault of its own
    Given the back pressure at the high flow is 1.10 inH2O
    When the high test flow is <value>
    Then "back-pressure-high" is <outcome>

    Examples:
      | value    | outcome |
      | 2849 cfh | met     |

  Scenario Outline: 5.1: Back pressure at low flow is within the limit
    When the back pressure at the low flow is <value>
    Then "back-pressure-low" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.05 inH2O   | met      |
      | 0.051 inH2O  | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1: Each differential gauge spans at most 4 times the limit
    When the differential gauge's full scale is <value>
    Then "differential-gauge" is <outcome>

    Examples:
      | value        | outcome  |
      | 4.4 inH2O    | met      |
      | 4.41 inH2O   | violated |
      | not recorded | missing  |

  Scenario Outline: 5.1: A meter rated under 1,000 CFH has its own limits
    Given the meter is a small one rated 999 cfh
    When <fact> is <value>
    Then "<rule>" is <outcome>

    Examples:
      | rule                | fact                                | value       | outcome  |
      | back-pressure-flows | the high test flow                  | 760 cfh     | met      |
      | back-pressure-flows | the high test flow                  | 759.9 cfh   | violated |
      | back-pressure-flows | the low test flow                   | 15.2 cfh    | met      |
      | back-pressure-flows | the low test flow                   | 15.1 cfh    | violated |
      | back-pressure-high  | the back pressure at the high flow  | 0.70 inH2O  | met      |
      | back-pressure-high  | the back pressure at the high flow  | 0.71 inH2O  | violated |
      | back-pressure-low   | the back pressure at the low flow   | 0.04 inH2O  | met      |
      | back-pressure-low   | the back pressure at the low flow   | 0.041 inH2O | violated |
      | differential-gauge  | the differential gauge's full scale | 2.8 inH2O   | met      |
      | differential-gauge  | the differential gauge's full scale | 2.81 inH2O  | violated |

  Scenario Outline: 5.1: A large meter is tried at 3,000 CFH, or at its rating if that is lower
    Given the maximum flow rating is <rating>
    When the high test flow is <flow>
    Then "back-pressure-flows" is <outcome>
    And "back-pressure-high" is met

    Examples:
      | rating   | flow       | outcome  |
      | 5000 cfh | 2850 cfh   | met      |
      | 5000 cfh | 2849.9 cfh | violated |
      | 1000 cfh | 950 cfh    | met      |
      | 1000 cfh | 949 cfh    | violated |

  Scenario Outline: 6.2: Each meter was calibrated within a year
    When the calibration date of meter "VM-1" is <value>
    Then "meter-calibration-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2025-05-12   | met      |
      | 2026-05-12   | met      |
      | 2025-05-11   | violated |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.2: A calibration point represents its level within a twentieth
    When the level of calibration point <number> of meter "VM-1" is <level>
    Then "meter-calibration-points" is <outcome>

    Examples:
      | number | level        | outcome            |
      | 1      | 0.95 %       | met                |
      | 1      | 1.05 %       | met                |
      | 1      | 1.051 %      | left to a reviewer |
      | 2      | 9.5 %        | met                |
      | 2      | 10.5 %       | met                |
      | 3      | 28.5 %       | met                |
      | 3      | 31.5 %       | met                |
      | 4      | 57 %         | met                |
      | 4      | 63 %         | met                |
      | 5      | 85.5 %       | met                |
      | 5      | 94.5 %       | met                |
      | 5      | 72 %         | left to a reviewer |
      | 5      | 71.9 %       | violated           |
      | 5      | not recorded | missing            |

  Scenario Outline: 5.1: Each meter's error is under 5 percent
    When the error of the first calibration point of meter "VM-1" is <value>
    Then "meter-error" is <outcome>

    Examples:
      | value        | outcome  |
      | 4.9 %        | met      |
      | -4.9 %       | met      |
      | 5 %          | violated |
      | -5 %         | violated |
      | not recorded | missing  |

  Scenario Outline: 6.2: Each meter's calibration is traceable
    When the tester <says> that it was calibrated on a bell spirometer traceable to NIST
    Then "meter-traceable" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6: A serial number names one row, so that no cylinder can be its own standard
    When <change>
    Then "<row>-listed-once" is <outcome>

    Examples:
      | row         | change                                                        | outcome  |
      | meter       | the serial number of the first meter is A                     | met      |
      | meter       | the first meter is copied                                     | violated |
      | meter       | the serial number of the first meter is not recorded          | missing  |
      | gauge       | the serial number of the first pressure gauge is A            | met      |
      | gauge       | the first pressure gauge is copied                            | violated |
      | gauge       | the serial number of the first pressure gauge is not recorded | missing  |
      | thermometer | the serial number of the first thermometer is A               | met      |
      | thermometer | the first thermometer is copied                               | violated |
      | thermometer | the serial number of the first thermometer is not recorded    | missing  |
      | analyzer    | the serial number of the first analyzer is A                  | met      |
      | analyzer    | the first analyzer is copied                                  | violated |
      | analyzer    | the serial number of the first analyzer is not recorded       | missing  |
      | cylinder    | the serial number of the first cylinder is A                  | met      |
      | cylinder    | the first cylinder is copied                                  | violated |
      | cylinder    | the serial number of the first cylinder is not recorded       | missing  |

  Scenario Outline: 6: A spare instrument or cylinder is not judged
    Given <instrument> is copied as "<spare>"
    When <fault>
    Then the verdict is accepted

    Examples:
      | instrument            | spare | fault                                                 |
      | meter "VM-1"          | A     | the design of meter "A" is other                      |
      | pressure gauge "PG-1" | A     | the checks of pressure gauge "A" are not recorded     |
      | thermometer "TC-1"    | Z     | the calibration date of thermometer "Z" is 2020-01-01 |
      | analyzer "HC-1"       | Z     | the detector of analyzer "Z" is fid                   |
      | cylinder "C3-MID"     | Z     | the assay difference of cylinder "Z" is 5 %           |
