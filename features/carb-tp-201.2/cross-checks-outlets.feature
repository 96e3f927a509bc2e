Feature: The vent and the processor

  Scenario: Cross-check: Tanks may vent through the processor alone
    Given the processor's meter is at its inlet
    Then "tanks-vented" is met

  Scenario Outline: Cross-check: Tanks need an outlet
    Given the processor's meter is at its inlet
    When the processor is <given>
    Then "tanks-vented" is <outcome>
    And the verdict is incomplete

    Examples:
      | given        | outcome            |
      | none         | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Cross-check: The vent's instruments measured something, and its volume fits its concentration
    Given the passing example
    When the metered volume of the vent is <volume>
    And the hydrocarbon concentration of the vent is <concentration>
    Then "vent-sampled" is <sampled>
    And "vent-volume-fits" is <fits>

    Examples:
      | volume   | concentration | sampled            | fits                 |
      | 0 ft3    | 30 %          | left to a reviewer | met                  |
      | 0.1 ft3  | 30 %          | met                | met                  |
      | 4000 ft3 | 0 ppm         | left to a reviewer | not applicable       |
      | 5200 gal | 9.99 %        | met                | met                  |
      | 5199 gal | 9.99 %        | met                | left to a reviewer   |
      | 5199 gal | 10 %          | met                | met                  |
      | 20 ft3   | 30 ppm        | met                | a doubt that matters |

  Scenario Outline: Cross-check: An analyzer that reads a tenth of the vent's own gas, but not a busy station's sleeve
    Given the passing example
    And the throughput of the vent is 30000 gal
    When the metered volume of the vent is <volume>
    And the hydrocarbon concentration of the vent is <concentration>
    Then "vent-volume-fits" is <outcome>

    Examples:
      | volume   | concentration | outcome              |
      | 200 ft3  | 3.9 %         | a doubt that matters |
      | 1439 ft3 | 95 ppm        | left to a reviewer   |
      | 1440 ft3 | 95 ppm        | met                  |

  Scenario Outline: Cross-check: A vent may show nothing if the linked test stayed well under its valve's setting
    Given the test is linked to its TP-201.2F test
    And in the TP-201.2F record, the pressure of the last pressure is <highest>
    And the vent is not recorded
    When the metered volume of the vent is <volume>
    And the throughput of the vent is 5200 gal
    And the hydrocarbon concentration of the vent is <concentration>
    Then "vent-sampled" is <outcome>

    Examples:
      | highest    | volume   | concentration | outcome            |
      | 1.99 inH2O | 7200 ft3 | -1 ppm        | met                |
      | 2 inH2O    | 7200 ft3 | 0 ppm         | left to a reviewer |
      | 1 inH2O    | 0 ft3    | 0 ppm         | met                |
      | 1 inH2O    | 0.1 ft3  | 0 ppm         | left to a reviewer |
      | 1 inH2O    | 0 ft3    | 30 %          | left to a reviewer |

  Scenario: Cross-check: The tester's word that the tanks never hold pressure does not explain a vent at zero
    Given the passing example
    And the fugitives are none
    When the hydrocarbon concentration of the vent is 0 ppm
    Then "vent-sampled" is left to a reviewer

  Scenario Outline: Cross-check: Each vent period's meter and analyzer measured something
    Given the passing example
    And the vent was measured by day and by night
    When the metered volume of vent period "night" is <volume>
    And the hydrocarbon concentration of vent period "night" is <concentration>
    Then "vent-sampled" is <sampled>
    And "period-volume-fits" is <fits>

    Examples:
      | volume   | concentration | sampled            | fits                 |
      | 0 ft3    | 30 %          | left to a reviewer | met                  |
      | 0.1 ft3  | 30 %          | met                | met                  |
      | 4000 ft3 | 0 ppm         | left to a reviewer | met                  |
      | 1200 gal | 9.99 %        | met                | met                  |
      | 1199 gal | 9.99 %        | met                | left to a reviewer   |
      | 1199 gal | 10 %          | met                | met                  |
      | 20 ft3   | 30 ppm        | met                | a doubt that matters |

  Scenario Outline: Cross-check: The vent sleeve draws about as fast in each period
    Given the passing example
    And the vent was measured by day and by night
    When the metered volume of vent period "night" is <value>
    Then "period-drew-steadily" is <outcome>

    Examples:
      | value    | outcome              |
      | 1925 ft3 | met                  |
      | 1924 ft3 | left to a reviewer   |
      | 385 ft3  | a doubt that matters |

  Scenario: Cross-check: A period of no length has no flow to compare
    Given the passing example
    And the vent was measured by day and by night
    When the end of vent period "night" is 2026-04-08 00:00
    Then "period-drew-steadily" is met

  Scenario Outline: Cross-check: Whole days have like throughputs
    Given the passing example
    And the vent was measured by day and by night
    And the end of vent period "night" is 2026-04-09 00:00
    When the start of vent period "day" is <start>
    And the throughput of vent period "day" is <gallons>
    Then "period-sales-alike" is <outcome>

    Examples:
      | start            | gallons   | outcome            |
      | 2026-04-07 00:00 | 3600 gal  | met                |
      | 2026-04-07 00:00 | 3601 gal  | left to a reviewer |
      | 2026-04-07 00:01 | 12000 gal | met                |

  Scenario Outline: Cross-check: Each period has its own time and readings
    Given the passing example
    And the vent was measured by day and by night
    When the <fact> of vent period "night" is <value>
    Then "periods-apart" is <outcome>

    Examples:
      | fact                      | value            | outcome            |
      | start                     | 2026-04-08 00:00 | met                |
      | start                     | 2026-04-07 23:59 | left to a reviewer |
      | hydrocarbon concentration | 50 ppm           | left to a reviewer |

  Scenario Outline: Cross-check: Each period lies near the test
    Given the passing example
    And the vent was measured by day and by night
    When vent period "night" is moved <shift>
    Then "period-near-the-test" is <outcome>

    Examples:
      | shift             | outcome            |
      | 744 h earlier     | met                |
      | 44641 min earlier | left to a reviewer |
      | 732 h later       | met                |
      | 43921 min later   | left to a reviewer |

  Scenario: Cross-check: The vent is described once
    Given the passing example
    When the vent was measured by day and by night
    Then "vent-described-once" is met

  Scenario: Cross-check: A vent is not given both as one period and as several
    Given the passing example
    And the vent was measured by day and by night
    When the metered volume of the vent is 7200 ft3
    Then "vent-described-once" is left to a reviewer

  Scenario Outline: Cross-check: The processor's instruments measured something
    Given the "<example>" example
    When the <fact> of the processor is <value>
    Then "processor-ran" is <outcome>

    Examples:
      | example             | fact                      | value   | outcome            |
      | passing             | metered volume            | 0 ft3   | left to a reviewer |
      | passing             | metered volume            | 0.1 ft3 | met                |
      | passing             | hydrocarbon concentration | 0.9 ppm | left to a reviewer |
      | passing-inlet-meter | hydrocarbon concentration | 0 ppm   | left to a reviewer |
      | passing-inlet-meter | hydrocarbon concentration | 0.1 ppm | met                |

  Scenario Outline: Cross-check: The vent and the processor have their own readings
    Given the passing example
    When the metered volume of the vent is <vent>
    And the metered volume of the processor is <processor>
    And the hydrocarbon concentration of the processor is <concentration>
    Then "processor-not-copied" is <outcome>

    Examples:
      | vent     | processor | concentration | outcome            |
      | 0.1 ft3  | 0.1 ft3   | 95 ppm        | left to a reviewer |
      | 0 ft3    | 0 ft3     | 95 ppm        | met                |
      | 7200 ft3 | 7199 ft3  | 95 ppm        | met                |
      | 7200 ft3 | 7201 ft3  | 95 ppm        | met                |
      | 7200 ft3 | 7200 ft3  | 94 ppm        | met                |
      | 7200 ft3 | 7200 ft3  | 96 ppm        | met                |

  Scenario Outline: Cross-check: A carbon balance is not set aside
    Given the processor's meter is at its inlet
    When the place of the meter is <value>
    Then "outlet-agrees-with-balance" is <outcome>

    Examples:
      | value  | outcome              |
      | inlet  | met                  |
      | outlet | a doubt that matters |

  Scenario: Cross-check: Once a reviewer confirms a meter at the outlet, its volume is used
    Given the processor's meter is at its inlet
    And the place of the meter is outlet
    When a reviewer accepts "outlet-agrees-with-balance"
    Then the processor factor is 0.000457143 lb/kgal

  Scenario Outline: Cross-check: An inlet concentration in the wrong unit would shrink the exhaust
    Given the processor's meter is at its inlet
    And the exhaust CO2 is 5.96 %
    When the inlet concentration is <value>
    Then "exhaust-diluted" is <outcome>

    Examples:
      | value    | outcome            |
      | 2 %      | met                |
      | 1.9999 % | left to a reviewer |
      | 40 ppm   | left to a reviewer |

  Scenario Outline: Cross-check: An inlet far leaner than the vapor returned would shrink the exhaust
    Given the processor's meter is at its inlet
    When the inlet concentration is <value>
    Then "inlet-like-tank-vapor" is <outcome>

    Examples:
      | value   | outcome              |
      | 11.25 % | met                  |
      | 11.24 % | left to a reviewer   |
      | 4.0 %   | a doubt that matters |

  Scenario Outline: Cross-check: Oxygen entered as CO2 would shrink the exhaust
    Given the processor's meter is at its inlet
    When the exhaust CO2 is <value>
    Then "exhaust-co2-possible" is <outcome>

    Examples:
      | value  | outcome            |
      | 15 %   | met                |
      | 15.1 % | left to a reviewer |

  Scenario Outline: Cross-check: No station dispenses without bound
    Given the passing example
    When the throughput of the vent is <value>
    Then "throughput-likely" is <outcome>

    Examples:
      | value     | outcome            |
      | 96000 gal | met                |
      | 96001 gal | left to a reviewer |

  Scenario Outline: Cross-check: A test with no dates stands for a day
    Given the passing example
    And the start of the test is not recorded
    And the end of the test is not recorded
    And the start of the processor is 2026-04-07 12:00
    When the end of the processor is <end>
    And the throughput of the processor is 7000 gal
    Then "throughputs-agree" is <outcome>

    Examples:
      | end              | outcome            |
      | 2026-04-08 10:48 | left to a reviewer |
      | 2026-04-08 13:12 | left to a reviewer |

  Scenario Outline: Cross-check: Vent and processor have one throughput, or roughly one rate over two periods
    Given the passing example
    And the throughput of the vent is 4800 gal
    When the start of the processor is 2026-04-07 12:00
    And the end of the processor is <end>
    And the throughput of the processor is <gallons>
    Then "throughputs-agree" is <outcome>

    Examples:
      | end              | gallons   | outcome              |
      | 2026-04-08 12:00 | 5280 gal  | met                  |
      | 2026-04-08 12:00 | 5281 gal  | left to a reviewer   |
      | 2026-04-08 12:00 | 48000 gal | a doubt that matters |
      | 2026-04-08 10:48 | 6000 gal  | left to a reviewer   |
      | 2026-04-08 10:47 | 6000 gal  | met                  |
      | 2026-04-08 00:00 | 7200 gal  | met                  |
      | 2026-04-08 00:00 | 7201 gal  | left to a reviewer   |
