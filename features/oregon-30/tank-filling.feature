Feature: Filling a station's tank
  The vapor that returns to the truck is set against the vapor that leaves the vents.

  Background:
    Given the passing example

  Scenario: 3.4.3: The efficiency is the vapor returned over all the vapor displaced
    Then the standard volume discharged of vent "regular" is 24.2308 scf
    And the standard volume returned of loading "drop 1" is 567.339 scf
    And the hydrocarbon vented of loading "drop 1" is 10.6766 scf
    And the control efficiency is 95.7115 %
    And the verdict is accepted

  Scenario: 3.1.2: Nothing is asked about an incinerator
    Then "burn-cycles" is not applicable
    And the dilution factor is left out
    And the tester is asked for nothing

  Scenario: 3.4.3: Several deliveries give the plain mean, once a reviewer accepts the poor one
    Given loading "drop 1" is copied as "drop 2"
    And loading "drop 2" is moved 2 h later
    And the volume discharged of vent "regular" of loading "drop 2" is 96.0 ft3
    When a reviewer accepts "readings-not-copied"
    And a reviewer accepts "vent-volume-supported"
    And a reviewer accepts "mean-hides-no-delivery"
    Then the efficiency of loading "drop 2" is 87.2997 %
    And the control efficiency is 91.5056 %
    And the verdict is accepted

  Scenario: 3.2.1: Listing no vents is not perfect control
    When there are no vents of loading "drop 1"
    Then "every-vent-measured" is violated
    And the control efficiency is withheld

  Scenario Outline: Cross-check: A processing unit has a vent of its own
    Given the kind is secondary
    When the number of vents is <vents>
    Then "system-vents" is <outcome>

    Examples:
      | vents | outcome            |
      | 2     | met                |
      | 1     | left to a reviewer |

  Scenario Outline: 3.3.13: A secondary system is watched until it is back to normal
    Given the kind is secondary
    When the time to return to normal is <time>
    Then "follow-up-length" is <outcome>

    Examples:
      | time           | outcome  |
      | 62 min         | met      |
      | not applicable | met      |
      | 67 min         | violated |
      | not recorded   | missing  |

  Scenario Outline: 2.0: A deviation needs permission in advance
    Given the recording delay is 40 s
    When an approval of "recording-began" is dated <date>
    Then the verdict is <verdict>

    Examples:
      | date       | verdict  |
      | 2026-05-01 | accepted |
      | 2026-05-13 | invalid  |

  Scenario: 2.0: No approval covers deviations at large
    Given the tester denies that nothing departed from the method without DEQ's written permission beforehand
    When an approval of "no-deviations" is dated 2026-05-01
    Then the verdict is invalid

  Scenario: 3.2.6: DEQ may approve another sort of analyzer
    Given the detector of every analyzer is other
    When an approval of "analyzer-detector" is dated 2026-04-01
    Then "analyzer-detector" is waived
    And the verdict is accepted

  Scenario: 6.4: A calibration a week after the test holds up the verdict
    When the date of calibration after the test of analyzer "A-1" is 2026-05-19
    Then the verdict is incomplete

  Scenario: 6.4: A reviewer may accept a calibration a week after the test
    Given the date of calibration after the test of analyzer "A-1" is 2026-05-19
    When a reviewer accepts "analyzers-calibrated-after" for analyzer "A-1"
    Then the verdict is accepted

  Scenario: 6.4: Each day with a delivery needs its spans
    Given loading "drop 1" is copied as "drop 2"
    When loading "drop 2" is moved 2 days later
    Then "analyzer-spans" is violated

  Scenario: 6.4: An idle day between deliveries needs no spans
    Given loading "drop 1" is copied as "drop 2"
    And loading "drop 2" is moved 2 days later
    When the zero and span checks of every analyzer also include:
      | time             | gases          |
      | 2026-05-14 08:20 | zero, 30%, 70% |
      | 2026-05-14 13:30 | zero, 30%, 70% |
    Then "analyzer-spans" is met

  Scenario: 6.4: A check that the report does not show is not taken as skipped
    When the last check of analyzer "A-1" is left out
    Then "analyzer-spans" is left to a reviewer

  Scenario Outline: Cross-check: No cylinder held more than its original pressure
    When the <pressure> is <value>
    Then "cylinders-not-fuller" is <outcome>

    Examples:
      | pressure                                               | value   | outcome            |
      | pressure after the test of calibration cylinder "C-30" | 220 psi | met                |
      | pressure when last used of the reference cylinder      | 165 psi | met                |
      | pressure after the test of calibration cylinder "C-30" | 221 psi | left to a reviewer |
      | pressure when last used of the reference cylinder      | 166 psi | left to a reviewer |

  Scenario: Cross-check: An empty list of loadings is no second test
    When the sort of test is incinerator
    And there are no loadings
    Then "one-sort-of-test" is met
