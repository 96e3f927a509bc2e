Feature: Filling trucks at a bulk plant
  The vapor that leaves the vents is taken from the vapor that returns to the storage tank.

  Background:
    Given the passing example

  Scenario: 5.5.3: The result is the plain mean of the loadings, whatever their volumes
    Then the standard volume returned of loading "load 1" is 325.763 scf
    And the hydrocarbon vented of loading "load 1" is 9.39629 scf
    And the efficiency of loading "load 1" is 91.9878 %
    And the efficiency of loading "load 2" is 95.4525 %
    And the control efficiency is 93.7201 %
    And the verdict is accepted

  Scenario: 1.1: One poor loading is pointed out, and the mean decides
    Given a reviewer accepts "vent-volume-supported"
    When the volume discharged of loading "load 1" is 45 ft3
    Then the efficiency of loading "load 1" is 88.3694 %
    And "each-loading-efficient" is violated for loading "load 1"
    And the verdict is accepted

  Scenario Outline: 1.1: A loading of exactly 90 percent is not pointed out
    Given a reviewer accepts "vent-volume-supported"
    And the barometric pressure is 29.92 inHg
    And the volume of gasoline of every loading is 3000 gal
    And the final gauge pressure of every loading is 0 inHg
    And the average temperature of the vapor return of every loading is 68 °F
    And the average hydrocarbon concentration of the vapor return of every loading is 40 %
    And the average temperature of every vent of every loading is 68 °F
    And the average hydrocarbon concentration of every vent of every loading is 40 %
    When the volume discharged of loading "load 1" is <volume>
    Then "each-loading-efficient" is <outcome>

    Examples:
      | volume    | outcome  |
      | 40.11 ft3 | met      |
      | 40.12 ft3 | violated |

  Scenario: 1.1: A single loading has nothing to be compared with
    When loading "load 2" is left out
    Then "each-loading-efficient" is not applicable

  Scenario: 4.4.6: A spoiled loading is not dropped from the mean
    When the leak check failed in loading "load 1"
    Then "leak-check" is violated
    And the verdict is invalid
    And the control efficiency is withheld
    And "each-loading-efficient" is withheld

  Scenario: 4.4.6: Each loading's leak check is attested
    Then "leak-check" is met

  Scenario: 4.4.6: The leak checks are asked for with the loadings
    When the loadings are not recorded
    Then "leak-check" is missing

  Scenario Outline: 4.2.2: A loading that the report does not show is asked for
    When the number of loadings that DEQ set is <number>
    Then "number-of-loadings" is <outcome>

    Examples:
      | number       | outcome |
      | 1            | met     |
      | 2            | met     |
      | 3            | missing |
      | not recorded | missing |

  Scenario Outline: 5.5.3: No loadings, or no vents, is never a pass
    When <change>
    Then the verdict is <verdict>

    Examples:
      | change                                 | verdict    |
      | there are no loadings                  | incomplete |
      | there are no vents of loading "load 1" | invalid    |
      | the sort of test is not recorded       | incomplete |

  Scenario Outline: 4.5.3: With no hydrocarbon returned there is no efficiency
    When the average hydrocarbon concentration of the vapor return of loading "load 1" is <average>
    Then "vapor-returned" is <outcome>

    Examples:
      | average      | outcome  |
      | 0.1 %        | met      |
      | 0 %          | violated |
      | not recorded | missing  |

  Scenario Outline: 4.1: The record says which way the gasoline went
    When the sort of test is <sort>
    Then "sort-of-test" is <outcome>

    Examples:
      | sort                  | outcome |
      | delivery_tank_loading | met     |
      | not recorded          | missing |

  Scenario Outline: 4.4.9: The 15-second mark is met within a tenth
    When the recording delay of loading "load 1" is <delay>
    Then "recording-began" is <outcome>

    Examples:
      | delay        | outcome            |
      | 0 s          | met                |
      | 16.5 s       | met                |
      | 16.6 s       | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: 4.4.9: Sixty seconds are met within a tenth
    When the longest interval between recordings of loading "load 1" is <interval>
    Then "recording-interval" is <outcome>

    Examples:
      | interval     | outcome            |
      | continuous   | met                |
      | 66 s         | met                |
      | 67 s         | left to a reviewer |
      | 90 s         | left to a reviewer |
      | 91 s         | violated           |
      | not recorded | missing            |

  Scenario Outline: 4.4.12: The readings run until the system is back to normal, sooner or later
    Given the last reading of loading "load 1" is left out
    When the time to return to normal of loading "load 1" is <time>
    Then "follow-up-length" is <outcome>

    Examples:
      | time           | outcome  |
      | 40 min         | met      |
      | 75 min         | violated |
      | not recorded   | violated |
      | not applicable | violated |

  Scenario Outline: Cross-check: A processing unit has a vent of its own
    Given the kind is secondary
    When the number of vents is <vents>
    Then "system-vents" is <outcome>

    Examples:
      | vents | outcome            |
      | 2     | met                |
      | 1     | left to a reviewer |

  Scenario Outline: 4.5.2: The truck's own pressure counts if it is given
    Given the record names the limits "oregon-loading-leaks"
    When the highest pressure in the truck of loading "load 1" is <pressure>
    Then "oregon-truck-pressure" is <outcome>

    Examples:
      | pressure | outcome  |
      | 18 inH2O | met      |
      | 4500 Pa  | met      |
      | 24 inH2O | violated |

  Scenario: 6.4: A second day needs its own spans, and the 30 days still count from the first
    Given the calibration date of every gas meter is 2026-05-10
    When loading "load 2" is moved 1 day later
    Then "meters-calibrated" is met
    And "spanned-before" is violated
    And "spanned-after" is violated

  Scenario Outline: 6.4: A check that the report does not show is not taken as skipped
    When the <which> check of analyzer "A-11" is left out
    Then "<rule>" is left to a reviewer

    Examples:
      | which | rule           |
      | first | spanned-before |
      | last  | spanned-after  |
