Feature: Cross-checks of the volumes

  Background:
    Given the "round" example

  Scenario Outline: Cross-check: Some exhaust
    When the standard volume of every interval is 0 scf
    And the standard volume of interval 1 is <value>
    Then "some-exhaust" is <outcome>

    Examples:
      | value    | outcome  |
      | 0 scf    | violated |
      | 0.05 scf | met      |

  Scenario Outline: Cross-check: The balance needs some exhaust
    When the standard volume of every interval is 0 scf
    And the standard volume of interval 1 is <value>
    Then "exhaust-matches-gasoline" is <outcome>

    Examples:
      | value    | outcome            |
      | 0 scf    | not applicable     |
      | 0.05 scf | left to a reviewer |

  Scenario Outline: Cross-check: Too little of a recovery unit's exhaust
    When the gasoline loaded is <value>
    Then "exhaust-matches-gasoline" is <outcome>

    Examples:
      | value    | outcome            |
      | 900000 L | met                |
      | 900001 L | left to a reviewer |

  Scenario Outline: Cross-check: Too little of a combustor's exhaust
    Given the rack is under "subpart-xxa" with a combustion processor
    When the gasoline loaded is <value>
    Then "exhaust-matches-gasoline" is <outcome>

    Examples:
      | value    | outcome            |
      | 120000 L | met                |
      | 120001 L | left to a reviewer |

  Scenario Outline: Cross-check: Too much of a recovery unit's exhaust
    When the gasoline loaded is <value>
    Then "exhaust-not-excessive" is <outcome>

    Examples:
      | value   | outcome            |
      | 72000 L | met                |
      | 71999 L | left to a reviewer |

  Scenario Outline: Cross-check: Too much of a combustor's exhaust
    Given the rack is under "subpart-xxa" with a combustion processor
    When the gasoline loaded is <value>
    Then "exhaust-not-excessive" is <outcome>

    Examples:
      | value  | outcome            |
      | 2400 L | met                |
      | 2399 L | left to a reviewer |

  Scenario: Cross-check: Volumes of a tenth are not accepted
    When the standard volume of every interval is 0.5 scm
    Then "exhaust-matches-gasoline" is a doubt that matters

  Scenario Outline: Cross-check: Each loading within the test shows in the exhaust of its own intervals
    Given loading "b" took 1000 L from 09:00 to 09:15
    When loading "a" took <gasoline> from <first> to <last>
    Then "meter-follows-loadings" is <outcome>

    Examples:
      | gasoline | first | last  | outcome            |
      | 50000 L  | 07:00 | 07:15 | met                |
      | 50001 L  | 07:00 | 07:15 | left to a reviewer |
      | 50001 L  | 06:00 | 06:15 | left to a reviewer |
      | 50001 L  | 11:45 | 12:00 | left to a reviewer |
      | 50001 L  | 05:59 | 06:15 | met                |
      | 50001 L  | 11:45 | 12:01 | met                |

  Scenario Outline: Cross-check: A meter that stands still for over 45 minutes, with no times of loadings
    When the table reads 5000 ppm and 0 scf from 06:00 to <until>
    And the table also reads 5000 ppm and 5 scm from <then> to 11:55
    Then "meter-keeps-running" is <outcome>

    Examples:
      | until | then  | outcome              |
      | 06:40 | 06:45 | met                  |
      | 06:45 | 06:50 | a doubt that matters |

  Scenario Outline: Cross-check: A trickle is no standstill
    When the standard volume of interval 1 is <value>
    Then "meter-keeps-running" is <outcome>

    Examples:
      | value   | outcome        |
      | 0.1 scf | not applicable |
      | 0 scf   | met            |

  Scenario Outline: Cross-check: The total is that of the loadings, with the part of one that falls in the test
    Given the gasoline loaded is 300000 L
    And loading "b" took 30000 L from 11:55 to 12:10
    When loading "a" took <value> from 07:00 to 08:00
    Then "gasoline-from-loadings" is <outcome>

    Examples:
      | value    | outcome            |
      | 284000 L | met                |
      | 283999 L | left to a reviewer |
      | 296001 L | left to a reviewer |

  Scenario: Cross-check: A loading of one second counts in full
    When loading "a" took 329400 L from 07:00:00 to 07:00:01
    And loading "b" took 0 L from 08:00 to 08:00
    Then "gasoline-from-loadings" is met
    And "loadings-in-turn" is met

  Scenario Outline: Cross-check: One tank at a time
    Given loading "b" took 1000 L from 09:00 to 09:15
    When loading "a" took 1000 L from 08:45 to <end>
    And the loading position of loading "a" is <position>
    Then "loadings-in-turn" is <outcome>

    Examples:
      | end      | position | outcome            |
      | 09:01    | bay 2    | met                |
      | 09:01:01 | bay 2    | left to a reviewer |
      | 09:10    | bay 1    | met                |
      | 08:44    | bay 1    | left to a reviewer |

  Scenario Outline: Cross-check: A combustor's exhaust holds nine tenths of the carbon that came in
    Given the rack is under "subpart-xxa" with a combustion processor
    And the calibration compound is <gas>
    And the exhaust held 5000 ppm throughout
    And the inlet volume of every interval is 1 scm
    And the inlet concentration of every interval is 25 %
    When the carbon dioxide of every interval is <co2>
    Then "carbon-balances" is <outcome>

    Examples:
      | gas     | co2     | outcome            |
      | propane | 12 %    | met                |
      | propane | 11.99 % | left to a reviewer |
      | butane  | 16 %    | met                |
      | butane  | 15.99 % | left to a reviewer |

  Scenario Outline: Cross-check: The barometer
    When the barometer at the end is <value>
    Then "barometer-credible" is <outcome>

    Examples:
      | value     | outcome            |
      | 22 inHg   | met                |
      | 21.9 inHg | left to a reviewer |
      | 32 inHg   | met                |
      | 32.1 inHg | left to a reviewer |

  Scenario: Cross-check: A logged meter that stands still for 46 minutes
    Given the end of period "first" is 2026-06-09 06:46
    When the logged meter stood still from 06:00 to 06:47
    Then "meter-keeps-running" is left to a reviewer

  Scenario: Cross-check: A pause in one period of two
    Given a second period began 24 h after the first
    And the next day's exhaust held 5000 ppm
    When the standard volume of interval 1 is 0 scf
    Then "meter-keeps-running" is met

  Scenario: Cross-check: A loading outside the test adds nothing and takes nothing away
    When loading "a" took 329400 L from 07:00 to 08:00
    And loading "b" took 90000 L from 13:00 to 13:01
    Then "gasoline-from-loadings" is met
