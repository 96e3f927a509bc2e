Feature: The analyzer, by Methods 25A and 25B

  Background:
    Given the "round" example

  Scenario Outline: 60.503(c)(6): The method
    When the test method is <value>
    Then "analyzer-method" is <outcome>

    Examples:
      | value        | outcome  |
      | 25A          | met      |
      | other        | violated |
      | not recorded | missing  |

  Scenario Outline: 60.503a(c)(6): Another method may be allowed
    Given the rack is under "subpart-xxa" with a recovery processor
    When the test method is <value>
    Then "analyzer-method" is <outcome>

    Examples:
      | value | outcome            |
      | other | left to a reviewer |

  Scenario Outline: 60.503(c)(6): Propane or butane
    When the calibration compound is <value>
    Then "calibration-compound" is <outcome>

    Examples:
      | value        | outcome  |
      | propane      | met      |
      | butane       | met      |
      | other        | violated |
      | not recorded | missing  |

  Scenario Outline: 60.503a(c)(6): Only propane
    Given the rack is under "subpart-xxa" with a recovery processor
    When the calibration compound is <value>
    Then "calibration-compound" is <outcome>

    Examples:
      | value   | outcome  |
      | propane | met      |
      | butane  | violated |

  Scenario Outline: 60.503(c)(6): Methane and ethane
    When the tester <value> that methane or ethane was left out of the concentrations
    Then "methane-excluded" is <outcome>

    Examples:
      | value        | outcome            |
      | attests      | left to a reviewer |
      | denies       | met                |
      | does not say | met                |

  Scenario Outline: Method 25A, 6: The sampling system
    When the tester <value> that the probe, its place, the heating and the recorder met the analyzer's method
    Then "sampling-system" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: Method 25A, 6.1.6: A reading each minute
    Given only a log of the concentration is given, under subpart XXa
    When the log reads 3000 ppm every <value> from 06:00 to 12:00
    Then "reading-each-minute" is <outcome>

    Examples:
      | value | outcome  |
      | 61 s  | met      |
      | 62 s  | violated |
      | 7 h   | missing  |

  Scenario Outline: Method 25A, 7.1: The gases
    When the tester <value> that the gases were certified and within their shelf life, and the zero gas was pure enough
    Then "certified-gases" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: Method 25A, 7.1.3: The low-level gas
    When the low-level gas is <value>
    Then "low-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | 25000 ppm    | met      |
      | 35000 ppm    | met      |
      | 24999 ppm    | violated |
      | 35001 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: Method 25A, 7.1.4: The mid-level gas
    When the mid-level gas is <value>
    Then "mid-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | 45000 ppm    | met      |
      | 55000 ppm    | met      |
      | 44999 ppm    | violated |
      | 55001 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: Method 25A, 7.1.5: The high-level gas
    When the high-level gas is <value>
    Then "high-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | 80000 ppm    | met      |
      | 90000 ppm    | met      |
      | 79999 ppm    | violated |
      | 90001 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: Method 25A, 8.4: Within two hours of the start
    When the time of the calibration is <value>
    Then "calibration-time" is <outcome>

    Examples:
      | value               | outcome  |
      | 2026-06-09 04:00    | met      |
      | 2026-06-09 06:00    | met      |
      | 2026-06-09 03:59    | violated |
      | 2026-06-09 06:00:01 | violated |
      | not recorded        | missing  |

  Scenario Outline: Method 25A, 8.4: A later period on the same day may rest on that day's calibration
    Given a second period began 7 h after the first
    When the time of the calibration of period "second" is <value>
    Then "calibration-time" is <outcome>

    Examples:
      | value            | outcome            |
      | 2026-06-09 05:30 | left to a reviewer |
      | 2026-06-08 05:30 | violated           |
      | 2026-06-10 05:30 | violated           |

  Scenario Outline: Method 25A, 8.4: The low-level error is under 5 percent of the gas
    When the low-level response is <value>
    Then "low-error" is <outcome>

    Examples:
      | value        | outcome  |
      | 31499 ppm    | met      |
      | 31500 ppm    | violated |
      | 28500 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: Method 25A, 8.4: The mid-level error likewise
    When the mid-level response of the calibration is <value>
    Then "mid-error" is <outcome>

    Examples:
      | value        | outcome  |
      | 52499 ppm    | met      |
      | 52500 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: Method 25A, 8.4: The line runs through the responses, and predicts 850 + 85,850 x 30 / 85 = 31,150
    Given the zero response of the calibration is 850 ppm
    And the high-level response is 86700 ppm
    When the low-level response is <value>
    Then "low-error" is <outcome>

    Examples:
      | value     | outcome  |
      | 32649 ppm | met      |
      | 32651 ppm | violated |
      | 29649 ppm | violated |

  Scenario Outline: Method 25A, 13.1: The high-level error
    When the high-level response is <value>
    Then "high-error" is <outcome>

    Examples:
      | value        | outcome  |
      | 89249 ppm    | met      |
      | 89250 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: Method 25A, 8.4: No adjustment
    When the tester <value> that the analyzer was not adjusted between a calibration and its drift checks
    Then "unadjusted" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: Method 25A, 8.5: Response time
    When the system response time is <value>
    Then "response-time" is <outcome>

    Examples:
      | value        | outcome |
      | 20 s         | met     |
      | not recorded | missing |

  Scenario Outline: Method 25A, 8.6.2: Hourly
    When the time of drift check 1 is <value>
    Then "hourly-drift-checks" is <outcome>

    Examples:
      | value            | outcome            |
      | 2026-06-09 07:06 | met                |
      | 2026-06-09 07:07 | left to a reviewer |
      | 2026-06-09 07:30 | left to a reviewer |
      | 2026-06-09 07:31 | violated           |
      | 2026-06-09 06:53 | left to a reviewer |
      | not recorded     | missing            |

  Scenario Outline: Method 25A, 8.6.2: At the end
    When the time of the last drift check is <value>
    Then "last-drift-check" is <outcome>

    Examples:
      | value               | outcome            |
      | 2026-06-09 11:49    | violated           |
      | 2026-06-09 11:50    | left to a reviewer |
      | 2026-06-09 11:58:59 | left to a reviewer |
      | 2026-06-09 11:59    | met                |
      | 2026-06-09 12:30    | met                |
      | 2026-06-09 12:31    | left to a reviewer |
      | 2026-06-09 14:00    | left to a reviewer |
      | 2026-06-09 14:01    | violated           |
      | not recorded        | missing            |

  Scenario Outline: Method 25A, 13.1: Zero drift is under 3 percent of the span
    When the zero response of drift check 3 is <value>
    Then "zero-drift" is <outcome>

    Examples:
      | value        | outcome  |
      | 2999 ppm     | met      |
      | 3000 ppm     | violated |
      | -3000 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: Method 25A, 13.1: Calibration drift likewise
    When the mid-level response of drift check 3 is <value>
    Then "mid-drift" is <outcome>

    Examples:
      | value        | outcome  |
      | 52999 ppm    | met      |
      | 53000 ppm    | violated |
      | 47000 ppm    | violated |
      | not recorded | missing  |

  Scenario: Method 25A, 8.6.2: Results by both calibrations go to a reviewer
    When the zero response of drift check 3 is 4000 ppm
    And the mid-level response of drift check 3 is 54000 ppm
    And the tester attests that the report gives results by the calibrations before and after a drift
    Then "zero-drift" is left to a reviewer
    And "mid-drift" is left to a reviewer
