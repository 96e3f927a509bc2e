Feature: The points that were tested

  Scenario Outline: 8.1.3: The data fit the declared control device
    Given <example>
    When the control device is <declared>
    Then "device-declared" is <outcome>

    Examples:
      | example                 | declared     | outcome  |
      | the passing example     | none         | met      |
      | the passing example     | not recorded | missing  |
      | the processor example   | processor    | met      |
      | the processor example   | none         | violated |
      | the processor example   | incinerator  | violated |
      | the incinerator example | incinerator  | met      |
      | the incinerator example | none         | violated |
      | the incinerator example | processor    | violated |

  Scenario: 8.1.3: A declared incinerator without data adds no silent zero
    Given the passing example
    And provisional results are asked for
    When the control device is incinerator
    And the tester attests that the control device was tested together with the vents
    Then the verdict is incomplete
    And the emission factor is withheld
    And the tester is asked for the intervals
    And the tester is asked for the visible emissions

  Scenario Outline: 5.1: The processor's exhaust was metered
    Given the processor example
    When <change>
    Then "processor-metered" is <outcome>

    Examples:
      | change                               | outcome        |
      | the control device is processor      | met            |
      | vent "processor exhaust" is left out | missing        |
      | the vents are not recorded           | missing        |
      | the control device is none           | not applicable |

  Scenario Outline: 5.1: The control device was tested together with the vents
    Given the passing example
    And the control device is processor
    When the tester <says> that the control device was tested together with the vents
    Then "device-tested" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 8.1.3: With no control device, there is none to test
    Given the passing example
    Then "device-tested" is not applicable

  Scenario: 8.1.3: The agency may excuse testing the processor
    Given the passing example
    And the control device is processor
    And the tester denies that the control device was tested together with the vents
    When an approval of "device-tested" is dated 2026-05-01
    Then the verdict is accepted
    And the emission factor is 0.049758 lb/kgal

  Scenario: 8.1.2.4: An incinerator excused from testing is still watched for smoke
    Given the incinerator example
    And the intervals are not recorded
    And the tester denies that the control device was tested together with the vents
    When the duration of the first observation is 4 min
    Then "contemporaneous" is not applicable
    And the verdict is precluded

  Scenario Outline: 5.1: Every tank vent was metered
    Given the passing example
    When the number of tank vents is <value>
    Then "every-vent-metered" is <outcome>

    Examples:
      | value        | outcome            |
      | 1            | met                |
      | 2            | left to a reviewer |
      | not recorded | missing            |

  Scenario: 8.1.3: The agency may excuse testing the vents
    Given the incinerator example
    And there are no vents
    When an approval of "every-vent-metered" is dated 2026-05-01
    Then the emission factor is 0.012624 lb/kgal
    And "something-measured" is met

  Scenario Outline: 11.6: No approval turns no data into no emission
    Given the passing example
    And an approval of "every-vent-metered" is dated 2026-05-01
    When <change>
    Then "something-measured" is missing
    And the emission factor is withheld

    Examples:
      | change                     |
      | there are no vents         |
      | the vents are not recorded |

  Scenario Outline: 8.1.2: A vent sleeve was used where the agency ordered it
    Given the passing example
    And the tester attests that the agency ordered the vent sleeve method
    When <change>
    Then "vent-sleeve" is <outcome>

    Examples:
      | change                                                           | outcome        |
      | the source of the vent is vent sleeve                            | met            |
      | the source of the vent is tank vent                              | violated       |
      | the source of the vent is processor                              | violated       |
      | the number of tank vents is not recorded                         | missing        |
      | the tester denies that the agency ordered the vent sleeve method | not applicable |

  Scenario Outline: Cross-check: A sleeve replaced a meter only where the agency ordered it
    Given the passing example
    And the source of the vent is vent sleeve
    When the tester <says> that the agency ordered the vent sleeve method
    Then "sleeve-ordered" is <outcome>

    Examples:
      | says         | outcome            |
      | attests      | met                |
      | denies       | left to a reviewer |
      | does not say | missing            |

  Scenario Outline: Cross-check: Only a sleeve needs to have been ordered
    Given the passing example
    When the source of the vent is <value>
    Then "sleeve-ordered" is <outcome>

    Examples:
      | value     | outcome        |
      | tank vent | not applicable |
      | processor | not applicable |

  Scenario Outline: 8.1.3(2): The vapor return line concerns only its own result
    Given the processor example
    When the tester <says> that temperature and pressure were recorded each minute at couplers of the line's diameter
    Then "return-line-recorded" is <outcome>
    And the vapor returned to the cargo tank is <volume>
    And the emission factor is released

    Examples:
      | says         | outcome  | volume   |
      | attests      | met      | released |
      | denies       | violated | withheld |
      | does not say | missing  | withheld |
