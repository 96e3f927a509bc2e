Feature: Emission rates
  The expected figures were calculated separately from the equations of section 12.

  Background:
    Given the passing example

  Scenario: 12.5: Each compound's rate is the mean of its samples
    Then the exhaust flow of sample "run 1" is 84.51842 scfm
    And the mean exhaust flow is 84.74651 scfm
    And the benzene emission rate is 5.433761e-6 lb/min
    And the formaldehyde emission rate is 5.607576e-6 lb/min
    And the acetaldehyde emission rate is 2.500216e-6 lb/min
    And the benzene background is 1.2 ppb
    And the butadiene background is at most 0.5 ppb

  Scenario: 8.11: The background is shown and not subtracted
    When the benzene concentration of ambient sample "upwind" is 200 ppb
    Then the benzene emission rate is 5.433761e-6 lb/min

  Scenario: 12.5: Pounds a year come from the burning time
    Then the yearly benzene emission is 0.391231 lb/yr
    And the yearly butadiene emission is 0.0195258 lb/yr
    And the yearly formaldehyde emission is 0.403745 lb/yr
    And the yearly acetaldehyde emission is 0.180016 lb/yr

  Scenario Outline: 12.5: A yearly limit is judged only on a yearly figure
    Given the permit limits the yearly benzene emission to at most 0.39 lb/yr
    When the burning time in a year is <time>
    Then the verdict is <verdict>
    And the yearly benzene emission is <emission>

    Examples:
      | time         | verdict    | emission |
      | 1200 h       | failed     | released |
      | 1000 h       | accepted   | released |
      | not recorded | incomplete | left out |

  Scenario: 12.5: A non-detect is carried at its limit
    When the butadiene concentration of sample "run 1" is <22 ppb
    Then the butadiene emission rate is at most 2.711913e-7 lb/min
    And the yearly butadiene emission is at most 0.0195258 lb/yr
    And the benzene emission rate is 5.433761e-6 lb/min

  Scenario: 12.5: A detection limit over the permit's neither passes nor fails
    Given the permit limits the yearly benzene emission to at most 0.3 lb/yr
    When the benzene concentration of every sample is <500 ppb
    Then "non-detects" is a doubt that matters
    And the verdict is incomplete

  Scenario Outline: 12.3: The carbon balance follows the calibration gas and the ambient CO2
    Given the response factor is <factor>
    When <change>
    Then the exhaust flow of sample "run 1" is <flow>

    Examples:
      | factor       | change                        | flow         |
      | not recorded | the calibration gas is ethane | 56.412 scfm  |
      | not recorded | the calibration gas is butane | 112.559 scfm |
      | 4            | the calibration gas is other  | 112.559 scfm |
      | not recorded | the ambient CO2 is 420 ppm    | 84.718 scfm  |

  Scenario: 12.3: Another calibration gas needs its response factor
    When the calibration gas is other
    Then the tester is asked for the response factor

  Scenario Outline: 12.3: The exhaust holds more carbon than the background air
    When the exhaust CO2 of sample "run 1" is <value>
    Then "carbon-balance" is <outcome>

    Examples:
      | value        | outcome  |
      | 76 ppm       | met      |
      | 75 ppm       | violated |
      | not recorded | missing  |

  Scenario Outline: 12.3: Impossible figures give no number
    When <change>
    Then the verdict is invalid
    And the benzene emission rate is withheld

    Examples:
      | change                                      |
      | the exhaust CO2 of sample "run 1" is 75 ppm |
      | the barometric pressure is 29.88 inH2O      |

  Scenario Outline: 4.1: A concentration outside the method's range is only pointed out
    Given the butadiene sampling of sample "run 1" is <sampling>
    When the <compound> concentration of sample "run 1" is <value>
    Then "<rule>" is <outcome>

    Examples:
      | rule                   | sampling | compound  | value        | outcome  |
      | benzene-range          | grab     | benzene   | 3.34 ppb     | met      |
      | benzene-range          | grab     | benzene   | 1666.6 ppb   | met      |
      | benzene-range          | grab     | benzene   | 3.33 ppb     | violated |
      | benzene-range          | grab     | benzene   | 1666.7 ppb   | violated |
      | benzene-range          | grab     | benzene   | not recorded | missing  |
      | grab-butadiene-range   | grab     | butadiene | 5 ppb        | met      |
      | grab-butadiene-range   | grab     | butadiene | 2500 ppb     | met      |
      | grab-butadiene-range   | grab     | butadiene | 4.9 ppb      | violated |
      | grab-butadiene-range   | grab     | butadiene | 2500.1 ppb   | violated |
      | grab-butadiene-range   | grab     | butadiene | not recorded | missing  |
      | direct-butadiene-range | direct   | butadiene | 1 ppb        | met      |
      | direct-butadiene-range | direct   | butadiene | 100 ppb      | met      |
      | direct-butadiene-range | direct   | butadiene | 0.9 ppb      | violated |
      | direct-butadiene-range | direct   | butadiene | 101 ppb      | violated |
      | direct-butadiene-range | direct   | butadiene | not recorded | missing  |

  Scenario Outline: 4.1: The mass of formaldehyde was within the method's range
    When the formaldehyde mass of sample "run 1" is <value>
    Then "formaldehyde-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.02 ug      | met      |
      | 200 ug       | met      |
      | 0.019 ug     | violated |
      | 201 ug       | violated |
      | not recorded | missing  |

  Scenario Outline: 4.1: The mass of acetaldehyde was within the method's range
    When the acetaldehyde mass of sample "run 1" is <value>
    Then "acetaldehyde-range" is <outcome>

    Examples:
      | value        | outcome  |
      | 0.02 ug      | met      |
      | 200 ug       | met      |
      | 0.019 ug     | violated |
      | 201 ug       | violated |
      | not recorded | missing  |
