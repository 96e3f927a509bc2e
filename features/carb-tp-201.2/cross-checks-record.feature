Feature: Our own checks of the record's units, gas and equipment
  The test runs from 7 to 8 April 2026.

  Background:
    Given the passing example

  Scenario Outline: Cross-check: A figure in ppb or in gallons may have been read in ppm or in cubic feet
    When <figure> is <value>
    Then "usual-units" is <outcome>

    Examples:
      | figure                                         | value     | outcome              |
      | the hydrocarbon concentration of the processor | 49999 ppb | a doubt that matters |
      | the hydrocarbon concentration of the processor | 50000 ppb | met                  |
      | the metered volume of the processor            | 61 gal    | a doubt that matters |
      | the metered volume of the vent                 | 7200 gal  | a doubt that matters |
      | the metered volume of the vent                 | 203881 L  | met                  |

  Scenario: Cross-check: A sleeve's ppm typed as ppb would hide a failure
    Given the sleeve of episode "vehicle 1" read 9000 ppb
    And the sleeve of episode "vehicle 2" read 2400 ppb
    When the sleeve of episode "vehicle 3" read 9900 ppb
    Then "usual-units" is a doubt that matters
    And the verdict is incomplete

  Scenario: Cross-check: One episode in another unit is enough
    When the sleeve of episode "vehicle 1" read 2100 ppb
    Then "usual-units" is a doubt that matters

  Scenario: Cross-check: One vent period in another unit is enough
    Given the vent was measured by day and by night
    When the hydrocarbon concentration of the last vent period is 9000 ppb
    Then "usual-units" is a doubt that matters

  Scenario Outline: Cross-check: An instrument was calibrated by the end of the test
    When the instruments are:
      | name | calibration date |
      | FID  | <calibrated>     |
    Then "equipment-dates" is <outcome>

    Examples:
      | calibrated | outcome              |
      | 2026-04-08 | met                  |
      | 2026-04-09 | a doubt that matters |

  Scenario Outline: Cross-check: A later check may be listed beside the calibration that was in force
    When the instruments are:
      | name   | serial number | calibration date |
      | before | <serial>      | <calibrated>     |
      | after  | F-1           | 2026-04-20       |
    Then "equipment-dates" is <outcome>

    Examples:
      | serial | calibrated | outcome              |
      | f 1    | 2026-04-08 | met                  |
      | f 1    | 2026-04-09 | a doubt that matters |
      | F-2    | 2026-04-01 | a doubt that matters |

  Scenario Outline: Cross-check: A cylinder was assayed and in service for the test
    When the gas cylinders are:
      | name | <date> |
      | span | <day>  |
    Then "equipment-dates" is <outcome>

    Examples:
      | date                      | day        | outcome              |
      | assay date                | 2026-04-08 | met                  |
      | assay date                | 2026-04-09 | a doubt that matters |
      | date put in service       | 2026-04-08 | met                  |
      | date put in service       | 2026-04-09 | a doubt that matters |
      | date taken out of service | 2026-04-07 | met                  |
      | date taken out of service | 2026-04-06 | a doubt that matters |

  Scenario Outline: Cross-check: As butane, undiluted gas is lean under a fifth of 38 percent
    Given the calibration gas is butane
    And the metered volume of the vent is 50 ft3
    When the hydrocarbon concentration of the vent is <concentration>
    Then "vent-volume-fits" is <outcome>

    Examples:
      | concentration | outcome            |
      | 7.6 %         | met                |
      | 7.59 %        | left to a reviewer |
