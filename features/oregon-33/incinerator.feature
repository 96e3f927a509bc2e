Feature: An incinerator

  Background:
    Given the "passing-incinerator" example

  Scenario: 7.3.3: The printed equation gives a thirteenth of what the measured exhaust flow does
    Then the excess air is 1.700937
    And the emission factor is 0.0252193 lb/kgal
    And the emission factor by measured exhaust flow is 0.322919 lb/kgal
    And "incinerator-equation" is left to a reviewer
    And the reason mentions "0.323 lb/kgal"
    And a notice mentions "understate emissions many times over"
    And the verdict is accepted

  Scenario: Cross-check: Leaving out the traverse's figures does not win an acceptance
    When the traverse's figures are left out
    Then "exhaust-flow-supplied" is left to a reviewer
    And the emission factor by measured exhaust flow is left out
    And a notice mentions "understate emissions many times over"
    And the emission factor is released
    And the verdict is incomplete

  Scenario: Cross-check: A reviewer may accept an incinerator without the traverse's figures
    Given the traverse's figures are left out
    When a reviewer accepts "exhaust-flow-supplied"
    Then the verdict is accepted

  Scenario: Cross-check: The flow is not needed where no limit applies
    Given the traverse's figures are left out
    And the gasoline loaded is 40000 gal
    When the terminal's daily throughput is 20000 gal/day
    Then "exhaust-flow-supplied" is not applicable

  Scenario: Cross-check: The flow is needed under a permit's limit
    Given the traverse's figures are left out
    And the gasoline loaded is 40000 gal
    And the terminal's daily throughput is 20000 gal/day
    When the permit limits the emission factor to at most 50 mg/L
    Then "exhaust-flow-supplied" is left to a reviewer

  Scenario: 7.2.2: An exhaust flow comes with its burn time
    When the burn time of the incinerator is not recorded
    Then the verdict is incomplete

  Scenario Outline: 7.2.2: The burn time may be rounded
    When the end of the test period is <time>
    Then "burn-time" is <outcome>

    Examples:
      | time             | outcome  |
      | 2026-07-14 13:25 | met      |
      | 2026-07-14 13:24 | violated |
      | not recorded     | missing  |

  Scenario Outline: 7.2.5: A cubic foot is met within the meter's accuracy
    When the volume of exhaust sampled is <volume>
    Then "sample-volume" is <outcome>

    Examples:
      | volume       | outcome            |
      | 0.99 ft3     | met                |
      | 0.989 ft3    | left to a reviewer |
      | 0.9 ft3      | left to a reviewer |
      | 0.899 ft3    | violated           |
      | not recorded | missing            |

  Scenario Outline: 7.2.7: The gases add up to 100 percent at most, but for the last digit
    When the exhaust nitrogen is <nitrogen>
    Then "exhaust-adds-up" is <outcome>

    Examples:
      | nitrogen     | outcome  |
      | 86.42 %      | met      |
      | 86.5 %       | met      |
      | 86.43 %      | violated |
      | not recorded | missing  |

  Scenario Outline: 7.3.2: Eighty parts of nitrogen come with 21.12 of oxygen
    Given the exhaust nitrogen is 80 %
    When the exhaust oxygen is <oxygen>
    Then "oxygen-consumed" is <outcome>

    Examples:
      | oxygen       | outcome  |
      | 21.11 %      | met      |
      | 21.12 %      | violated |
      | not recorded | missing  |

  Scenario: 7.3.2: An exhaust richer in oxygen than air gives no number
    When the exhaust oxygen is 21 %
    And the exhaust nitrogen is 78 %
    Then the emission factor is withheld
    And the verdict is invalid

  Scenario: 7.2.9: An incinerator that serves fixed roof tanks
    When the destination of the gasoline is fixed_roof_tanks
    Then "fixed-roof-tank-monitored" is violated
    And "oregon-terminals" is not applicable

  Scenario Outline: Cross-check: The inlet may stand 2 psi over the barometer
    When the inlet absolute pressure is <pressure>
    Then "absolute-pressure" is <outcome>

    Examples:
      | pressure  | outcome            |
      | 35.5 inHg | met                |
      | 35.6 inHg | left to a reviewer |
      | 0.48 inHg | left to a reviewer |

  Scenario Outline: Cross-check: An incinerator takes all the vapor that is displaced
    When the inlet volume of the incinerator is <volume>
    Then "vapor-metered" is <outcome>

    Examples:
      | volume     | outcome            |
      | 159000 gal | met                |
      | 158999 gal | left to a reviewer |

  Scenario Outline: Cross-check: The inlet meter is not run past its capacity
    When the inlet volume of the incinerator is <volume>
    Then "mean-flow" is <outcome>

    Examples:
      | volume    | outcome            |
      | 96800 ft3 | met                |
      | 96801 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: A good incinerator may show very little
    When the exhaust hydrocarbon concentration is <average>
    Then "hydrocarbon-seen" is <outcome>

    Examples:
      | average | outcome            |
      | 3.1 ppm | met                |
      | <1 ppm  | met                |
      | 3 ppm   | left to a reviewer |

  Scenario Outline: Cross-check: Eighty parts of nitrogen leave 7.328 more than burning gives, less 0.4 of the oxygen
    Given the exhaust nitrogen is 80 %
    When the exhaust oxygen is <oxygen>
    Then "exhaust-gases-agree" is <outcome>

    Examples:
      | oxygen  | outcome            |
      | 10.82 % | met                |
      | 10.81 % | left to a reviewer |

  Scenario Outline: Cross-check: The inlet meter could pass its volume in the burn time
    Given the burn time of the incinerator is 3 h
    When the inlet volume of the incinerator is <volume>
    Then "burn-time-credible" is <outcome>

    Examples:
      | volume    | outcome            |
      | 36300 ft3 | met                |
      | 36301 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: Six volumes of exhaust that lost a tenth in oxygen burned 12 percent
    Given the exhaust nitrogen is 80 %
    And the exhaust oxygen is 11.12 %
    And the burn time of the incinerator is 6 h
    When the exhaust flow of the incinerator is <flow>
    Then "exhaust-carries-inlet" is <outcome>

    Examples:
      | flow       | outcome            |
      | 36800 scfh | met                |
      | 36799 scfh | left to a reviewer |

  Scenario Outline: Cross-check: A limit may be met by both equations
    Given the record names the limits "<set>"
    And the tester <says> that the processor is an existing one
    When the exhaust held <at> percent propane, at 10 mg/L for each percent by either equation
    Then "<set>-confirmed" is met

    Examples:
      | set                   | says    | at  |
      | oregon-terminals      | denies  | 8   |
      | federal-terminals     | denies  | 3.5 |
      | federal-terminals     | attests | 8   |
      | federal-major-sources | denies  | 1   |

  Scenario Outline: Cross-check: A limit that is met only as printed goes to a reviewer
    Given the record names the limits "<set>"
    And the tester <says> that the processor is an existing one
    And the exhaust held <at> percent propane, at 10 mg/L for each percent by either equation
    When the burn time of the incinerator is 1.001 h
    Then "<set>-confirmed" is left to a reviewer

    Examples:
      | set                   | says    | at  |
      | oregon-terminals      | denies  | 8   |
      | federal-terminals     | denies  | 3.5 |
      | federal-terminals     | attests | 8   |
      | federal-major-sources | denies  | 1   |

  Scenario Outline: Cross-check: A limit may be broken by both equations
    Given the record names the limits "<set>"
    And the tester <says> that the processor is an existing one
    And the exhaust held <at> percent propane, at 10 mg/L for each percent by either equation
    And the burn time of the incinerator is 1.001 h
    When the exhaust hydrocarbon concentration is <over> %
    Then "<set>-confirmed" is violated

    Examples:
      | set                   | says    | at  | over |
      | oregon-terminals      | denies  | 8   | 8.01 |
      | federal-terminals     | denies  | 3.5 | 3.51 |
      | federal-terminals     | attests | 8   | 8.01 |
      | federal-major-sources | denies  | 1   | 1.01 |

  Scenario Outline: Cross-check: A limit is not confirmed while the result is withheld
    Given the record names the limits "<set>"
    And the tester <says> that the processor is an existing one
    And the exhaust held <at> percent propane, at 10 mg/L for each percent by either equation
    And the burn time of the incinerator is 1.001 h
    And the exhaust hydrocarbon concentration is <over> %
    When the volume of exhaust sampled is not recorded
    Then "<set>-confirmed" is withheld

    Examples:
      | set                   | says    | at  | over |
      | oregon-terminals      | denies  | 8   | 8.01 |
      | federal-terminals     | denies  | 3.5 | 3.51 |
      | federal-terminals     | attests | 8   | 8.01 |
      | federal-major-sources | denies  | 1   | 1.01 |

  Scenario: Cross-check: A permit's limit may be met by both equations
    Given the permit limits the emission factor to at most 50 mg/L
    When the exhaust held 5 percent propane, at 10 mg/L for each percent by either equation
    Then "permit-limit-confirmed" is met

  Scenario: Cross-check: A permit's limit that is met only as printed goes to a reviewer
    Given the permit limits the emission factor to at most 50 mg/L
    And the exhaust held 5 percent propane, at 10 mg/L for each percent by either equation
    When the burn time of the incinerator is 1.001 h
    Then "permit-limit-confirmed" is left to a reviewer
    And the verdict is incomplete

  Scenario: Cross-check: A permit's limit may be broken by both equations
    Given the permit limits the emission factor to at most 50 mg/L
    And the exhaust held 5 percent propane, at 10 mg/L for each percent by either equation
    And the burn time of the incinerator is 1.001 h
    When the exhaust hydrocarbon concentration is 5.01 %
    Then "permit-limit-confirmed" is violated
