Feature: One instrument or cylinder across the tests
  The cylinder went into service on 2 February. It was used on 7 and 8 April, and again on 5 and 6 May.

  Background:
    Given the passing example
    And the cylinder served a second TP-201.2 test on 7 April

  Scenario: 9.2: A later assay is no conflict
    Then "one-calibration-history" is met
    And "one-service-history" is met
    And "not-used-after-service" is met

  Scenario Outline: Cross-check: Two latest calibrations for one day go to a reviewer
    When <change>
    Then "one-calibration-history" is <outcome>

    Examples:
      | change                                                    | outcome            |
      | in May the cylinder's assay date was 2026-04-07           | met                |
      | in May the cylinder's assay date was 2026-04-06           | left to a reviewer |
      | in the TP-201.2F test, the calibration date is 2026-03-17 | left to a reviewer |

  Scenario: Cross-check: Two rows of one record may cite one calibration
    When in the TP-201.2 test, instrument "pressure gauge" is copied as "spare gauge"
    Then "one-calibration-history" is met

  Scenario: Cross-check: Two rows of one record with one serial number are compared too
    Given in the TP-201.2 test, instrument "pressure gauge" is copied as "spare gauge"
    When in the TP-201.2 test, the calibration date of instrument "spare gauge" is 2026-04-20
    Then "one-calibration-history" is left to a reviewer

  Scenario Outline: 9.2: A cylinder that one test retired cannot serve a later one
    When in April the cylinder's date taken out of service was <date>
    Then "not-used-after-service" is <outcome>
    And the reason mentions "CC-0412"

    Examples:
      | date       | outcome  |
      | 2026-05-06 | met      |
      | 2026-05-05 | violated |

  Scenario Outline: 9.2: Unless it was put back in service
    Given in April the cylinder's date taken out of service was 2026-04-20
    When in May the cylinder's date put in service was <date>
    Then "not-used-after-service" is <outcome>
    And "one-service-history" is <outcome>

    Examples:
      | date       | outcome  |
      | 2026-04-20 | met      |
      | 2026-04-19 | violated |

  Scenario Outline: 9.2: A new period of service starts only after the last use in the old one
    When in May the cylinder's date put in service was <date>
    Then "one-service-history" is <outcome>

    Examples:
      | date       | outcome  |
      | 2026-04-08 | met      |
      | 2026-04-07 | violated |

  Scenario Outline: 9.2: One period of service has one end
    Given in April the cylinder's date taken out of service was 2026-06-01
    When in May the cylinder's date put in service was <began>
    And in May the cylinder's date taken out of service was <ended>
    Then "one-service-history" is <outcome>

    Examples:
      | began      | ended      | outcome  |
      | 2026-02-02 | 2026-06-01 | met      |
      | 2026-02-02 | 2026-06-02 | violated |
      | 2026-06-01 | 2026-07-01 | met      |

  Scenario Outline: 9.2: Service begins before use
    When in May the cylinder's date put in service was <date>
    Then "in-service-before-use" is <outcome>

    Examples:
      | date       | outcome  |
      | 2026-05-05 | met      |
      | 2026-05-06 | violated |

  Scenario Outline: 9.2: A different serial number is a different cylinder
    Given in April the cylinder's date taken out of service was 2026-04-20
    When in April the cylinder's serial number was <serial>
    Then "not-used-after-service" is met

    Examples:
      | serial  |
      | CC-0411 |
      | CC-0413 |

  Scenario: 9.2: Histories cannot be compared without every record
    When the linked record of test "april" is not recorded
    Then "in-service-before-use" is missing
    And "not-used-after-service" is missing
    And "one-service-history" is missing
    And "one-calibration-history" is missing
