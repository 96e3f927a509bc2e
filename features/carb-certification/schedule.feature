Feature: The operational test, and the decay tests around TP-201.2
  The sections are those of TP-201.2F. The operational test ran from 1 April to 27 September 2026.
  The decay tests ran from 09:00 to 09:20 on 3 May, and from 14:00 to 14:20 on 6 May.

  Background:
    Given the passing example

  Scenario Outline: 2.1.1: The operational test lasts 180 days
    When the last day of the operational test is <value>
    Then "The operational test ran for 180 days" is <outcome>

    Examples:
      | value        | outcome  |
      | 2026-09-27   | met      |
      | 2026-09-26   | violated |
      | not recorded | missing  |

  Scenario Outline: 2.1.1: No whole calendar month goes without a decay test
    When <change>
    Then "monthly-tests" is <outcome>

    Examples:
      | change                                                    | outcome  |
      | the date of monthly decay test "2026-04-28" is 2026-04-01 | met      |
      | the date of monthly decay test "2026-04-28" is 2026-05-01 | violated |
      | the date of monthly decay test "2026-07-24" is 2026-07-31 | met      |
      | monthly decay test "2026-05-27" is left out               | met      |
      | the last day of the operational test is 2026-10-30        | met      |
      | the last day of the operational test is 2026-10-31        | violated |
      | there are no monthly decay tests                          | violated |
      | the monthly decay tests are not recorded                  | missing  |

  Scenario: 2.1.1: Decay tests outside the operational test change nothing
    When the monthly decay tests also include:
      | date       |
      | 2026-01-15 |
      | 2026-12-15 |
    Then the verdict is accepted

  Scenario Outline: Cross-check: They are evenly spread
    Given the date of monthly decay test "2026-06-25" is 2026-06-09
    When the date of monthly decay test "2026-07-24" is <date>
    Then "monthly-test-gaps" is <outcome>

    Examples:
      | date       | outcome            |
      | 2026-07-24 | met                |
      | 2026-07-25 | left to a reviewer |

  Scenario Outline: Cross-check: From the first day on
    When the first day of the operational test is <date>
    Then "monthly-test-gaps" is <outcome>

    Examples:
      | date       | outcome            |
      | 2026-03-14 | met                |
      | 2026-03-13 | left to a reviewer |

  Scenario Outline: 2.1.1: The TP-201.2F test belongs to this operational test
    When <change>
    Then "same-operational-test" is <outcome>

    Examples:
      | change                                                                    | outcome  |
      | in the TP-201.2F test, the last day of the operational test is 2026-09-27 | met      |
      | in the TP-201.2F test, the last day of the operational test is 2026-09-28 | violated |
      | the first day of the operational test is 2026-03-31                       | violated |
      | the first day of the operational test is 2026-04-02                       | violated |
      | the first day of the operational test is not recorded                     | missing  |

  Scenario Outline: 2.1.2: The window before goes by the TP-201.2 record's own start
    Given TP-201.2 states a fugitive factor of 0.0446 lb/kgal
    When in the TP-201.2 test, the start of the test is <time>
    Then "decay-test-before" is <outcome>

    Examples:
      | time             | outcome            |
      | 2026-05-04 08:59 | violated           |
      | 2026-05-04 09:00 | left to a reviewer |
      | 2026-05-04 09:19 | left to a reviewer |
      | 2026-05-04 09:20 | met                |
      | 2026-05-06 09:00 | met                |
      | 2026-05-06 09:01 | left to a reviewer |
      | 2026-05-06 09:20 | left to a reviewer |
      | 2026-05-06 09:21 | violated           |
      | not recorded     | missing            |

  Scenario Outline: 2.1.2: The window after goes by its own end
    Given TP-201.2 states a fugitive factor of 0.0446 lb/kgal
    When in the TP-201.2 test, the end of the test is <time>
    Then "decay-test-after" is <outcome>

    Examples:
      | time             | outcome            |
      | 2026-05-05 13:59 | violated           |
      | 2026-05-05 14:00 | left to a reviewer |
      | 2026-05-05 14:19 | left to a reviewer |
      | 2026-05-05 14:20 | met                |
      | 2026-05-06 14:00 | met                |
      | 2026-05-06 14:01 | violated           |
      | not recorded     | missing            |

  Scenario: 2.1.2: A void decay test fills no window
    When in the TP-201.2F test, the ambient temperature at the end of decay test "after" is 90 degF
    Then "decay-test-after" is violated
    But "decay-test-before" is met
