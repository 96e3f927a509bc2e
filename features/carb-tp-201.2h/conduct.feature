Feature: Equipment and conduct of the test

  Background:
    Given the passing example

  Scenario Outline: 1.1: The processor is a combustion device
    When the tester <says> that the processor is a combustion device
    Then "combustion-device" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 1.1: The procedure is for combustion devices
    When the tester denies that the processor is a combustion device
    Then the verdict is not applicable

  Scenario Outline: 1: Experienced staff did or supervised the work
    When the tester <says> that experienced staff did or supervised the work
    Then "experienced-staff" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5: The prescribed equipment was used
    When the tester <says> that the equipment was as section 5 prescribes
    Then "prescribed-equipment" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.2.1: The laboratory prepared the containers
    When the tester <says> that the laboratory cleaned and checked the containers
    Then "containers-checked" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.2.2: The probe was of quartz, glass or Teflon-lined steel
    When the probe material is <value>
    Then "probe-material" is <outcome>

    Examples:
      | value              | outcome  |
      | quartz             | met      |
      | borosilicate glass | met      |
      | teflon lined       | met      |
      | other              | violated |
      | not recorded       | missing  |

  Scenario Outline: 5.2.2: No Teflon probe was used above 750 °F
    Given the probe material is teflon lined
    When the stack temperature is <value>
    Then "teflon-probe" is <outcome>

    Examples:
      | value        | outcome  |
      | 750 degF     | met      |
      | 751 degF     | violated |
      | not recorded | missing  |

  Scenario Outline: 5.2.3: The sample line was unused Teflon
    When the tester <says> that the line was unused Teflon
    Then "unused-line" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 5.2.3: A line over 10 ft was insulated and heated
    Given the sample line has:
      | length              | 10.1 ft  |
      | lowest temperature  | 225 degF |
      | highest temperature | 275 degF |
    And the tester attests that the line was insulated
    When <change>
    Then "long-line" is <outcome>

    Examples:
      | change                                        | outcome        |
      | the lowest temperature is 225 degF            | met            |
      | the lowest temperature is 275 degF            | met            |
      | the lowest temperature is 224 degF            | violated       |
      | the lowest temperature is 276 degF            | violated       |
      | the highest temperature is 276 degF           | violated       |
      | the tester denies that the line was insulated | violated       |
      | the highest temperature is not recorded       | missing        |
      | the length of the sample line is 10 ft        | not applicable |

  Scenario Outline: 6: Measuring devices were calibrated by their methods
    When the tester <says> that every measuring device was calibrated as its method requires
    Then "calibration-methods" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6: The instruments were calibrated before the test
    When <change>
    Then "calibration-dates" is <outcome>

    Examples:
      | change                                                           | outcome  |
      | the calibration date of instrument "inlet meter" is 2026-05-05   | met      |
      | instrument "inlet meter" is left out                             | met      |
      | the calibration date of instrument "inlet meter" is 2026-05-06   | violated |
      | the calibration date of instrument "inlet meter" is not recorded | missing  |
      | there are no instruments                                         | missing  |

  Scenario Outline: 7.1: The sampling points were located as prescribed
    When the tester <says> that the sampling points were located as prescribed, after a traverse of the stack
    Then "sampling-points" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.1: The stack was at 750 °F or below where it was sampled
    When the stack temperature is <value>
    Then "stack-temperature" is <outcome>

    Examples:
      | value        | outcome  |
      | 750 degF     | met      |
      | 751 degF     | violated |
      | not recorded | missing  |

  Scenario: 7.1: A hot stack is only pointed out
    When the stack temperature is 900 degF
    Then "teflon-probe" is not applicable
    And the verdict is valid

  Scenario Outline: 7.2: The systems passed their leak checks
    When the tester <says> that the flow, analyzer and sampling systems passed their leak checks
    Then "leak-checks" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.4: At least 3 line volumes were purged
    When the purge volume is <value>
    Then "line-purged" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.30 L       | met      |
      | 0.29 L       | violated |
      | not recorded | missing  |

  Scenario Outline: 8: Sampling followed the prescribed steps
    When the tester <says> that sampling followed the steps of section 8
    Then "sampling-steps" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 10: The prescribed analytical methods were used
    When the tester <says> that the analyses followed the methods of section 10
    Then "analytical-methods" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 11: The quality checks were passed
    When the tester <says> that the quality checks of section 11 were passed
    Then "quality-control" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 13: The report gives the laboratory's results
    When the tester <says> that the report gives the laboratory's results and any dilutions
    Then "laboratory-report" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 14: The procedure was not modified
    When the tester <says> that the procedure was followed without other changes
    Then "no-modifications" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
