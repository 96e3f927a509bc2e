Feature: A recovery unit with two carbon beds
  By hand, 20,000 ft3 at 1.0 % and 19,000 ft3 at 2.0 % hold 580 scf of propane. At 44/379 lb each, and 410,000 gal, that
  is 0.164232 lb/kgal.

  Background:
    Given the passing example
    And the barometric pressure is 29.92 inHg
    And the processor vent is not recorded
    And the vents are:
      | name | volume let out (ft3) | mean temperature (°F) | mean concentration (%) | highest flow (scfh) |
      | A    | 20000                | 68                    | 1.0                    | 5000                |
      | B    | 19000                | 68                    | 2.0                    | 5000                |

  Scenario: 5.3.3: The beds' emissions are added
    Then the standard volume discharged is 39000 scf
    And the emission factor is 0.164232 lb/kgal
    And the verdict is accepted

  Scenario Outline: 5.1.1: Each of several vents had a meter for its peak flow
    When the highest flow of vent "B" is <flow>
    Then "vent-meter-capacity" is <outcome>

    Examples:
      | flow         | outcome  |
      | 12000 scfh   | met      |
      | 12001 scfh   | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.1: Each vent's own meter was calibrated within a month
    Given the capacity of the own meter of vent "B" is 6000 scfh
    When the calibration date of the own meter of vent "B" is <date>
    Then "vent-meter-calibration-date" is <outcome>

    Examples:
      | date         | outcome  |
      | 2026-05-10   | met      |
      | 2026-06-09   | met      |
      | 2026-05-09   | violated |
      | 2026-06-10   | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.1: Each vent's own meter had served at most five tests
    Given the capacity of the own meter of vent "B" is 6000 scfh
    When the number of earlier tests of the own meter of vent "B" is <tests>
    Then "vent-meter-five-tests" is <outcome>

    Examples:
      | tests        | outcome  |
      | 4            | met      |
      | 5            | violated |
      | not recorded | missing  |

  Scenario Outline: Cross-check: The temperature of each of several vents is credible
    When the mean temperature of vent "B" is <temperature>
    Then "vent-temperature-credible" is <outcome>

    Examples:
      | temperature | outcome              |
      | 130 °F      | met                  |
      | 528 °F      | a doubt that matters |

  Scenario Outline: Cross-check: No two vents have the same figures
    When the volume let out of vent "B" is <volume>
    And the mean concentration of vent "B" is <average>
    Then "vents-not-copied" is <outcome>

    Examples:
      | volume    | average | outcome            |
      | 20000 ft3 | 1.0 %   | left to a reviewer |
      | 20000 ft3 | 2.0 %   | met                |
      | 19000 ft3 | 1.0 %   | met                |

  Scenario Outline: Cross-check: Each of several vents took a fair share of the flow
    When the volume let out of vent "B" is <volume>
    Then "vents-share-the-flow" is <outcome>

    Examples:
      | volume    | outcome              |
      | 10000 ft3 | met                  |
      | 9999 ft3  | a doubt that matters |

  Scenario Outline: Cross-check: Totals given beside the vents follow from them
    Given the volume discharged of the processor vent is 40000 ft3
    And the average temperature of the processor vent is 68 °F
    When the average hydrocarbon concentration of the processor vent is <average>
    Then "vents-match-totals" is <outcome>

    Examples:
      | average | outcome              |
      | 1.479 % | met                  |
      | 1.480 % | a note               |
      | 3.0 %   | a doubt that matters |

  Scenario Outline: Cross-check: A bed that is left out shows in the volume
    Given vent "B" is left out
    When the volume let out of vent "A" is <volume>
    Then "vapor-metered" is <outcome>

    Examples:
      | volume     | outcome              |
      | 205000 gal | met                  |
      | 204999 gal | a doubt that matters |

  Scenario: Cross-check: Two beds together need no more than one vent does
    When the volume let out of every vent is 82000 gal
    Then "vapor-metered" is met

  Scenario Outline: Cross-check: A bed that was idle need show no hydrocarbon
    Given the mean concentration of vent "B" is 0 %
    When the volume let out of vent "B" is <volume>
    Then "hydrocarbon-seen" is <outcome>

    Examples:
      | volume  | outcome            |
      | 0 ft3   | met                |
      | 0.1 ft3 | left to a reviewer |
