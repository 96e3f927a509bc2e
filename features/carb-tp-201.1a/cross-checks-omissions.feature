Feature: Our own checks of what the calculation would count as nothing
  The transfer runs from 10:00 to 10:08.

  Background:
    Given the incinerator example

  Scenario Outline: Cross-check: A vent's readings begin with the transfer
    When the transfer began at <time>
    Then "transfer-read" is <outcome>

    Examples:
      | time     | outcome            |
      | 09:59:00 | met                |
      | 09:58:59 | left to a reviewer |

  Scenario Outline: Cross-check: No gas flows for long with its concentration unread
    Given the log reads 0.00 at 1, 1.00 at 1, 2.00 at 1, 3.00 at 1
    When the time of the last reading is 2026-05-12 <time>
    Then "transfer-read" is <outcome>

    Examples:
      | time     | outcome            |
      | 10:07:00 | met                |
      | 10:07:01 | left to a reviewer |

  Scenario: Cross-check: Overruling a late start does not count the lost minutes as nothing
    Given the passing example
    And the transfer began at 09:55
    When a reviewer overrules "readings-span-transfer"
    Then "transfer-read" is a doubt that matters
    And the emission factor is withheld

  Scenario Outline: Cross-check: The intervals cover the test
    When <change>
    Then "burning-counted" is <outcome>

    Examples:
      | change                                      | outcome            |
      | the transfer began at 09:59:00              | met                |
      | the transfer began at 09:58:59              | left to a reviewer |
      | the duration of the first interval is 420 s | met                |
      | the duration of the first interval is 419 s | left to a reviewer |
      | a burn like the second follows from 11:08   | met                |

  Scenario: Cross-check: Overruling a break between intervals does not count it as nothing
    Given the duration of the first interval is 3 min
    When a reviewer overrules "intervals-unbroken"
    Then "burning-counted" is a doubt that matters
    And the emission factor is withheld

  Scenario Outline: Cross-check: Measured fuel is in the carbon balance
    Given the fuel is accounted for by <method>
    When the auxiliary fuel volume of every interval is <volume>
    Then "fuel-in-balance" is <outcome>

    Examples:
      | method   | volume       | outcome            |
      | none     | 0 scf        | met                |
      | none     | not recorded | met                |
      | none     | 0.01 scf     | left to a reviewer |
      | omitted  | 2 scf        | left to a reviewer |
      | analyzer | 2 scf        | not applicable     |

  Scenario Outline: Cross-check: The fuel's carbon is credible for a fuel gas
    Given the fuel is accounted for by supplier analysis
    When the carbon concentration of the auxiliary fuel is <value>
    Then "fuel-carbon" is <outcome>

    Examples:
      | value | outcome            |
      | 0.8   | met                |
      | 4.2   | met                |
      | 0.79  | left to a reviewer |
      | 4.21  | left to a reviewer |

  Scenario Outline: Cross-check: Only what rounding cannot explain adds to the time without intervals
    Given the transfer began at <start>
    When <change>
    Then "burning-counted" is <outcome>

    Examples:
      | start    | change                                         | outcome            |
      | 09:59:00 | the duration of interval 2 is 19 min           | met                |
      | 10:01:00 | the duration of the first interval is 419.95 s | left to a reviewer |

  Scenario: Cross-check: Fuel in a single interval is left out too
    Given the fuel is accounted for by none
    And the fuel was not measured
    When the auxiliary fuel volume of the first interval is 0.1 scf
    Then "fuel-in-balance" is left to a reviewer
