Feature: Stack and ambient samples
  A sample that breaks a condition is void. Three stack samples and one ambient sample must remain.

  Background:
    Given the passing example

  Scenario: 3.8: An overfilled bag leaves too few samples
    When the bag fill of sample "run 3" is 85 %
    Then sample "run 3" is void
    And "three-samples" is violated
    And the reason mentions "85 %"
    And the verdict is invalid
    And the benzene emission rate is withheld

  Scenario: 3.8: With a fourth sample, an overfilled bag is only left out of the mean
    Given a fourth sample is taken
    When the bag fill of sample "run 4" is 85 %
    Then sample "run 4" is void
    And "three-samples" is met
    And the verdict is valid
    And the benzene emission rate is 5.433761e-6 lb/min

  Scenario: Cross-check: A voided sample that tells against the result goes to a reviewer
    Given a fourth sample is taken
    And the benzene concentration of sample "run 4" is 1500 ppb
    When the bag fill of sample "run 4" is 85 %
    Then "voided-rows" is a doubt that matters

  Scenario Outline: 5.2.1: At least three stack samples are valid
    When <change>
    Then "three-samples" is <outcome>

    Examples:
      | change                             | outcome            |
      | a fourth sample is taken           | met                |
      | sample "run 3" is left out         | left to a reviewer |
      | the stack samples are not recorded | missing            |

  Scenario: 5.2.1: Too few samples, of which one is void, are not merely absent
    Given sample "run 3" is left out
    When the bag fill of sample "run 2" is 85 %
    Then "three-samples" is violated

  Scenario Outline: 5.2.1: At least one ambient sample is valid
    When <change>
    Then "one-ambient-sample" is <outcome>

    Examples:
      | change                               | outcome  |
      | the probe height is 8 ft             | met      |
      | there are no ambient samples         | violated |
      | the ambient samples are not recorded | missing  |

  Scenario: 5.2.1: Where the agency excused the ambient sample, there is no background to show
    Given an approval of "one-ambient-sample" is dated 2026-05-04
    When there are no ambient samples
    Then the verdict is valid
    And the benzene background is left out

  Scenario Outline: 2.2: Each stack sample is analyzed within 72 hours
    When the time of analysis of sample "run 1" is <time>
    Then "holding-time" is <outcome>
    And sample "run 1" is <state>

    Examples:
      | time             | outcome            | state    |
      | 2026-05-08 09:00 | met                | not void |
      | 2026-05-08 09:01 | violated           | void     |
      | 2026-05-07       | met                | not void |
      | 2026-05-08       | left to a reviewer | not void |
      | 2026-05-09       | violated           | void     |
      | not recorded     | missing            | not void |

  Scenario Outline: 2.2: A dated analysis of the stack sample may fall just after its 72 hours
    Given the time of analysis of sample "run 1" is 2026-05-08
    When the start of collection of sample "run 1" is <start>
    Then "holding-time" is <outcome>

    Examples:
      | start            | outcome            |
      | 2026-05-05 00:00 | violated           |
      | 2026-05-05 00:01 | left to a reviewer |

  Scenario Outline: 3.6: Each stack sample was free of condensate
    When the tester <says> that no water condensed in the line or the container for sample "run 1"
    Then "no-condensate" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.7: Each stack sample was kept from light
    When the tester <says> that the sample was kept from light for sample "run 1"
    Then "kept-dark" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.8: Each stack bag was under 80 percent full
    When the bag fill of sample "run 1" is <value>
    Then "bag-fill" is <outcome>

    Examples:
      | value        | outcome  |
      | 79.9 %       | met      |
      | 80 %         | violated |
      | not recorded | missing  |

  Scenario Outline: 3.8: Each stack bag sent by air was under 50 percent full
    Given the tester attests that the bag traveled by air for sample "run 1"
    When the bag fill of sample "run 1" is <value>
    Then "flown-bag-fill" is <outcome>

    Examples:
      | value        | outcome  |
      | 49.9 %       | met      |
      | 50 %         | violated |
      | not recorded | missing  |

  Scenario: 3.8: A canister for the stack sample has no limit on its fill
    Given the tester attests that the bag traveled by air for sample "run 1"
    And the bag fill of sample "run 1" is 100 %
    When the container of sample "run 1" is canister
    Then nothing is void

  Scenario Outline: 7.7: Each stack sample began 3 hours or more after a delivery
    When the preceding delivery is <value>
    Then "wait-after-delivery" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-05-05 06:00 | met      |
      | 2026-05-05 06:01 | violated |
      | not recorded     | missing  |

  Scenario Outline: 7.7: No later delivery came too near any stack sample
    When <change>
    Then "no-later-delivery" is <outcome>

    Examples:
      | change                                | outcome  |
      | a delivery runs from 05:00 to 06:00   | met      |
      | a delivery runs from 11:35 to 13:00   | met      |
      | a delivery runs from 05:00 to 06:01   | violated |
      | a delivery runs from 11:34 to 13:00   | violated |
      | the later deliveries are not recorded | missing  |

  Scenario Outline: 8.7.1: The times of each stack sample are in order
    When <change>
    Then "sample-times" is <outcome>

    Examples:
      | change                                                         | outcome  |
      | the end of collection of sample "run 1" is 2026-05-05 09:05    | met      |
      | the time of analysis of sample "run 1" is 2026-05-05 09:06     | met      |
      | the time of analysis of sample "run 1" is 2026-05-05           | met      |
      | the end of collection of sample "run 1" is 2026-05-05 09:04:59 | violated |
      | the time of analysis of sample "run 1" is 2026-05-05 09:05     | violated |
      | the run time of sample "run 1" is not recorded                 | missing  |

  Scenario Outline: 2.2: Each ambient sample is analyzed within 72 hours
    When the time of analysis of ambient sample "upwind" is <time>
    Then "ambient-holding-time" is <outcome>
    And ambient sample "upwind" is <state>

    Examples:
      | time             | outcome            | state    |
      | 2026-05-08 11:45 | met                | not void |
      | 2026-05-08 11:46 | violated           | void     |
      | 2026-05-07       | met                | not void |
      | 2026-05-08       | left to a reviewer | not void |
      | 2026-05-09       | violated           | void     |
      | not recorded     | missing            | not void |

  Scenario Outline: 2.2: A dated analysis of the ambient sample may fall just after its 72 hours
    Given the time of analysis of ambient sample "upwind" is 2026-05-08
    When the start of collection of ambient sample "upwind" is <start>
    Then "ambient-holding-time" is <outcome>

    Examples:
      | start            | outcome            |
      | 2026-05-05 00:00 | violated           |
      | 2026-05-05 00:01 | left to a reviewer |

  Scenario Outline: 3.6: Each ambient sample was free of condensate
    When the tester <says> that no water condensed in the line or the container for ambient sample "upwind"
    Then "ambient-no-condensate" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.7: Each ambient sample was kept from light
    When the tester <says> that the sample was kept from light for ambient sample "upwind"
    Then "ambient-kept-dark" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.8: Each ambient bag was under 80 percent full
    When the bag fill of ambient sample "upwind" is <value>
    Then "ambient-bag-fill" is <outcome>

    Examples:
      | value        | outcome  |
      | 79.9 %       | met      |
      | 80 %         | violated |
      | not recorded | missing  |

  Scenario Outline: 3.8: Each ambient bag sent by air was under 50 percent full
    Given the tester attests that the bag traveled by air for ambient sample "upwind"
    When the bag fill of ambient sample "upwind" is <value>
    Then "ambient-flown-bag-fill" is <outcome>

    Examples:
      | value        | outcome  |
      | 49.9 %       | met      |
      | 50 %         | violated |
      | not recorded | missing  |

  Scenario: 3.8: A canister for the ambient sample has no limit on its fill
    Given the tester attests that the bag traveled by air for ambient sample "upwind"
    And the bag fill of ambient sample "upwind" is 100 %
    When the container of ambient sample "upwind" is canister
    Then nothing is void

  Scenario Outline: 7.7: Each ambient sample began 3 hours or more after a delivery
    When the preceding delivery is <value>
    Then "ambient-wait-after-delivery" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-05-05 08:45 | met      |
      | 2026-05-05 08:46 | violated |
      | not recorded     | missing  |

  Scenario Outline: 7.7: No later delivery came too near any ambient sample
    When <change>
    Then "ambient-no-later-delivery" is <outcome>

    Examples:
      | change                                | outcome  |
      | a delivery runs from 05:00 to 08:45   | met      |
      | a delivery runs from 11:50 to 13:00   | met      |
      | a delivery runs from 05:00 to 08:46   | violated |
      | a delivery runs from 11:49 to 13:00   | violated |
      | the later deliveries are not recorded | missing  |

  Scenario Outline: 8.7.1: The times of each ambient sample are in order
    When <change>
    Then "ambient-sample-times" is <outcome>

    Examples:
      | change                                                                  | outcome  |
      | the end of collection of ambient sample "upwind" is 2026-05-05 11:49    | met      |
      | the time of analysis of ambient sample "upwind" is 2026-05-05 11:50     | met      |
      | the time of analysis of ambient sample "upwind" is 2026-05-05           | met      |
      | the end of collection of ambient sample "upwind" is 2026-05-05 11:48:59 | violated |
      | the time of analysis of ambient sample "upwind" is 2026-05-05 11:49     | violated |
      | the run time of ambient sample "upwind" is not recorded                 | missing  |

  Scenario Outline: 2.2: An approval given beforehand saves a sample
    Given the time of analysis of sample "run 1" is 2026-05-08 12:00
    When an approval of "holding-time" for sample "run 1" is dated <date>
    Then the verdict is <verdict>

    Examples:
      | date       | verdict |
      | 2026-05-04 | valid   |
      | 2026-05-05 | invalid |

  Scenario Outline: 7.7: Each later delivery ends after it starts
    When <change>
    Then "delivery-times" is <outcome>

    Examples:
      | change                                | outcome  |
      | a delivery runs from 13:00 to 13:01   | met      |
      | a delivery runs from 13:00 to 13:00   | violated |
      | the later deliveries are not recorded | missing  |

  Scenario Outline: 8.10: Each stack sample has a burn of its own
    When <change>
    Then "one-sample-per-burn" is <outcome>

    Examples:
      | change                                                        | outcome  |
      | the start of collection of sample "run 2" is 2026-05-05 09:06 | met      |
      | the run time of sample "run 1" is 70.9 min                    | met      |
      | the start of collection of sample "run 2" is 2026-05-05 09:05 | violated |
      | the burn number of sample "run 2" is 1                        | violated |
      | the end of collection of sample "run 1" is 2026-05-05 10:11   | violated |
      | the burn number of sample "run 2" is not recorded             | missing  |

  Scenario: 8.10: A sample entered twice does not count twice
    Given sample "run 3" is left out
    When sample "run 2" is copied as "run 2 again"
    Then sample "run 2" is void
    And "three-samples" is violated

  Scenario Outline: 8.11: An ambient sample came right after a stack sample
    When the start of collection of ambient sample "upwind" is <value>
    Then "ambient-after-stack" is <outcome>

    Examples:
      | value               | outcome            |
      | 2026-05-05 11:34:01 | met                |
      | 2026-05-05 12:35    | met                |
      | 2026-05-05 11:34    | left to a reviewer |
      | 2026-05-05 12:36    | left to a reviewer |
      | not recorded        | missing            |

  Scenario: 8.11: A reviewer may reject a late ambient sample
    Given ambient sample "upwind" is moved 2 h later
    When a reviewer rejects "ambient-after-stack"
    Then the verdict is invalid

  Scenario: 8.11: An extra ambient sample is no fault
    Given ambient sample "upwind" is copied as "before"
    When ambient sample "before" is moved 4 h earlier
    Then the verdict is valid

  Scenario Outline: 8.11.1: Each ambient sample was taken upwind
    When the tester <says> that it was taken near the processor, upwind of it, the dispensers and the vents
    Then "ambient-upwind" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.11.2: Each ambient sample was taken at least 8 ft up
    When the probe height is <value>
    Then "ambient-height" is <outcome>

    Examples:
      | value        | outcome  |
      | 8 ft         | met      |
      | 7.9 ft       | violated |
      | not recorded | missing  |
