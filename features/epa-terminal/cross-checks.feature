Feature: Cross-checks of the concentrations and the record

  Background:
    Given the "round" example

  Scenario Outline: Cross-check: Readings too small for the span
    When the exhaust held <value> throughout
    Then "span-suits-readings" is <outcome>

    Examples:
      | value    | outcome            |
      | 1000 ppm | met                |
      | 999 ppm  | left to a reviewer |

  Scenario: Cross-check: Percent written as ppm is not accepted
    When the exhaust held 2.5 ppm throughout
    Then "span-suits-readings" is a doubt that matters

  Scenario Outline: Cross-check: Readings at the top of the span
    When the concentration of interval 9 is <value>
    Then "readings-on-scale" is <outcome>

    Examples:
      | value      | outcome            |
      | 99998 ppm  | met                |
      | 100000 ppm | left to a reviewer |
      | 100001 ppm | left to a reviewer |

  Scenario Outline: Cross-check: Under a twentieth of the mean for four intervals is a dropout
    When the table reads <low> and 5 scm from 06:00 to <until>
    And the table also reads <rest> and 5 scm from <then> to 11:55
    Then "analyzer-alive" is <outcome>

    Examples:
      | low     | until | rest      | then  | outcome              |
      | 170 ppm | 06:15 | 3590 ppm  | 06:20 | met                  |
      | 169 ppm | 06:15 | 3590 ppm  | 06:20 | a note               |
      | 0 ppm   | 06:10 | 3590 ppm  | 06:15 | met                  |
      | 0 ppm   | 08:00 | 20000 ppm | 08:05 | a doubt that matters |
      | 500 ppm | 06:15 | 30000 ppm | 06:20 | met                  |
      | 499 ppm | 06:15 | 30000 ppm | 06:20 | left to a reviewer   |

  Scenario Outline: Cross-check: With no flow, a reading of zero is no dropout
    When the table reads 0 ppm and <value> from 06:00 to 06:20
    And the table also reads 5000 ppm and 5 scm from 06:25 to 11:55
    Then "analyzer-alive" is <outcome>

    Examples:
      | value    | outcome            |
      | 0 scf    | met                |
      | 0.05 scf | left to a reviewer |

  Scenario Outline: Cross-check: The dropout check needs some flow
    When the standard volume of every interval is 0 scf
    And the standard volume of interval 1 is <value>
    Then "analyzer-alive" is <outcome>

    Examples:
      | value | outcome        |
      | 0 scf | not applicable |
      | 5 scm | met            |

  Scenario Outline: Cross-check: An analyzer that repeats itself for half an hour has stuck
    When the table reads 4000 ppm and 5 scm from 06:00 to 06:25
    And the table also reads <seventh> and 5 scm from 06:30 to 06:30
    Then "analyzer-moving" is <outcome>

    Examples:
      | seventh  | outcome            |
      | 4000 ppm | left to a reviewer |
      | 4001 ppm | met                |

  Scenario Outline: Cross-check: A gap in the log, unless a drift check explains it
    Given only a log of the concentration is given, under subpart XXa
    And the end of period "first" is 2026-06-09 07:00
    And the time of drift check 1 is 2026-06-09 <checked>
    When the log reads 3000 ppm every 10 s from 06:00 to 06:33:40
    And the log also reads 3000 ppm every 10 s from <until> to <until>
    And the log also reads 3000 ppm every 10 s from 06:35 to 07:00
    Then "log-unbroken" is <outcome>

    Examples:
      | until    | checked  | outcome            |
      | 06:34:00 | 07:00    | met                |
      | 06:33:59 | 07:00    | left to a reviewer |
      | 06:33:50 | 06:35    | met                |
      | 06:33:50 | 06:35:01 | left to a reviewer |

  Scenario Outline: Cross-check: The table follows from the log, which gives 11 mg/L
    Given the exhaust log is the file "round-log.csv"
    And the system response time is 60 s
    When the exhaust held <value> throughout
    Then "table-follows-log" is <outcome>

    Examples:
      | value    | outcome            |
      | 5610 ppm | met                |
      | 5611 ppm | left to a reviewer |
      | 5389 ppm | left to a reviewer |

  Scenario Outline: Cross-check: The second day is not a copy
    Given the exhaust held 5000 ppm throughout
    And a second period began 24 h after the first
    When the next day's exhaust held <value>
    Then "periods-differ" is <outcome>

    Examples:
      | value    | outcome            |
      | 5000 ppm | left to a reviewer |
      | 5001 ppm | met                |

  Scenario Outline: Cross-check: Subpart XX is for older terminals
    When the date on which construction began is <value>
    Then "subpart-fits-terminal" is <outcome>

    Examples:
      | value      | outcome            |
      | 2022-06-10 | met                |
      | 2022-06-11 | left to a reviewer |

  Scenario Outline: Cross-check: Eight intervals that repeat earlier ones are a copy
    When the intervals are the file "repeating.csv"
    And only the first <kept> intervals are kept
    Then "intervals-differ" is <outcome>

    Examples:
      | kept | outcome            |
      | 17   | met                |
      | 18   | left to a reviewer |

  Scenario Outline: Cross-check: Idle intervals are no copy
    When the intervals are the file "repeating.csv"
    And the standard volume of every interval is <volume>
    Then "intervals-differ" is <outcome>

    Examples:
      | volume   | outcome            |
      | 0 scf    | met                |
      | 0.05 scf | left to a reviewer |

  Scenario: Cross-check: Twenty-nine minutes at one concentration is no doubt
    Given only a log of the concentration is given, under subpart XXa
    When the log reads 3000 ppm every 1 min from 06:00 to 06:34
    And the end of period "first" is 2026-06-09 06:34
    Then "analyzer-moving" is met

  Scenario Outline: Cross-check: A doubt is weighed against a limit on concentration too
    Given the rack is under "subpart-xxa" with a recovery processor
    When the table reads 3000 ppm and 5 scm from 06:00 to 08:55
    And the table also reads <level> and 5 scm from 09:00 to 09:00
    And the table also reads 3000 ppm and 5 scm from 09:15 to 11:55
    And the standard volume of every interval is not recorded
    And a reviewer accepts "analyzer-moving"
    Then "every-interval" is <weight>

    Examples:
      | level     | weight               |
      | 3100 ppm  | a note               |
      | 60000 ppm | a doubt that matters |

  Scenario Outline: Cross-check: Under a limit on concentration, zeros with no flow are no dropout
    Given the rack is under "subpart-xxa" with a recovery processor
    When the table reads 0 ppm and <volume> from 06:00 to 06:20
    And the table also reads 5000 ppm and 5 scm from 06:25 to 11:55
    Then "analyzer-alive" is <outcome>

    Examples:
      | volume   | outcome            |
      | 0 scf    | met                |
      | 0.05 scf | left to a reviewer |

  Scenario Outline: Cross-check: A metered volume shows an idle interval too
    Given the rack is under "subpart-xxa" with a recovery processor
    When the meter counted <volume> in each interval, at 68 degF and 0 inH2O
    Then "analyzer-alive" is <outcome>

    Examples:
      | volume   | outcome        |
      | 0 ft3    | not applicable |
      | 0.05 ft3 | met            |
