Feature: The leak survey, by Method 21

  Background:
    Given the "round" example

  Scenario Outline: 60.503(b): Every source
    When the tester <value> that every potential leak source was probed by Method 21 while gasoline was loaded
    Then "leak-survey" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 60.503(b): Just before the test
    When the date of the leak survey is <value>
    Then "leak-survey-date" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-06-10   | violated           |
      | 2026-06-09   | met                |
      | 2026-06-08   | met                |
      | 2026-06-07   | left to a reviewer |
      | 2026-06-02   | left to a reviewer |
      | 2026-06-01   | violated           |
      | not recorded | missing            |

  Scenario Outline: 60.503(b): 10,000 ppm, with no allowance for background
    Given the background is 20 ppm
    When the highest reading after repairs is <value>
    Then "leaks-repaired" is <outcome>

    Examples:
      | value        | outcome  |
      | 9999 ppm     | met      |
      | 10000 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: 63.425(b)(1): 500 ppm
    Given the rack is under "subpart-r" with a recovery processor
    And the background is 20 ppm
    When the highest reading after repairs is <value>
    Then "leaks-repaired" is <outcome>

    Examples:
      | value      | outcome  |
      | 499.95 ppm | met      |
      | 500 ppm    | violated |

  Scenario Outline: 60.503a(a)(2): 500 ppm above background
    Given the rack is under "subpart-xxa" with a recovery processor
    And the background is 20 ppm
    When the highest reading after repairs is <value>
    Then "leaks-repaired" is <outcome>

    Examples:
      | value   | outcome  |
      | 519 ppm | met      |
      | 520 ppm | violated |

  Scenario Outline: 60.503a(a)(2): With no background given, none is subtracted
    Given the rack is under "subpart-xxa" with a recovery processor
    When the highest reading after repairs is <value>
    Then "leaks-repaired" is <outcome>

    Examples:
      | value      | outcome  |
      | 499.95 ppm | met      |
      | 500 ppm    | violated |

  Scenario Outline: Method 21, 6: The detector
    When the tester <value> that the instrument and its gases met Method 21, and it was calibrated before use
    Then "detector-suitable" is <outcome>

    Examples:
      | value        | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: Method 21, 7.1.2: The gas is near the leak level
    When the methane calibration gas is <value>
    Then "detector-gas" is <outcome>

    Examples:
      | value        | outcome            |
      | 9000 ppm     | met                |
      | 8999 ppm     | left to a reviewer |
      | 11001 ppm    | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Method 21, 8.1.2: Precision
    When the calibration precision is <value>
    Then "detector-precision" is <outcome>

    Examples:
      | value        | outcome  |
      | 10 %         | met      |
      | 10.1 %       | violated |
      | -10.1 %      | violated |
      | not recorded | missing  |

  Scenario Outline: Method 21, 8.1.2: Every three months
    When the date of the precision test is <value>
    Then "detector-precision-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-06-10   | violated |
      | 2026-06-09   | met      |
      | 2026-03-09   | met      |
      | 2026-03-08   | violated |
      | not recorded | missing  |

  Scenario Outline: Method 21, 8.1.3: Response time
    When the response time of the leak detector is <value>
    Then "detector-response" is <outcome>

    Examples:
      | value        | outcome  |
      | 30 s         | met      |
      | 30.1 s       | violated |
      | not recorded | missing  |

  Scenario Outline: 60.503a(e)(1): A downward drift of over a tenth lowers the leak level
    Given the rack is under "subpart-xxa" with a recovery processor
    When the response after the survey is <response>
    And the highest reading after repairs is <reading>
    Then "detector-drift" is <outcome>

    Examples:
      | response     | reading | outcome  |
      | 450 ppm      | 490 ppm | met      |
      | 449 ppm      | 490 ppm | violated |
      | 400 ppm      | 399 ppm | met      |
      | 400 ppm      | 400 ppm | violated |
      | not recorded | 490 ppm | missing  |
