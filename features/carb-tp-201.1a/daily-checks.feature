Feature: Checks before and after the test
  The test runs from 10:00 to 11:08 on 2026-05-12.

  Background:
    Given the passing example

  Scenario Outline: 6.3: Each pressure gauge is checked on the day, before and after the test
    Given the time of the first check of pressure gauge "PG-1" is 2026-05-<before>
    When the time of the last check of pressure gauge "PG-1" is 2026-05-<after>
    Then "gauge-checks" is <outcome>

    Examples:
      | before   | after    | outcome            |
      | 12 10:00 | 12 11:08 | met                |
      | 12 00:00 | 12 23:59 | met                |
      | 12 10:01 | 12 11:08 | missing            |
      | 12 10:00 | 12 11:07 | missing            |
      | 11 10:00 | 12 11:08 | left to a reviewer |
      | 11 09:59 | 12 11:08 | violated           |
      | 12 10:00 | 13 11:08 | left to a reviewer |
      | 12 10:00 | 13 11:09 | violated           |

  Scenario Outline: 6.3: Near midnight, the pressure gauge may be checked on another day
    Given the whole test is moved <shift>
    And the time of the first check of pressure gauge "PG-1" is 2026-05-<before>
    When the time of the last check of pressure gauge "PG-1" is 2026-05-<after>
    Then "gauge-checks" is <outcome>

    Examples:
      | shift       | before   | after    | outcome            |
      | 9 h earlier | 11 19:00 | 12 03:00 | met                |
      | 9 h earlier | 11 18:59 | 12 03:00 | left to a reviewer |
      | 12 h later  | 12 21:00 | 13 05:08 | met                |
      | 12 h later  | 12 21:00 | 13 05:09 | left to a reviewer |

  Scenario Outline: 6.3: A check of the pressure gauge that the agency excused beforehand is not asked for
    Given an approval of "gauge-checks" is dated <date>
    When the <which> check of pressure gauge "PG-1" is left out
    Then "gauge-checks" is <outcome>
    And the verdict is <verdict>

    Examples:
      | date       | which | outcome  | verdict  |
      | 2026-05-01 | first | waived   | accepted |
      | 2026-05-01 | last  | waived   | accepted |
      | 2026-05-13 | first | violated | invalid  |
      | 2026-05-13 | last  | violated | invalid  |

  Scenario Outline: 6.4: Each thermometer is checked on the day, before and after the test
    Given the time of the first check of thermometer "TC-1" is 2026-05-<before>
    When the time of the last check of thermometer "TC-1" is 2026-05-<after>
    Then "thermometer-checks" is <outcome>

    Examples:
      | before   | after    | outcome            |
      | 12 10:00 | 12 11:08 | met                |
      | 12 00:00 | 12 23:59 | met                |
      | 12 10:01 | 12 11:08 | missing            |
      | 12 10:00 | 12 11:07 | missing            |
      | 11 10:00 | 12 11:08 | left to a reviewer |
      | 11 09:59 | 12 11:08 | violated           |
      | 12 10:00 | 13 11:08 | left to a reviewer |
      | 12 10:00 | 13 11:09 | violated           |

  Scenario Outline: 6.4: Near midnight, the thermometer may be checked on another day
    Given the whole test is moved <shift>
    And the time of the first check of thermometer "TC-1" is 2026-05-<before>
    When the time of the last check of thermometer "TC-1" is 2026-05-<after>
    Then "thermometer-checks" is <outcome>

    Examples:
      | shift       | before   | after    | outcome            |
      | 9 h earlier | 11 19:00 | 12 03:00 | met                |
      | 9 h earlier | 11 18:59 | 12 03:00 | left to a reviewer |
      | 12 h later  | 12 21:00 | 13 05:08 | met                |
      | 12 h later  | 12 21:00 | 13 05:09 | left to a reviewer |

  Scenario Outline: 6.4: A check of the thermometer that the agency excused beforehand is not asked for
    Given an approval of "thermometer-checks" is dated <date>
    When the <which> check of thermometer "TC-1" is left out
    Then "thermometer-checks" is <outcome>
    And the verdict is <verdict>

    Examples:
      | date       | which | outcome  | verdict  |
      | 2026-05-01 | first | waived   | accepted |
      | 2026-05-01 | last  | waived   | accepted |
      | 2026-05-13 | first | violated | invalid  |
      | 2026-05-13 | last  | violated | invalid  |

  Scenario Outline: 6.1: Each analyzer is checked on the day, before and after the test
    Given the time of the first check of analyzer "HC-1" is 2026-05-<before>
    When the time of the last check of analyzer "HC-1" is 2026-05-<after>
    Then "analyzer-checks" is <outcome>

    Examples:
      | before   | after    | outcome            |
      | 12 10:00 | 12 11:08 | met                |
      | 12 00:00 | 12 23:59 | met                |
      | 12 10:01 | 12 11:08 | missing            |
      | 12 10:00 | 12 11:07 | missing            |
      | 11 10:00 | 12 11:08 | left to a reviewer |
      | 11 09:59 | 12 11:08 | violated           |
      | 12 10:00 | 13 11:08 | left to a reviewer |
      | 12 10:00 | 13 11:09 | violated           |

  Scenario Outline: 6.1: Near midnight, the analyzer may be checked on another day
    Given the whole test is moved <shift>
    And the time of the first check of analyzer "HC-1" is 2026-05-<before>
    When the time of the last check of analyzer "HC-1" is 2026-05-<after>
    Then "analyzer-checks" is <outcome>

    Examples:
      | shift       | before   | after    | outcome            |
      | 9 h earlier | 11 19:00 | 12 03:00 | met                |
      | 9 h earlier | 11 18:59 | 12 03:00 | left to a reviewer |
      | 12 h later  | 12 21:00 | 13 05:08 | met                |
      | 12 h later  | 12 21:00 | 13 05:09 | left to a reviewer |

  Scenario Outline: 6.1: A check of the analyzer that the agency excused beforehand is not asked for
    Given an approval of "analyzer-checks" is dated <date>
    When the <which> check of analyzer "HC-1" is left out
    Then "analyzer-checks" is <outcome>
    And the verdict is <verdict>

    Examples:
      | date       | which | outcome  | verdict  |
      | 2026-05-01 | first | waived   | accepted |
      | 2026-05-01 | last  | waived   | accepted |
      | 2026-05-13 | first | violated | invalid  |
      | 2026-05-13 | last  | violated | invalid  |
