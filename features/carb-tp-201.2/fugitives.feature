Feature: Fugitives from a linked TP-201.2F test
  Both records put this test from 08:00 on May 5 to 08:00 on May 6, 2026, with 5,200 gal dispensed.

  Background:
    Given the test is linked to its TP-201.2F test

  Scenario: 12.5: The linked factor enters the total
    Then the fugitive factor is 0.044557 lb/kgal
    And the system emission factor is 0.164557 lb/kgal
    And the verdict is accepted

  Scenario: 12.5: The linked factor is used in preference to a stated one
    When the stated emission factor is 0.001 lb/kgal
    Then the fugitive factor is 0.044557 lb/kgal
    And "fugitives-stated" is not applicable

  Scenario: 12.5: An invalid linked test withholds the total and the efficiency, and nothing else
    Given provisional results are asked for
    When in the TP-201.2F record, the ambient temperature at the end of decay test "before" is 68 degF
    Then the verdict is invalid
    And the overall nozzle factor is 0.1000 lb/kgal
    And the processor factor is 0.0200 lb/kgal
    And the system emission factor is withheld
    And the efficiency is withheld
    And the reason mentions "TP-201.2F §7.8"
    And the provisional system emission factor is 0.164557 lb/kgal

  Scenario: 12.5: An incomplete linked test leaves this one incomplete
    When in the TP-201.2F record, the tester does not say that a ground strap was used
    Then the verdict is incomplete
    And the efficiency is withheld

  Scenario: 12.5: A factor that is only stated is pointed out
    When the TP-201.2F record is not recorded
    And the stated emission factor is 0.001 lb/kgal
    Then "fugitives-stated" is left to a reviewer
    And a notice mentions "The fugitive factor is taken on the tester's word"
    And the verdict is accepted

  Scenario: 12.5: Fugitives that were determined are not taken as zero
    Then "fugitives-declared-absent" is not applicable

  Scenario Outline: 12.5: Fugitives that are declared absent are pointed out
    When the fugitives are <given>
    Then "fugitives-declared-absent" is <outcome>

    Examples:
      | given        | outcome            |
      | none         | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Cross-check: The linked test is the one made around this test
    When the <edge> of the test is <time>
    Then "fugitives-of-this-test" is <outcome>

    Examples:
      | edge  | time             | outcome            |
      | start | 2026-05-05 06:00 | met                |
      | start | 2026-05-05 05:59 | left to a reviewer |
      | end   | 2026-05-06 10:00 | met                |
      | end   | 2026-05-06 10:01 | left to a reviewer |
      | end   | not recorded     | missing            |

  Scenario Outline: Cross-check: A small difference in the times cannot hide a missed window
    Given in the TP-201.2F record, the <edge> of the TP-201.2 test is <theirs>
    When the <edge> of the test is <ours>
    Then "fugitives-of-this-test" is <outcome>

    Examples:
      | edge  | theirs           | ours                | outcome            |
      | start | 2026-05-04 10:00 | 2026-05-04 09:20    | met                |
      | start | 2026-05-04 09:20 | 2026-05-04 09:19:59 | left to a reviewer |
      | start | 2026-05-04 09:19 | 2026-05-04 09:19    | met                |
      | start | 2026-05-06 08:00 | 2026-05-06 09:00    | met                |
      | start | 2026-05-06 08:00 | 2026-05-06 09:01    | left to a reviewer |
      | end   | 2026-05-06 13:00 | 2026-05-06 14:00    | met                |
      | end   | 2026-05-06 13:00 | 2026-05-06 14:01    | left to a reviewer |
      | end   | 2026-05-05 15:00 | 2026-05-05 14:20    | met                |
      | end   | 2026-05-05 15:00 | 2026-05-05 14:19    | left to a reviewer |

  Scenario: Cross-check: A test with no dates is asked for them before it can link another
    When the start of the test is not recorded
    And the end of the test is not recorded
    Then the verdict is incomplete
    And the tester is asked for the start of the test

  Scenario Outline: Cross-check: Both records name one site
    Given in the TP-201.2F record, the <part> of the facility is <theirs>
    When the <part> of the facility is <ours>
    Then "fugitives-of-this-site" is <outcome>

    Examples:
      | part    | theirs            | ours                    | outcome            |
      | name    | Example Station   | Example Station, Inc.   | met                |
      | name    | Example Station   | Other Station           | left to a reviewer |
      | name    | Example Station   | not recorded            | met                |
      | city    | Sacramento        | Fresno                  | left to a reviewer |
      | address | 12 N. Example St  | 12 North Example Street | met                |
      | address | 12 Example Street | 14 Example Street       | left to a reviewer |
      | address | 12 Example Street | 12 Other Street         | left to a reviewer |

  Scenario: Cross-check: A station that changed its name is known by its address
    Given in the TP-201.2F record, the name of the facility is Example Station
    And in the TP-201.2F record, the address of the facility is 12 Example Street
    When the name of the facility is Other Station
    And the address of the facility is 12 Example St
    Then "fugitives-of-this-site" is met

  Scenario Outline: Cross-check: Both records have one throughput
    When in the TP-201.2F record, the throughput is <value>
    Then "linked-throughput-agrees" is <outcome>

    Examples:
      | value     | outcome              |
      | 5700 gal  | met                  |
      | 5750 gal  | left to a reviewer   |
      | 15000 gal | a doubt that matters |
      | 52000 gal | a doubt that matters |

  Scenario Outline: Cross-check: A test point with no times may have been measured over the monitoring period
    Given in the TP-201.2F record, the start of the monitoring period is 2026-05-06 01:00
    When the throughput of the processor is <gallons>
    Then "linked-throughput-agrees" is <outcome>

    Examples:
      | gallons  | outcome            |
      | 5200 gal | met                |
      | 5199 gal | left to a reviewer |
      | 5201 gal | left to a reviewer |

  Scenario Outline: Cross-check: A stated factor may be rounded by half of its last digit, up to the third decimal
    # The linked factor is 231.696 lb/kgal over its gallons, and may be exceeded by a hundredth.
    Given in the TP-201.2F record, the throughput is <gallons>
    When the stated emission factor is <stated>
    Then "stated-fugitives-agree" is <outcome>

    Examples:
      | gallons  | stated         | outcome            |
      | 4727 gal | 0.05 lb/kgal   | met                |
      | 4728 gal | 0.05 lb/kgal   | left to a reviewer |
      | 5205 gal | 0.0450 lb/kgal | met                |

  Scenario Outline: Cross-check: A stated factor is no higher than the linked one, but for rounding
    When the stated emission factor is <value>
    Then "stated-fugitives-agree" is <outcome>

    Examples:
      | value           | outcome              |
      | 0.045 lb/kgal   | met                  |
      | 0.04500 lb/kgal | met                  |
      | 0.04501 lb/kgal | a note               |
      | 0.44 lb/kgal    | a doubt that matters |
