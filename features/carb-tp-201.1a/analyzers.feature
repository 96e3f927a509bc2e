Feature: Analyzers
  The vent's analyzer has a range of 50 percent, and 45 percent is the highest concentration expected.

  Background:
    Given the passing example

  Scenario Outline: 5.4: Hydrocarbons were measured as non-methane hydrocarbon
    When the measured gas is <value>
    Then "non-methane" is <outcome>

    Examples:
      | value          | outcome  |
      | non methane hc | met      |
      | total hc       | violated |
      | not recorded   | missing  |

  Scenario Outline: 5.4: Each analyzer is an NDIR, or measures total hydrocarbon
    When the detector is <value>
    Then "analyzer-detector" is <outcome>

    Examples:
      | value        | outcome  |
      | ndir         | met      |
      | fid          | violated |
      | not recorded | missing  |

  Scenario Outline: 5.4: FID beside NDIR needs written evidence
    Given a second analyzer reads to 5 %
    And the detector of analyzer "HC-2" is fid
    And the measured gas of analyzer "HC-2" is total hc
    When the tester <says> that mixing the detectors was justified
    Then "mixed-detectors" is <outcome>
    And "analyzer-detector" is met

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 5.4: One kind of detector needs no evidence
    Then "mixed-detectors" is not applicable

  Scenario Outline: 5.4: Concentrations stayed within 98 percent of range
    When the hydrocarbon concentration of the first reading is <value>
    Then "analyzer-range-top" is <outcome>

    Examples:
      | value        | outcome  |
      | 49 %         | met      |
      | 49.1 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 5.4: Concentrations to be quantified reach 2 percent of range
    When the least concentration to be quantified is <value>
    Then "analyzer-range-bottom" is <outcome>

    Examples:
      | value        | outcome  |
      | 1 %          | met      |
      | 0.99 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 5.4: Each vent's concentration reached 2 percent of range
    When the hydrocarbon concentration of every reading is <value>
    Then "vent-range" is <outcome>

    Examples:
      | value        | outcome            |
      | 1 %          | met                |
      | 0.99 %       | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: 5.4: With two analyzers, the wider takes the peak and the finer the least value
    Given a second analyzer reads to 5 %
    When the hydrocarbon concentration of every reading is <concentration>
    Then "analyzer-range-top" is <top>
    And "vent-range" is <bottom>

    Examples:
      | concentration | top            | bottom             |
      | 0 %           | not applicable | left to a reviewer |
      | 0.09 %        | met            | left to a reviewer |
      | 0.1 %         | met            | met                |
      | 49 %          | met            | met                |
      | 49.1 %        | violated       | met                |

  Scenario Outline: 5.4: The ranges of the analyzers at each point overlap
    When <change>
    Then "ranges-overlap" is <outcome>

    Examples:
      | change                                  | outcome            |
      | a second analyzer reads to 1.021 %      | met                |
      | a second analyzer reads to 1.02 %       | left to a reviewer |
      | a second analyzer reads to not recorded | missing            |
      | the range of analyzer "HC-1" is 50 %    | not applicable     |

  Scenario Outline: 5.4: Each analyzer's laboratory curve is under six months old
    When the laboratory calibration date is <value>
    Then "analyzer-calibration-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2025-11-12   | met      |
      | 2026-05-12   | met      |
      | 2025-11-11   | violated |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 9.1: A curve has 6 points besides zero, or 10 if it is not linear
    Given the response is <response>
    When the number of calibration points besides zero is <points>
    Then "curve-points" is <outcome>

    Examples:
      | response   | points       | outcome  |
      | linear     | 6            | met      |
      | linear     | 5            | violated |
      | non linear | 10           | met      |
      | non linear | 9            | violated |
      | linear     | not recorded | missing  |

  Scenario Outline: 9.1: Each laboratory curve was made as prescribed
    When the tester <says> that its curve includes zero, used traceable gases, and is as good as one by SOP MLD 054
    Then "curve-traceable" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.1: Each mid span gas is 30 to 50 percent of the expected peak
    When the concentration of the mid span gas is <value>
    Then "mid-span-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | 13.5 %       | met      |
      | 22.5 %       | met      |
      | 13.4 %       | violated |
      | 22.6 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 6.1: Each high span gas is 70 to 90 percent of the expected peak
    When the concentration of the high span gas is <value>
    Then "high-span-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | 31.5 %       | met      |
      | 40.5 %       | met      |
      | 31.4 %       | violated |
      | 40.6 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 6.1: Field responses were within 2 percent of range of the curve
    When <change>
    Then "field-response" is <outcome>

    Examples:
      | change                                                     | outcome  |
      | the zero response of the last check is 1 %                 | met      |
      | the zero response of the last check is -1 %                | met      |
      | the mid span response of the first check is 19 %           | met      |
      | the high span response of the last check is 35 %           | met      |
      | the mid span response of the last check is not recorded    | met      |
      | the high span response of the last check is not applicable | met      |
      | the zero response of the last check is 1.01 %              | violated |
      | the zero response of the last check is -1.01 %             | violated |
      | the mid span response of the first check is 19.01 %        | violated |
      | the high span response of the last check is 34.99 %        | violated |
      | the zero response of the last check is not recorded        | missing  |
      | the field checks are not recorded                          | missing  |

  Scenario Outline: 6.1: A span that the last check before the test leaves out is judged on the full check
    When the field checks are:
      | time             | zero response (%) | mid span response (%) | high span response (%) |
      | 2026-05-12 08:00 | 3                 | <early mid>           | <early high>           |
      | 2026-05-12 09:55 | 0                 | <late mid>            | <late high>            |
      | 2026-05-12 11:20 | 0.2               | 17.8                  | 35.4                   |
    Then "field-response" is <outcome>

    Examples:
      | early mid | early high | late mid | late high | outcome  |
      | 25        | 45         | 18       | 36        | met      |
      | 18        | 45         |          | 36        | met      |
      | 25        | 36         |          | 36        | violated |
      | 25        | 36         | 18       |           | met      |
      | 18        | 45         | 18       |           | violated |

  Scenario Outline: 5.4: Each analyzer was zeroed and spanned with both gases
    When <change>
    Then "three-point-check" is <outcome>

    Examples:
      | change                                                             | outcome  |
      | the time of the first check of analyzer "HC-1" is 2026-05-11 10:00 | met      |
      | the time of the first check of analyzer "HC-1" is 2026-05-11 09:59 | violated |
      | the mid span response of the first check is not recorded           | missing  |

  Scenario Outline: 6.1: A second check follows after about 2 hours, unless the test is over sooner
    When the field checks are:
      | time                |
      | 2026-05-12 <first>  |
      | 2026-05-12 <second> |
      | 2026-05-12 14:00    |
    Then "two-hour-check" is <outcome>

    Examples:
      | first | second | outcome            |
      | 08:00 | 09:29  | left to a reviewer |
      | 08:00 | 09:30  | met                |
      | 08:00 | 10:30  | met                |
      | 08:00 | 10:31  | left to a reviewer |
      | 10:00 | 11:08  | met                |
      | 10:00 | 11:07  | left to a reviewer |

  Scenario Outline: 6.1: Checks that are absent are asked for
    When <change>
    Then "two-hour-check" is <outcome>

    Examples:
      | change                            | outcome |
      | the field checks are not recorded | missing |

  Scenario Outline: 6.1: Each analyzer was checked at least every 6 hours
    When the time of the last check of analyzer "HC-1" is <value>
    Then "check-spacing" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-05-12 15:20 | met      |
      | 2026-05-12 15:21 | violated |
      | not recorded     | missing  |

  Scenario Outline: 5.4: A vent that stayed shut has nothing to quantify
    Given the hydrocarbon concentration of every reading is 0.02 %
    And the meter total of every reading is 840.00 ft3
    When the meter total of the last reading is <total>
    Then "vent-range" is <outcome>

    Examples:
      | total      | outcome            |
      | 840.00 ft3 | not applicable     |
      | 840.01 ft3 | left to a reviewer |
