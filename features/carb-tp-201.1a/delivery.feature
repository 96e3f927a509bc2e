Feature: The site, the delivery and its leaks

  Background:
    Given the passing example

  Scenario Outline: 1: The test is of a Phase I system at a dispensing facility
    When the tester <says> that the test is of a Phase I system at a dispensing facility
    Then "phase-one-system" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 1: Another kind of system is outside the procedure
    When the tester denies that the test is of a Phase I system at a dispensing facility
    Then the verdict is not applicable

  Scenario Outline: 3.1: A leak above the lower explosive limit precludes the test
    When the dome hatch read <reading>
    Then "vapor-leak" is <outcome>
    And the verdict is <verdict>
    And the emission factor is <factor>

    Examples:
      | reading      | outcome  | verdict    | factor   |
      | 100 %LEL     | met      | accepted   | released |
      | 100.1 %LEL   | violated | precluded  | withheld |
      | 2.1 %        | met      | accepted   | released |
      | 21001 ppm    | violated | precluded  | withheld |
      | -1 %LEL      | met      | accepted   | released |
      | not recorded | missing  | incomplete | withheld |

  Scenario Outline: 3.1: A detector driven over its range shows a leak
    When <change>
    Then "leak-over-range" is <outcome>
    And the verdict is <verdict>

    Examples:
      | change                           | outcome  | verdict    |
      | the dome hatch read 20 %LEL      | met      | accepted   |
      | the dome hatch read over range   | violated | precluded  |
      | the leak checks are not recorded | missing  | incomplete |

  Scenario: 3.1: No approval lifts a preclusion
    Given an approval of "vapor-leak" is dated 2026-05-01
    When the dome hatch read 140 %LEL
    Then the verdict is precluded

  Scenario Outline: 3.1: Leaks were measured at 1 inch
    When the probe distance is <value>
    Then "leak-check-distance" is <outcome>

    Examples:
      | value        | outcome  |
      | 1 in         | met      |
      | 1.1 in       | violated |
      | not recorded | missing  |

  Scenario Outline: 3.1: The leak detector meets EPA Method 21 or TP-204.3
    When the tester <says> that it meets EPA Method 21 or TP-204.3 and was used by Method 21
    Then "leak-detector" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.2: The cargo tank meets its daily performance standards
    When the tester <says> that it meets the daily performance standards of CP-204
    Then "cargo-tank" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 3.2: A cargo tank that misses its standards precludes the test
    When the tester denies that it meets the daily performance standards of CP-204
    Then the verdict is precluded

  Scenario Outline: 8.1.1(6): Leaks were checked before and during the transfer
    When <change>
    Then "leak-check-stages" is <outcome>

    Examples:
      | change                                            | outcome |
      | the last leak check is left out                   | met     |
      | there are no leak checks                          | missing |
      | the stage of every leak check is before           | missing |
      | the stage of every leak check is during           | missing |
      | the stage of the first leak check is not recorded | missing |

  Scenario Outline: 8.1.1(6): A stage that the agency excused beforehand is not asked for
    Given an approval of "leak-check-stages" is dated <date>
    When the <which> leak check is left out
    Then "leak-check-stages" is <outcome>

    Examples:
      | date       | which | outcome  |
      | 2026-05-01 | last  | met      |
      | 2026-05-01 | first | waived   |
      | 2026-05-13 | first | violated |

  Scenario: 8.1.1(6): An approval of another rule excuses nothing here
    Given an approval of "site-location" is dated 2026-05-01
    When the first leak check is left out
    Then "leak-check-stages" is missing

  Scenario Outline: 8.1.1(6): Every hatch, relief valve and vapor connection was checked
    When the tester <says> that every dome hatch, relief valve and vapor return connection was checked
    Then "leak-check-points" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.1: The site is within 100 miles of Sacramento
    When the site's distance from Sacramento is <value>
    Then "site-location" is <outcome>

    Examples:
      | value        | outcome  |
      | 100 mi       | met      |
      | 101 mi       | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1: A distant site may be approved, but only beforehand
    Given the site's distance from Sacramento is 380 mi
    When an approval of "site-location" is dated <date>
    Then the verdict is <verdict>

    Examples:
      | date       | verdict  |
      | 2026-05-01 | accepted |
      | 2026-05-13 | invalid  |

  Scenario Outline: 7.2: The test ran in the specified modes and otherwise as normal
    When the tester <says> that the test ran in the modes that the agency specified, and otherwise as normal
    Then "specified-conditions" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.3: The vapor recovery system was fully operational
    When the tester <says> that the vapor recovery system was fully operational
    Then "system-operational" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 7.3: There was no delivery in the 36 hours before
    When the previous delivery is <value>
    Then "previous-delivery" is <outcome>

    Examples:
      | value            | outcome        |
      | 2026-05-10 22:00 | met            |
      | 2026-05-10 22:01 | violated       |
      | not applicable   | not applicable |
      | not recorded     | missing        |

  Scenario Outline: 7.3: The system settles for 16 hours, or until it is back to normal
    Given the completion time of the set-up is <installed>
    When the tester <says> that the system was back in its normal range before the test
    Then "settling-time" is <outcome>

    Examples:
      | installed        | says         | outcome  |
      | 2026-05-11 18:00 | denies       | met      |
      | 2026-05-11 18:01 | denies       | violated |
      | 2026-05-11 18:01 | does not say | missing  |
      | 2026-05-12 09:59 | attests      | met      |
      | 2026-05-12 10:00 | attests      | violated |

  Scenario Outline: 7.3: Each tank's inventory was in the specified range
    When the inventory before the delivery is <value>
    Then "tank-inventory" is <outcome>

    Examples:
      | value        | outcome  |
      | 3000 gal     | met      |
      | 6000 gal     | met      |
      | 2999 gal     | violated |
      | 6001 gal     | violated |
      | not recorded | missing  |

  Scenario: 7.3: The agency may have specified no inventory
    Given the least inventory specified is not applicable
    And the most inventory specified is not applicable
    When the inventory before the delivery is 100 gal
    Then the verdict is accepted

  Scenario Outline: 8.1.1(4): Each tank could hold what it received
    When the capacity of tank "regular" is <value>
    Then "tank-capacity" is <outcome>

    Examples:
      | value        | outcome  |
      | 7300 gal     | met      |
      | 7299 gal     | violated |
      | not recorded | missing  |

  Scenario Outline: 8.1.1(8): The transfer ends after it starts
    When the end of the delivery is <value>
    Then "delivery-times" is <outcome>

    Examples:
      | value               | outcome  |
      | 2026-05-12 10:00:01 | met      |
      | 2026-05-12 10:00    | violated |
      | not recorded        | missing  |

  Scenario Outline: 5.1(2): The apparatus was installed as prescribed
    When the tester <says> that meters, manifolds and sensors were plumbed as prescribed, with any PV valves refitted
    Then "apparatus" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.1(5): The delivery followed the normal procedure
    When the tester <says> that the cargo tank was connected, unloaded and disconnected by the normal procedure
    Then "normal-delivery" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
