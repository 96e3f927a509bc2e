Feature: Cross-checks of the instruments

  Background:
    Given the "round" example

  Scenario Outline: Cross-check: The zero at calibration
    When the zero response of the calibration is <value>
    Then "analyzer-zero" is <outcome>

    Examples:
      | value     | outcome            |
      | 1000 ppm  | met                |
      | -1001 ppm | left to a reviewer |

  Scenario Outline: Cross-check: The gauge responds
    When the peak pressure of every loading is <value>
    Then "gauge-alive" is <outcome>

    Examples:
      | value      | outcome            |
      | 1 inH2O    | met                |
      | 0.99 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: The pressures are within the range of the gauge
    When the peak pressure of loading "a" is <value>
    Then "gauge-on-scale" is <outcome>

    Examples:
      | value      | outcome            |
      | 29.9 inH2O | met                |
      | 30 inH2O   | left to a reviewer |

  Scenario: Cross-check: A pressure beyond the gauge fails either way
    When the peak pressure of loading "a" is 40 inH2O
    Then the verdict is failed

  Scenario Outline: Cross-check: The gauge responds to each loading of gasoline
    When the peak pressure of loading "a" is <pressure>
    And the gasoline taken of loading "a" is <gasoline>
    Then "gauge-alive" is <outcome>

    Examples:
      | pressure   | gasoline     | outcome            |
      | 0.24 inH2O | not recorded | met                |
      | 0.23 inH2O | not recorded | left to a reviewer |
      | -19 inH2O  | 0.05 gal     | left to a reviewer |
      | 0 inH2O    | 0 gal        | met                |

  Scenario: Cross-check: A narrow gauge that is allowed does not pass a reading at its top
    Given the full scale of the pressure gauge is 12 inH2O
    When a reviewer overrules "gauge-range"
    Then "gauge-on-scale" is a doubt that matters
    And the highest loading pressure is withheld

  Scenario Outline: Cross-check: An analyzer's error outlasts the overruling of its check
    Given a reviewer overrules "<rule>"
    When the <response> is <value>
    Then "analyzer-error-weighed" is <outcome>
    And the emission rate is <rate>

    Examples:
      | rule       | response                               | value     | outcome              | rate     |
      | mid-drift  | mid-level response of drift check 6    | 47001 ppm | met                  | released |
      | mid-drift  | mid-level response of drift check 6    | 47000 ppm | a note               | released |
      | mid-drift  | mid-level response of drift check 6    | 35000 ppm | a doubt that matters | withheld |
      | zero-drift | zero response of drift check 6         | -3000 ppm | a doubt that matters | withheld |
      | zero-drift | zero response of drift check 6         | 3000 ppm  | a note               | released |
      | low-error  | low-level response of the calibration  | 28500 ppm | a note               | released |
      | low-error  | low-level response of the calibration  | 20000 ppm | a doubt that matters | withheld |

  Scenario Outline: Cross-check: A meter's error outlasts a ruling on its check
    Given a reviewer overrules "meter-thermometer"
    And a reviewer accepts "meter-after"
    When the coefficient after the test is <coefficient>
    And the reference thermometer's reading is 300 K
    And the thermometer's reading after the test is <thermometer>
    Then "meter-error-weighed" is <outcome>

    Examples:
      | coefficient | thermometer | outcome              |
      | 1.05        | 306 K       | met                  |
      | 1.051       | 300 K       | a note               |
      | 1.2         | 300 K       | a doubt that matters |
      | 1.0         | 306.1 K     | a note               |
      | 1.0         | 340 K       | a doubt that matters |

  Scenario: Cross-check: A limit on concentration needs no meter
    When the rack is under "subpart-xxa" with a recovery processor
    Then "meter-error-weighed" is not applicable
