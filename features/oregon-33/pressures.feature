Feature: Pressures in delivery tanks and storage tanks
  Truck 1 is filled from 09:00 to 09:15, and read at 09:05 and 09:10.

  Background:
    Given the passing example

  Scenario Outline: 4.3: Each tank was monitored for as long as the agency set
    When the end of monitoring is <time>
    Then "monitoring-length" is <outcome>

    Examples:
      | time             | outcome            |
      | 2026-06-19 04:24 | met                |
      | 2026-06-19 04:23 | left to a reviewer |
      | 2026-06-18 08:00 | violated           |
      | not recorded     | missing            |

  Scenario: 4.3: The agency may have set no period
    When the required monitoring period is not applicable
    Then "monitoring-length" is met

  Scenario Outline: 5.2.6: A delivery tank that the report does not show is asked for
    When the required number of delivery tanks is <number>
    Then "truck-count" is <outcome>

    Examples:
      | number         | outcome |
      | 2              | met     |
      | not applicable | met     |
      | 3              | missing |
      | not recorded   | missing |

  Scenario Outline: 5.2.6: A surplus delivery tank that was read too seldom is left out
    Given the time of reading 1 of delivery tank "truck 1" is 2026-06-09 09:09
    When the required number of delivery tanks is <number>
    Then delivery tank "truck 1" is void
    And "truck-count" is <outcome>
    And the verdict is <verdict>

    Examples:
      | number | outcome  | verdict  |
      | 1      | met      | accepted |
      | 2      | violated | invalid  |

  Scenario Outline: 5.2.6: One reading serves a short filling, and none is no reading
    Given delivery tank "truck 2" is left out
    And the end of filling is 2026-06-09 09:09
    When <change>
    Then "truck-reading-interval" is <outcome>
    And "truck-pressure" is <outcome>
    And "truck-pressure-on-scale" is <outcome>

    Examples:
      | change                       | outcome        |
      | the last reading is left out | met            |
      | there are no readings        | not applicable |

  Scenario: 5.2.6: The time between two readings counts
    Given the end of filling of delivery tank "truck 1" is 2026-06-09 09:20
    When the time of reading 2 of delivery tank "truck 1" is 2026-06-09 09:19
    Then "truck-reading-interval" is violated

  Scenario: 5.2.6: A surplus delivery tank is left out, and needs no reviewer
    Given the required number of delivery tanks is 1
    When the time of reading 1 of delivery tank "truck 1" is 2026-06-09 09:07
    Then "truck-reading-interval" is violated
    And the verdict is accepted

  Scenario: 5.2.6: None is needed where the agency set none
    Given the required number of delivery tanks is not applicable
    When there are no monitored delivery tanks
    Then "truck-count" is met
    And the reason mentions "set 0"

  Scenario Outline: 5.2.6: Each delivery tank was filled during the test period
    When delivery tank "truck 1" is moved <shift>
    Then "truck-in-period" is <outcome>

    Examples:
      | shift          | outcome  |
      | 74 min earlier | met      |
      | 1379 min later | met      |
      | 75 min earlier | violated |
      | 1380 min later | violated |

  Scenario Outline: 5.2.6: Each delivery tank has a pressure reading from its filling
    When the <edge> of filling of delivery tank "truck 1" is 2026-06-09 <time>
    Then "truck-readings" is <outcome>

    Examples:
      | edge  | time     | outcome  |
      | start | 09:11:00 | met      |
      | end   | 09:04:00 | met      |
      | start | 09:11:01 | violated |
      | end   | 09:03:59 | violated |

  Scenario Outline: 5.2.6: Five minutes are met within a tenth, or one tick of the clock
    When the time of reading 1 of delivery tank "truck 1" is 2026-06-09 <time>
    Then "truck-reading-interval" is <outcome>

    Examples:
      | time     | outcome            |
      | 09:05:30 | met                |
      | 09:06    | met                |
      | 09:05:31 | left to a reviewer |
      | 09:07:30 | left to a reviewer |
      | 09:07:31 | violated           |
      | 09:10    | violated           |
      | 09:11    | violated           |

  Scenario Outline: 5.2.6: The last reading comes within five minutes of the end
    When the end of filling of delivery tank "truck 1" is 2026-06-09 <time>
    Then "truck-reading-interval" is <outcome>

    Examples:
      | time  | outcome  |
      | 09:16 | met      |
      | 09:18 | violated |

  Scenario Outline: 5.2.6: Readings run forward in time
    Given the end of filling of delivery tank "truck 1" is 2026-06-09 09:08
    When the time of reading 2 of delivery tank "truck 1" is 2026-06-09 <time>
    Then "truck-reading-interval" is <outcome>

    Examples:
      | time     | outcome  |
      | 09:05:01 | met      |
      | 09:05    | violated |
      | 09:04    | violated |

  Scenario Outline: 5.2.6: Times and readings that are not given are asked for
    When the start of filling of delivery tank "truck 1" is not recorded
    Then "<rule>" is missing

    Examples:
      | rule                   |
      | truck-in-period        |
      | truck-readings         |
      | truck-reading-interval |

  Scenario Outline: 5.2.6: Each delivery tank and its connections were tight
    When the tester <says> that truck 1 was tight
    Then "truck-leak-check" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 5.2.6: One delivery tank is enough if the schedule sets none
    Given the required number of delivery tanks is 0
    When delivery tank "truck 2" is left out
    Then "some-truck-monitored" is met
    And the number of delivery tanks that reached 1 psi is 0
    And "manometer-range" is met
    And "manometer-readability" is met

  Scenario: 5.2.6: Some delivery tank must be monitored, whatever the schedule says
    Given the required number of delivery tanks is 0
    And delivery tank "truck 2" is left out
    When there are no monitored delivery tanks
    Then "some-truck-monitored" is violated
    And "manometer-range" is not applicable
    And "manometer-readability" is not applicable

  Scenario: 5.2.6: The monitored delivery tanks are asked for
    Given the required number of delivery tanks is 0
    And delivery tank "truck 2" is left out
    And there are no monitored delivery tanks
    When the monitored delivery tanks are not recorded
    Then "some-truck-monitored" is missing

  Scenario: 5.3.1: A delivery tank at 1 psi is reported, and does not change the verdict
    When the return line pressure of reading 1 of delivery tank "truck 1" is 1 psi
    And the return line pressure of reading 1 of delivery tank "truck 2" is 0.99 psi
    Then the number of delivery tanks that reached 1 psi is 1
    And the verdict is accepted

  Scenario: 5.3.1: A reading from after the filling is not the truck's
    Given the time of reading 3 of delivery tank "truck 2" is 2026-06-09 14:40
    When the return line pressure of reading 3 of delivery tank "truck 2" is 1 psi
    Then the number of delivery tanks that reached 1 psi is 0

  Scenario: 5.2.6: A reading without its pressure is asked for
    When the return line pressure of reading 1 of delivery tank "truck 1" is not recorded
    Then the verdict is incomplete

  Scenario Outline: 5.2.6: The truck's pressure stayed within 18 inH2O (4,500 Pa)
    Given the record names the limits "oregon-loading-leaks"
    When the return line pressure of reading 1 of delivery tank "truck 1" is <pressure>
    Then "oregon-truck-pressure" is <outcome>

    Examples:
      | pressure     | outcome  |
      | 18 inH2O     | met      |
      | 4500 Pa      | met      |
      | 18.1 inH2O   | violated |
      | 4501 Pa      | violated |
      | not recorded | missing  |

  Scenario Outline: 5.2.6: The truck's vacuum stayed within 6 inH2O (1,500 Pa)
    Given the record names the limits "oregon-loading-leaks"
    When the return line pressure of reading 1 of delivery tank "truck 1" is <pressure>
    Then "oregon-truck-vacuum" is <outcome>

    Examples:
      | pressure     | outcome  |
      | -6 inH2O     | met      |
      | -1500 Pa     | met      |
      | -6.1 inH2O   | violated |
      | -1501 Pa     | violated |
      | not recorded | missing  |

  Scenario Outline: Cross-check: The manometer could show whether Oregon's limit was met
    Given the record names the limits "oregon-loading-leaks"
    And the full scale of the manometer is <scale>
    When the return line pressure of reading 1 of delivery tank "truck 1" is <pressure>
    Then "truck-limit-readable" is <outcome>

    Examples:
      | scale      | pressure   | outcome            |
      | 10 inH2O   | 9.9 inH2O  | met                |
      | 18.1 inH2O | 18.1 inH2O | met                |
      | 10 inH2O   | 10 inH2O   | left to a reviewer |
      | 18 inH2O   | 18 inH2O   | left to a reviewer |

  Scenario Outline: Cross-check: Trucks may start together, but a copy does not make up the number
    Given delivery tank "<truck>" is copied as "copy"
    And delivery tank "copy" is moved <delay> later
    When the required number of delivery tanks is <number>
    Then "trucks-distinct" is <outcome>

    Examples:
      | truck   | delay  | number | outcome            |
      | truck 2 | 0 min  | 2      | not applicable     |
      | truck 1 | 0 min  | 3      | left to a reviewer |
      | truck 2 | 60 min | 3      | left to a reviewer |
      | truck 1 | 60 min | 3      | met                |

  Scenario: 5.3.3: Tabulated periods above the setting are counted, and overlaps count once
    When the periods above the setting are:
      | start            | duration (min) |
      | 2026-05-20 08:00 | 60             |
      | 2026-05-20 08:30 | 60             |
      | 2026-06-19 07:15 | 45             |
    Then the number of times above the valve's setting of tank "holder" is 2
    And the time above the valve's setting of tank "holder" is 2.25 h
    And "tank-pressure" is violated
    And the reason mentions "2.25 h"
    And "periods-fit" is met
    And the verdict is accepted

  Scenario Outline: 5.3.3: Each tabulated period lies within its tank's monitoring
    Given the periods above the setting are:
      | start            | duration (min) |
      | 2026-05-20 08:00 | 60             |
      | 2026-06-19 07:15 | 45             |
    When the <figure> is <value>
    Then "periods-fit" is <outcome>

    Examples:
      | figure               | value            | outcome  |
      | start of period 1    | 2026-05-20 07:59 | violated |
      | duration of period 2 | 46 min           | violated |

  Scenario Outline: Cross-check: Only the time within the test period counts
    Given the periods above the setting are:
      | start            | duration (min) |
      | 2026-06-01 08:00 | 600            |
      | 2026-06-09 07:00 | 60             |
    When the duration of period 2 is <duration>
    Then "vapor-reached-the-meter" is <outcome>

    Examples:
      | duration | outcome              |
      | 132 min  | met                  |
      | 133 min  | a doubt that matters |
      | 25 h     | a doubt that matters |

  Scenario: 5.3.3: Broken monitoring withholds the count, and releases the emission factor
    When the tester denies that the pressure was recorded without a break
    Then the time above the valve's setting of tank "holder" is withheld
    And the emission factor is released
    And the verdict is invalid

  Scenario: Cross-check: Tanks are listed if the agency set a monitoring period
    Then "tanks-listed" is met

  Scenario: Cross-check: A monitoring period with no tank goes to a reviewer
    When there are no monitored storage tanks
    Then "tanks-listed" is left to a reviewer

  Scenario: Cross-check: No tank is needed without a monitoring period
    Given there are no monitored storage tanks
    When the required monitoring period is not applicable
    Then the verdict is accepted

  Scenario Outline: Cross-check: Each tank had a transducer of its own
    Given tank "holder" is copied as "second"
    When the serial number of the transducer of tank "second" is <serial>
    Then "transducers-distinct" is <outcome>

    Examples:
      | serial       | outcome            |
      | P-3309       | met                |
      | p3301        | left to a reviewer |
      | not recorded | missing            |

  Scenario: Cross-check: One tank has no fellow
    Then "transducers-distinct" is not applicable
