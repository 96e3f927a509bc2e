Feature: Figures that are held against one another

  Scenario Outline: Cross-check: The count of vents allows for the tank and any processor
    Given the passing example
    When <change>
    Then "system-vents" is <outcome>

    Examples:
      | change                              | outcome            |
      | the number of vents is 1            | met                |
      | the kind is secondary               | met                |
      | the number of vents is 0            | left to a reviewer |
      | the number of vents is not recorded | missing            |

  Scenario: Cross-check: A test of tank filling holds no incinerator's figures
    Given the passing example
    When the exhaust hydrocarbon is 9000 ppm
    Then "one-sort-of-test" is left to a reviewer

  Scenario Outline: Cross-check: The data are of the sort of test that is declared
    Given the passing example
    When the sort of test is <value>
    Then "one-sort-of-test" is <outcome>

    Examples:
      | value        | outcome            |
      | incinerator  | left to a reviewer |
      | not recorded | missing            |

  Scenario: Cross-check: The record holds one sort of test (passing example)
    Given the passing example
    Then "one-sort-of-test" is met

  Scenario Outline: Cross-check: Hydrocarbon analyzers were spanned before measuring began
    Given the passing example
    When the time of the first check of analyzer "A-1" is <value>
    Then "spanned-first" is <outcome>

    Examples:
      | value            | outcome            |
      | 2026-05-12 09:00 | met                |
      | 2026-05-12 09:01 | left to a reviewer |
      | 2026-05-11 23:59 | left to a reviewer |
      | not recorded     | missing            |

  Scenario Outline: Cross-check: The manometers could read the final tank pressure
    Given the passing example
    When the final gauge pressure of loading "drop 1" is <value>
    Then "return-pressure-on-scale" is <outcome>

    Examples:
      | value       | outcome            |
      | 10 inH2O    | met                |
      | -10 inH2O   | met                |
      | 10.1 inH2O  | left to a reviewer |
      | -10.1 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The returned vapor is no richer than the higher span gas
    Given the passing example
    When the average hydrocarbon concentration of the vapor return of loading "drop 1" is <value>
    Then "return-concentration-spanned" is <outcome>

    Examples:
      | value  | outcome            |
      | 70 %   | met                |
      | 70.1 % | left to a reviewer |

  Scenario Outline: Cross-check: The manometers could read the inlet pressure
    Given the "passing-incinerator" example
    When the inlet pressure is <value>
    Then "inlet-pressure-on-scale" is <outcome>

    Examples:
      | value       | outcome            |
      | 10 inH2O    | met                |
      | -10 inH2O   | met                |
      | 10.1 inH2O  | left to a reviewer |
      | -10.1 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The sensors could read the inlet temperature
    Given the "passing-incinerator" example
    When the inlet temperature is <value>
    Then "inlet-temperature-on-scale" is <outcome>

    Examples:
      | value  | outcome            |
      | 0 °F   | met                |
      | 150 °F | met                |
      | -1 °F  | left to a reviewer |
      | 151 °F | left to a reviewer |

  Scenario Outline: Cross-check: The carbon dioxide analyzer was spanned before measuring
    Given the "passing-incinerator" example
    When <change>
    Then "co2-spanned-first" is <outcome>

    Examples:
      | change                                         | outcome            |
      | the time of the first span is 2026-05-12 09:00 | met                |
      | the time of the first span is 2026-05-12 09:01 | left to a reviewer |
      | the time of the first span is 2026-05-11 23:59 | left to a reviewer |
      | the spans are not recorded                     | missing            |

  Scenario Outline: Cross-check: The average ambient carbon dioxide follows from its samples
    Given the "passing-incinerator" example
    When the average ambient carbon dioxide is <value>
    Then "ambient-average" is <outcome>

    Examples:
      | value        | outcome            |
      | 425 ppm      | met                |
      | 435 ppm      | met                |
      | 424 ppm      | left to a reviewer |
      | 436 ppm      | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Cross-check: Each cylinder was checked since the reference's assay
    Given the passing example
    When the date of comparison with the reference of calibration cylinder "C-30" is <value>
    Then "cylinder-after-reference" is <outcome>

    Examples:
      | value        | outcome            |
      | 2026-03-02   | met                |
      | 2026-03-01   | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Cross-check: No calibration cylinder is its own reference
    Given the passing example
    When the serial number of the reference cylinder is <value>
    Then "cylinder-not-reference" is <outcome>

    Examples:
      | value        | outcome            |
      | C-31         | met                |
      | c30          | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Cross-check: Each calibration cylinder is listed once
    Given the passing example
    When the serial number of calibration cylinder "C-70" is <serial>
    Then "cylinders-distinct" is <outcome>

    Examples:
      | serial | outcome            |
      | C-71   | met                |
      | c 30   | left to a reviewer |
