Feature: Our own checks of the flows and the concentrations

  Background:
    Given the passing example

  Scenario Outline: Cross-check: The barometric pressure is likely for the site
    Given the site elevation is <elevation>
    When the barometric pressure is <pressure> inHg
    Then "barometer-credible" is <outcome>

    Examples:
      | elevation    | pressure | outcome              |
      | not recorded | 28.72    | met                  |
      | not recorded | 31.12    | met                  |
      | not recorded | 28.719   | left to a reviewer   |
      | not recorded | 20.02    | a doubt that matters |
      | 6000 ft      | 22.736   | met                  |
      | 6000 ft      | 25.136   | met                  |

  Scenario Outline: Cross-check: The response factor is likely for a calibration gas
    Given the calibration gas is other
    When the response factor is <value>
    Then "response-factor" is <outcome>

    Examples:
      | value | outcome            |
      | 1     | met                |
      | 8     | met                |
      | 0.9   | left to a reviewer |
      | 8.1   | left to a reviewer |

  Scenario Outline: Cross-check: The response factor is that of the calibration gas
    Given the calibration gas is <gas>
    When the response factor is <factor>
    Then "response-factor-agrees" is <outcome>

    Examples:
      | gas     | factor       | outcome              |
      | propane | 3            | met                  |
      | ethane  | 3            | a doubt that matters |
      | butane  | 3            | left to a reviewer   |
      | other   | 3            | not applicable       |
      | propane | not recorded | not applicable       |

  Scenario Outline: Cross-check: The samples are from one test
    When sample "run 3" is moved <time> later
    Then "samples-together" is <outcome>

    Examples:
      | time    | outcome            |
      | 14 days | met                |
      | 15 days | left to a reviewer |

  Scenario Outline: Cross-check: The yearly burning time is credible for what the test saw
    # The samples took 18 minutes, which is 109.5 hours if repeated daily.
    When the burning time in a year is <value>
    Then "burning-time" is <outcome>

    Examples:
      | value        | outcome              |
      | 27.375 h     | met                  |
      | 27.374 h     | a doubt that matters |
      | 0.2 h        | a doubt that matters |
      | not recorded | not applicable       |

  Scenario Outline: Cross-check: The inlet meter's temperature and pressure are credible
    When <change>
    Then "inlet-meter-credible" is <outcome>

    Examples:
      | change                                               | outcome              |
      | the inlet temperature of sample "run 1" is 0 °F      | met                  |
      | the inlet temperature of sample "run 1" is 130 °F    | met                  |
      | the inlet pressure of sample "run 1" is -28 inH2O    | met                  |
      | the inlet pressure of sample "run 1" is 28 inH2O     | met                  |
      | the inlet temperature of sample "run 1" is -0.01 °F  | left to a reviewer   |
      | the inlet temperature of sample "run 1" is 130.01 °F | left to a reviewer   |
      | the inlet pressure of sample "run 1" is -28.01 inH2O | left to a reviewer   |
      | the inlet temperature of sample "run 1" is 70 °C     | a doubt that matters |

  Scenario Outline: Cross-check: The inlet concentration is credible for gasoline vapor
    When the inlet hydrocarbon concentration of every sample is <value>
    Then "inlet-concentration" is <outcome>

    Examples:
      | value | outcome            |
      | 10 %  | met                |
      | 9.9 % | left to a reviewer |

  Scenario Outline: Cross-check: The exhaust is no richer in carbon than the inlet
    When the inlet hydrocarbon concentration of sample "run 1" is <value>
    Then "exhaust-diluted" is <outcome>

    Examples:
      | value     | outcome            |
      | 17075 ppm | met                |
      | 17074 ppm | left to a reviewer |

  Scenario Outline: Cross-check: The exhaust's CO2 is credible for gasoline burned in air
    When the exhaust CO2 of sample "run 1" is <value>
    Then "exhaust-co2" is <outcome>

    Examples:
      | value  | outcome            |
      | 15 %   | met                |
      | 15.1 % | left to a reviewer |

  Scenario Outline: Cross-check: The samples' exhaust flows are alike
    Given the three samples had the same burn
    When the metered inlet volume of sample "run 1" is <volume>
    Then "flows-agree" is <outcome>

    Examples:
      | volume   | outcome              |
      | 8 ft3    | met                  |
      | 7.99 ft3 | a doubt that matters |
      | 80 ft3   | met                  |
      | 80.1 ft3 | a note               |

  Scenario Outline: Cross-check: One sample's CO2 is not far above the others' for the same feed
    Given the three samples had the same burn
    When the exhaust CO2 of sample "run 1" is <CO2>
    And the metered inlet volume of sample "run 1" is <volume>
    Then "flows-agree" is <outcome>

    Examples:
      | CO2       | volume    | outcome              |
      | 7.5 %     | 15 ft3    | met                  |
      | 7.51 %    | 15 ft3    | a doubt that matters |
      | 99925 ppm | 26 ft3    | met                  |
      | 99925 ppm | 25.99 ft3 | a doubt that matters |

  Scenario Outline: Cross-check: Each sample has figures of its own
    When <change>
    Then "samples-copied" is <outcome>

    Examples:
      | change                                 | outcome            |
      | the bag fill of sample "run 1" is 60 % | met                |
      | the three samples had the same burn    | left to a reviewer |
      | run 2 repeats the analyses of run 1    | left to a reviewer |

  Scenario Outline: Cross-check: Samples that differ in any one figure are not copies
    Given <copy>
    When the <figure> of sample "run 2" is <value>
    Then "samples-copied" is met

    Examples:
      | copy                                | figure                            | value    |
      | run 2 repeats the analyses of run 1 | benzene concentration             | 309 ppb  |
      | run 2 repeats the analyses of run 1 | butadiene concentration           | 21 ppb   |
      | run 2 repeats the analyses of run 1 | formaldehyde concentration        | 839 ppb  |
      | run 2 repeats the analyses of run 1 | acetaldehyde concentration        | 259 ppb  |
      | run 2 repeats the burn of run 1     | metered inlet volume              | 20.9 ft3 |
      | run 2 repeats the burn of run 1     | inlet hydrocarbon concentration   | 40 %     |
      | run 2 repeats the burn of run 1     | exhaust hydrocarbon concentration | 59 ppm   |
      | run 2 repeats the burn of run 1     | exhaust CO2                       | 5.0 %    |
      | run 2 repeats the burn of run 1     | exhaust CO                        | 44 ppm   |

  Scenario Outline: Cross-check: The carbonyls' masses bear out their concentrations
    # The acetaldehyde implies 6.086 L of gas, and each microgram of formaldehyde 0.953 L.
    When the formaldehyde mass of sample "run 1" is <value>
    Then "carbonyl-masses" is <outcome>

    Examples:
      | value     | outcome            |
      | 15.967 ug | met                |
      | 2.56 ug   | met                |
      | 15.969 ug | left to a reviewer |
      | 2.55 ug   | left to a reviewer |

  Scenario Outline: Cross-check: The carbonyls' masses imply a credible sampling rate
    Given the formaldehyde mass of sample "run 1" is 30 ug
    When the acetaldehyde mass of sample "run 1" is <mass>
    Then "carbonyl-volume" is <outcome>

    Examples:
      | mass     | outcome            |
      | 11.43 ug | met                |
      | 11.45 ug | left to a reviewer |

  Scenario Outline: Cross-check: Carbonyls that were not quantified imply no volume
    When <change>
    Then "carbonyl-masses" is <outcome>

    Examples:
      | change                                                     | outcome            |
      | the formaldehyde mass of every sample is 0 ug              | not applicable     |
      | the formaldehyde mass of every sample is 0.05 ug           | left to a reviewer |
      | the formaldehyde concentration of every sample is 0 ppb    | not applicable     |
      | the formaldehyde concentration of every sample is 0.05 ppb | left to a reviewer |
      | the formaldehyde concentration of every sample is <5 ppb   | not applicable     |

  Scenario Outline: Cross-check: No sample's benzene is given as zero
    When the benzene concentration of sample "run 1" is <value>
    Then "benzene-not-zero" is <outcome>

    Examples:
      | value   | outcome            |
      | 0.1 ppb | met                |
      | 0 ppb   | left to a reviewer |

  Scenario Outline: Cross-check: The samples' concentrations of benzene are alike
    Given the benzene concentration of every sample is 100 ppb
    When the benzene concentration of sample "run 1" is <value>
    Then "benzene-agrees" is <outcome>

    Examples:
      | value    | outcome              |
      | 30 ppb   | met                  |
      | 29.9 ppb | a doubt that matters |
      | 0.05 ppb | a doubt that matters |
      | 0 ppb    | met                  |
      | <10 ppb  | met                  |
      | <9.9 ppb | a doubt that matters |
      | 800 ppb  | met                  |
      | 801 ppb  | left to a reviewer   |

  Scenario Outline: Cross-check: The stack has no less benzene than the ambient air
    When the benzene concentration of every sample is <value>
    Then "benzene-above-ambient" is <outcome>

    Examples:
      | value     | outcome            |
      | 0.9 ppb   | met                |
      | 0.899 ppb | left to a reviewer |
      | <0.1 ppb  | not applicable     |

  Scenario Outline: Cross-check: No sample's butadiene is given as zero
    When the butadiene concentration of sample "run 1" is <value>
    Then "butadiene-not-zero" is <outcome>

    Examples:
      | value   | outcome            |
      | 0.1 ppb | met                |
      | 0 ppb   | left to a reviewer |

  Scenario Outline: Cross-check: The samples' concentrations of butadiene are alike
    Given the butadiene concentration of every sample is 100 ppb
    When the butadiene concentration of sample "run 1" is <value>
    Then "butadiene-agrees" is <outcome>

    Examples:
      | value    | outcome              |
      | 30 ppb   | met                  |
      | 29.9 ppb | a doubt that matters |
      | 0.05 ppb | a doubt that matters |
      | 0 ppb    | met                  |
      | <10 ppb  | met                  |
      | <9.9 ppb | a doubt that matters |
      | 800 ppb  | met                  |
      | 801 ppb  | left to a reviewer   |

  Scenario Outline: Cross-check: The stack has no less butadiene than the ambient air
    When the butadiene concentration of every sample is <value>
    Then "butadiene-above-ambient" is <outcome>

    Examples:
      | value     | outcome            |
      | 0.375 ppb | met                |
      | 0.374 ppb | left to a reviewer |
      | <0.1 ppb  | not applicable     |

  Scenario Outline: Cross-check: No sample's formaldehyde is given as zero
    When the formaldehyde concentration of sample "run 1" is <value>
    Then "formaldehyde-not-zero" is <outcome>

    Examples:
      | value   | outcome            |
      | 0.1 ppb | met                |
      | 0 ppb   | left to a reviewer |

  Scenario Outline: Cross-check: The samples' concentrations of formaldehyde are alike
    Given the formaldehyde concentration of every sample is 100 ppb
    When the formaldehyde concentration of sample "run 1" is <value>
    Then "formaldehyde-agrees" is <outcome>

    Examples:
      | value    | outcome              |
      | 30 ppb   | met                  |
      | 29.9 ppb | a doubt that matters |
      | 0.05 ppb | a doubt that matters |
      | 0 ppb    | met                  |
      | <10 ppb  | met                  |
      | <9.9 ppb | a doubt that matters |
      | 800 ppb  | met                  |
      | 801 ppb  | left to a reviewer   |

  Scenario Outline: Cross-check: The stack has no less formaldehyde than the ambient air
    When the formaldehyde concentration of every sample is <value>
    Then "formaldehyde-above-ambient" is <outcome>

    Examples:
      | value     | outcome            |
      | 3 ppb     | met                |
      | 2.999 ppb | left to a reviewer |
      | <0.1 ppb  | not applicable     |

  Scenario Outline: Cross-check: No sample's acetaldehyde is given as zero
    When the acetaldehyde concentration of sample "run 1" is <value>
    Then "acetaldehyde-not-zero" is <outcome>

    Examples:
      | value   | outcome            |
      | 0.1 ppb | met                |
      | 0 ppb   | left to a reviewer |

  Scenario Outline: Cross-check: The samples' concentrations of acetaldehyde are alike
    Given the acetaldehyde concentration of every sample is 100 ppb
    When the acetaldehyde concentration of sample "run 1" is <value>
    Then "acetaldehyde-agrees" is <outcome>

    Examples:
      | value    | outcome              |
      | 30 ppb   | met                  |
      | 29.9 ppb | a doubt that matters |
      | 0.05 ppb | a doubt that matters |
      | 0 ppb    | met                  |
      | <10 ppb  | met                  |
      | <9.9 ppb | a doubt that matters |
      | 800 ppb  | met                  |
      | 801 ppb  | left to a reviewer   |

  Scenario Outline: Cross-check: The stack has no less acetaldehyde than the ambient air
    When the acetaldehyde concentration of every sample is <value>
    Then "acetaldehyde-above-ambient" is <outcome>

    Examples:
      | value     | outcome            |
      | 1.575 ppb | met                |
      | 1.574 ppb | left to a reviewer |
      | <0.1 ppb  | not applicable     |

  Scenario: Cross-check: With no ambient sample, there is nothing to hold the stack against
    When there are no ambient samples
    Then "benzene-above-ambient" is not applicable
    And "butadiene-above-ambient" is not applicable
    And "formaldehyde-above-ambient" is not applicable
    And "acetaldehyde-above-ambient" is not applicable

  Scenario Outline: Cross-check: An inlet volume that is given in gallons may have been read in cubic feet
    When the metered inlet volume of the first sample is <volume>
    Then "usual-units" is <outcome>

    Examples:
      | volume | outcome              |
      | 800 L  | met                  |
      | 28 gal | a doubt that matters |
