Feature: A processing unit, while delivery tanks are loaded
  The example's test period runs from 08:00 on 9 June to 08:00 on 10 June.

  Background:
    Given the passing example

  Scenario: 5.3.3: The emission factor, as printed and with a caution
    Then the standard volume discharged is 40010.9 scf
    And the emission factor is 0.181271 lb/kgal
    And the emission factor is 21.721 mg/L
    And the excess air is left out
    And "molar-volume" is left to a reviewer
    And "incinerator-equation" is not applicable
    And the verdict is accepted

  Scenario: 5.2.11: There is no factor without gasoline
    When the gasoline loaded is 0 gal
    Then the emission factor is withheld

  Scenario: 4.4.4: Butane needs approval
    When the calibration gas is butane
    Then the emission factor is withheld

  Scenario: 4.4.4: Butane that is approved has its own weight
    Given the calibration gas is butane
    When an approval of "span-gas" is dated 2026-06-01
    Then the emission factor is 0.238948 lb/kgal

  Scenario Outline: 4.3: The period is met within half a percent
    When the end of the test period is 2026-06-10 <time>
    Then "period-length" is <outcome>

    Examples:
      | time     | outcome            |
      | 07:52:48 | met                |
      | 07:52:47 | left to a reviewer |
      | 07:31:12 | left to a reviewer |
      | 07:31:11 | violated           |

  Scenario: 4.3: The period that the agency set is asked for
    When the required test period is not recorded
    Then "period-length" is missing

  Scenario Outline: 4.4.3: A transducer may be calibrated again during monitoring
    Given the transducer was calibrated before the test on <before>
    When the date of calibration during monitoring is <during>
    And the transducer was calibrated after the test on <after>
    Then "transducer-calibration-date" is <outcome>

    Examples:
      | before     | during     | after      | outcome            |
      | 2026-05-01 | 2026-06-01 | 2026-06-19 | met                |
      | 2026-05-01 | 2026-06-02 | 2026-06-19 | left to a reviewer |
      | 2026-05-20 | 2026-06-30 | 2026-07-01 | left to a reviewer |
      | 2026-05-01 | 2026-05-18 | 2026-06-30 | left to a reviewer |
      | 2026-05-01 | 2026-05-18 | 2026-07-01 | violated           |
      | 2026-04-30 | 2026-06-01 | 2026-06-19 | violated           |

  Scenario Outline: 4.4.4: A check that the report does not show is not taken as skipped
    Given only the first <checks> zero and span checks are kept
    When the time of every check is 2026-06-09 12:00
    Then "checked-before" is <outcome>
    And "checked-after" is <outcome>

    Examples:
      | checks | outcome            |
      | 1      | left to a reviewer |
      | 2      | violated           |

  Scenario: 4.4.4: The checks of one day do not serve another
    When the end of the test period is 2026-06-10 10:00
    And the time of check 2 is 2026-06-10 04:00
    Then "checked-twice-daily" is violated

  Scenario: 4.4.4: A test of one day needs only its first and last check
    When the end of the test period is 2026-06-09 18:00
    Then "checked-twice-daily" is not applicable

  Scenario: 4.4.4: Three days need six checks
    Given the end of the test period is 2026-06-11 08:00
    When the time of the first check is 2026-06-09 07:00
    Then "checked-twice-daily" is violated

  Scenario Outline: 4.4.4: A check shortly before midnight serves a test that starts just after
    Given the start of the test period is 2026-06-09 01:00
    When the time of the first check is 2026-06-08 <time>
    Then "checked-before" is <outcome>

    Examples:
      | time  | outcome  |
      | 23:00 | met      |
      | 22:59 | violated |

  Scenario Outline: 4.4.4: A check shortly after midnight serves a test that ends just before
    Given the end of the test period is 2026-06-10 23:00
    When the time of the last check is 2026-06-11 <time>
    Then "checked-after" is <outcome>

    Examples:
      | time  | outcome  |
      | 01:00 | met      |
      | 01:01 | violated |

  Scenario Outline: Cross-check: The absolute pressure in the calculation is credible
    When the barometric pressure is <pressure>
    Then "absolute-pressure" is <outcome>

    Examples:
      | pressure   | outcome              |
      | 24 inHg    | met                  |
      | 31.5 inHg  | met                  |
      | 20.02 inHg | a doubt that matters |
      | 23.9 inHg  | a doubt that matters |
      | 31.6 inHg  | a note               |

  Scenario Outline: Cross-check: The gas metered suits the gasoline loaded
    When the volume discharged of the processor vent is <volume>
    Then "vapor-metered" is <outcome>

    Examples:
      | volume      | outcome              |
      | 164000 gal  | met                  |
      | 1230000 gal | met                  |
      | 163999 gal  | a doubt that matters |
      | 0 ft3       | a doubt that matters |
      | 1230001 gal | a doubt that matters |

  Scenario Outline: Cross-check: The average flow is no more than the highest possible
    When the volume discharged of the processor vent is <volume>
    Then "mean-flow" is <outcome>

    Examples:
      | volume     | outcome            |
      | 137280 ft3 | met                |
      | 137281 ft3 | left to a reviewer |

  Scenario: Cross-check: A test that took no time has no average flow
    When the end of the test period is 2026-06-09 08:00
    Then "mean-flow" is not applicable

  Scenario Outline: Cross-check: The average temperature is credible
    When the average temperature of the processor vent is <temperature>
    Then "temperature-on-scale" is <outcome>

    Examples:
      | temperature | outcome              |
      | 0 °F        | met                  |
      | 130 °F      | met                  |
      | -1 °F       | left to a reviewer   |
      | 131 °F      | left to a reviewer   |
      | 523 °F      | a doubt that matters |

  Scenario Outline: Cross-check: The vent or the exhaust shows some hydrocarbon
    When the average hydrocarbon concentration of the processor vent is <average>
    Then "hydrocarbon-seen" is <outcome>

    Examples:
      | average | outcome            |
      | 31 ppm  | met                |
      | <5 ppm  | met                |
      | 30 ppm  | left to a reviewer |
      | 1.6 ppm | left to a reviewer |

  Scenario Outline: Cross-check: An hourly figure does not lift the limit
    Given the average hydrocarbon concentration of the processor vent is 6.5 %
    When the terminal's daily throughput is <throughput>
    Then "throughput-credible" is <outcome>

    Examples:
      | throughput     | outcome              |
      | 205000 gal/day | met                  |
      | 204999 gal/day | a note               |
      | 16460 gal/day  | a doubt that matters |

  Scenario Outline: Cross-check: A short test is not scaled up to a day
    Given the end of the test period is 2026-06-09 20:00
    When the terminal's daily throughput is <throughput>
    Then "throughput-credible" is <outcome>

    Examples:
      | throughput     | outcome            |
      | 205000 gal/day | met                |
      | 204999 gal/day | left to a reviewer |

  Scenario: Cross-check: No limit is lifted by calling it a test of fixed roof tanks
    Given delivery tank "truck 2" is left out
    When the kind of test is fixed_roof_loading
    Then "destination-credible" is left to a reviewer

  Scenario: Cross-check: A test of fixed roof tanks may list no delivery tank
    Given delivery tank "truck 2" is left out
    And the kind of test is fixed_roof_loading
    When there are no monitored delivery tanks
    Then "destination-credible" is met

  Scenario: 5.3.2: An empty list of vents leaves the unit's own figures in use
    When there are no vents
    Then the emission factor is 0.181271 lb/kgal

  Scenario Outline: Cross-check: A large leak is not overlooked because no limit is named
    When the highest reading of the leak survey is <reading>
    Then "leak-on-record" is <outcome>

    Examples:
      | reading      | outcome            |
      | 99.9 %LEL    | met                |
      | 100 %LEL     | left to a reviewer |
      | not recorded | not applicable     |
