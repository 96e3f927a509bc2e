Feature: The limits of each subpart

  Background:
    Given the "round" example

  Scenario Outline: 60.502(b): 35 mg/L
    When the exhaust held <value> throughout
    Then "subpart-xx-rate" is <outcome>

    Examples:
      | value     | outcome  |
      | 17500 ppm | met      |
      | 17501 ppm | violated |

  Scenario Outline: 60.502(c): 80 mg/L with an existing processor
    Given the tester attests that the processor is an existing one in the sense of 60.502(c)
    When the exhaust held <value> throughout
    Then "subpart-xx-rate" is <outcome>

    Examples:
      | value     | outcome  |
      | 40000 ppm | met      |
      | 40001 ppm | violated |

  Scenario Outline: 60.502a: Subpart XXa's limits, by processor and construction
    Given the rack is under "subpart-xxa" with a <kind> processor
    And a reviewer accepts "span-suits-readings"
    And a reviewer accepts "exhaust-matches-gasoline"
    When the kind of construction is <built>
    And the exhaust held <level> throughout
    Then "subpart-xxa-<limit>" is <outcome>

    Examples:
      | kind       | built         | level    | limit         | outcome        |
      | combustion | new           | 500 ppm  | rate          | met            |
      | combustion | new           | 501 ppm  | rate          | violated       |
      | combustion | modified      | 5000 ppm | rate          | met            |
      | combustion | reconstructed | 5001 ppm | rate          | violated       |
      | combustion | new           | 500 ppm  | concentration | not applicable |
      | recovery   | new           | 550 ppm  | concentration | met            |
      | recovery   | new           | 551 ppm  | concentration | violated       |
      | recovery   | reconstructed | 5500 ppm | concentration | met            |
      | recovery   | modified      | 5501 ppm | concentration | violated       |
      | recovery   | new           | 550 ppm  | rate          | not applicable |

  Scenario Outline: 63.422(b): Subpart R, before and after it follows subpart XXa
    Given the rack is under "subpart-r" with a <kind> processor
    And a reviewer accepts "exhaust-matches-gasoline"
    When the test was on <day>
    And the exhaust held <level> throughout
    Then "subpart-r-<limit>" is <outcome>

    Examples:
      | kind       | day        | level    | limit         | outcome        |
      | recovery   | 2027-05-07 | 5000 ppm | rate          | met            |
      | recovery   | 2027-05-07 | 5001 ppm | rate          | violated       |
      | recovery   | 2027-05-08 | 5500 ppm | concentration | met            |
      | recovery   | 2027-05-08 | 5501 ppm | concentration | violated       |
      | recovery   | 2027-05-08 | 5500 ppm | rate          | not applicable |
      | combustion | 2027-05-08 | 5000 ppm | rate          | met            |
      | combustion | 2027-05-08 | 5001 ppm | rate          | violated       |

  Scenario Outline: 63.422(d): A newer terminal follows subpart XXa sooner
    Given the rack is under "subpart-r" with a recovery processor
    When the test was on <day>
    And the date on which construction began is <begun>
    Then "subpart-r-concentration" is <outcome>

    Examples:
      | day        | begun      | outcome        |
      | 2024-07-08 | 2022-06-11 | met            |
      | 2024-07-07 | 2022-06-11 | not applicable |
      | 2024-07-08 | 2022-06-10 | not applicable |

  Scenario: 63.422(d): A terminal may follow subpart XXa ahead of its date
    Given the rack is under "subpart-r" with a recovery processor
    When the tester attests that the terminal follows the rules of 2024 ahead of their date
    Then "subpart-r-concentration" is met

  Scenario Outline: 63.11092: Subpart BBBBBB, at 80 mg/L and then at the figure in the record
    Given the rack is under "subpart-bbbbbb" with a <kind> processor
    And a reviewer accepts "exhaust-matches-gasoline"
    And the emission limit from table 3 is 20 mg/L
    And the concentration limit from table 3 is 7000 ppm
    When the test was on <day>
    And the exhaust held <level> throughout
    Then "subpart-bbbbbb-<limit>" is <outcome>

    Examples:
      | kind       | day        | level     | limit         | outcome            |
      | recovery   | 2027-05-07 | 40000 ppm | rate          | met                |
      | recovery   | 2027-05-07 | 40001 ppm | rate          | violated           |
      | recovery   | 2027-05-07 | 5000 ppm  | table         | not applicable     |
      | recovery   | 2027-05-08 | 7000 ppm  | concentration | met                |
      | recovery   | 2027-05-08 | 7001 ppm  | concentration | violated           |
      | recovery   | 2027-05-08 | 7000 ppm  | table         | left to a reviewer |
      | combustion | 2027-05-08 | 10000 ppm | rate          | met                |
      | combustion | 2027-05-08 | 10001 ppm | rate          | violated           |

  Scenario Outline: Oregon: 80 mg/L
    Given the record names only "oregon"
    When the exhaust held <value> throughout
    Then "oregon-rate" is <outcome>

    Examples:
      | value     | outcome  |
      | 40000 ppm | met      |
      | 40001 ppm | violated |

  Scenario Outline: Oregon: Only above 20,000 gal a day
    Given the record names only "oregon"
    And a reviewer accepts "throughput-credible"
    When the daily throughput is <value>
    Then "oregon-rate" is <outcome>

    Examples:
      | value         | outcome        |
      | 20000 gal/day | not applicable |
      | 20001 gal/day | met            |
      | 76000 L/day   | not applicable |
      | 76001 L/day   | met            |

  Scenario Outline: Cross-check: A throughput that lifts the limit fits the test
    Given the record names only "oregon"
    And the daily throughput is 20000 gal/day
    When the gasoline loaded is <value>
    Then "throughput-credible" is <outcome>

    Examples:
      | value     | outcome            |
      | 40000 gal | met                |
      | 40001 gal | left to a reviewer |

  Scenario Outline: 60.502(h), 60.502a(h): The loading pressure, in the unit of the readings
    Given the rack is under "subpart-<subpart>" with a recovery processor
    And the date on which construction began is <begun>
    And a reviewer accepts "detector-gas"
    When the peak pressure of every loading is <pressure>
    Then "subpart-<subpart>-pressure" is <outcome>

    Examples:
      | subpart | begun      | pressure    | outcome  |
      | xx      | 1998-04-01 | 4500 Pa     | met      |
      | xx      | 1998-04-01 | 4501 Pa     | violated |
      | xx      | 1998-04-01 | 450 mmH2O   | met      |
      | xx      | 1998-04-01 | 451 mmH2O   | violated |
      | xxa     | 2023-01-01 | 18 inH2O    | met      |
      | xxa     | 2023-01-01 | 18.01 inH2O | violated |
      | xxa     | 2023-01-01 | 460 mmH2O   | met      |
      | xxa     | 2023-01-01 | 461 mmH2O   | violated |
      | r       | 1998-04-01 | 450 mmH2O   | met      |
      | r       | 1998-04-01 | 451 mmH2O   | violated |
      | r       | 2023-01-01 | 460 mmH2O   | met      |
      | bbbbbb  | 2023-01-01 | 460 mmH2O   | met      |
      | bbbbbb  | 2023-01-01 | 461 mmH2O   | violated |

  Scenario: 60.504a(d): Subpart XXa needs no loading pressures, and a limit on concentration needs no meter
    Given the rack is under "subpart-xxa" with a recovery processor
    When the loadings are not recorded
    And the pressure gauge is not recorded
    And the volume meter is not recorded
    And the standard volume of every interval is not recorded
    Then the verdict is accepted
    And "monitor-not-evaluated" is left to a reviewer

  Scenario: 60.502: With no subpart named, a test is only valid
    When the built-in sets of limits are not recorded
    Then the verdict is valid
    And "no-limits-named" is left to a reviewer

  Scenario: 60.502: With a subpart named, there is no such caution
    Then "no-limits-named" is not applicable
    And "monitor-not-evaluated" is not applicable

  Scenario Outline: Limits: Without its figures, no limit is met
    Given the rack is under "<set>" with a <kind> processor
    And the emission limit from table 3 is 20 mg/L
    And the concentration limit from table 3 is 7000 ppm
    When the tester does not say that the terminal and its processor ran normally, with no malfunction
    And the tester attests that the terminal follows the rules of 2024 ahead of their date
    Then "<set>-<limit>" is withheld

    Examples:
      | set            | kind       | limit         |
      | subpart-xxa    | combustion | rate          |
      | subpart-xxa    | recovery   | concentration |
      | subpart-xxa    | recovery   | pressure      |
      | subpart-r      | combustion | rate          |
      | subpart-r      | recovery   | concentration |
      | subpart-r      | recovery   | pressure      |
      | subpart-bbbbbb | combustion | rate          |
      | subpart-bbbbbb | recovery   | concentration |
      | subpart-bbbbbb | recovery   | pressure      |
      | subpart-xx     | recovery   | rate          |
      | subpart-xx     | recovery   | pressure      |
      | oregon         | recovery   | rate          |

  Scenario: 63.422(b): A rack under subparts XXa and R meets both a concentration and a rate
    Given the rack is under "subpart-xxa" with a recovery processor
    When the built-in sets of limits are subpart-xxa, subpart-r
    Then "subpart-r-rate" is met
    And "subpart-xxa-concentration" is met

  Scenario Outline: Cross-check: A pass that rests on an existing processor is pointed out
    Given the tester attests that the processor is an existing one in the sense of 60.502(c)
    When the exhaust held <value> throughout
    Then "existing-processor" is <outcome>

    Examples:
      | value     | outcome  |
      | 17500 ppm | met      |
      | 17501 ppm | violated |

  Scenario Outline: 60.501: An existing processor dates from before December 17, 1980
    Given the tester attests that the processor is an existing one in the sense of 60.502(c)
    And the exhaust held 30000 ppm throughout
    When the date on which the processor was begun or last refurbished is <date>
    And the kind of construction is <terminal>
    Then "existing-processor-date" is <outcome>

    Examples:
      | date         | terminal      | outcome              |
      | 1980-12-16   | new           | met                  |
      | 1980-12-17   | modified      | a doubt that matters |
      | not recorded | new           | a doubt that matters |
      | not recorded | modified      | not applicable       |
      | not recorded | reconstructed | not applicable       |

  Scenario: 60.501: A processor's age is only a note if it meets the limit for a new one
    Given the tester attests that the processor is an existing one in the sense of 60.502(c)
    When the date on which the processor was begun or last refurbished is 1995-01-01
    Then "existing-processor-date" is a note
    And the verdict is accepted
