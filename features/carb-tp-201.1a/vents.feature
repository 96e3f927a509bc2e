Feature: The readings at a vent
  The transfer runs from 10:00 to 10:08, and the readings until 11:08.

  Background:
    Given the passing example

  Scenario Outline: 5.1: Each vent's instruments have calibration records
    When <change>
    Then "vent-instruments" is <outcome>

    Examples:
      | change                                  | outcome |
      | the meter of the vent is VM-1           | met     |
      | the meter of the vent is X-1            | missing |
      | the meter of the vent is A-1            | missing |
      | the analyzer of the vent is X-1         | missing |
      | the analyzer of the vent is "HC-1, X-1" | missing |
      | the pressure gauge of the vent is X-1   | missing |
      | the thermometer of the vent is X-1      | missing |
      | the measured gas is co2                 | missing |
      | the meter of the vent is not recorded   | missing |

  Scenario Outline: 5.1: Each vent had a meter of its own
    When <change>
    Then "own-meter" is <outcome>

    Examples:
      | change                                      | outcome  |
      | the meter of the vent is VM-1               | met      |
      | vent "tank vent" is copied as "second vent" | violated |
      | the meter of the vent is not recorded       | missing  |

  Scenario Outline: 5.4: Each vent's concentrations are as propane
    When the calibration gas of the vent is <value>
    Then "vent-as-propane" is <outcome>

    Examples:
      | value        | outcome  |
      | propane      | met      |
      | butane       | violated |
      | not recorded | missing  |

  Scenario Outline: 5.4: Samples from inside the system were not destroyed
    When the detector is <value>
    Then "vent-detector" is <outcome>

    Examples:
      | value        | outcome  |
      | ndir         | met      |
      | fid          | violated |
      | not recorded | missing  |

  Scenario Outline: 5.4: A flame destroys the sample, so it is allowed only outside the system
    Given the detector is fid
    When the source of the vent is <value>
    Then "vent-detector" is <outcome>

    Examples:
      | value       | outcome        |
      | tank vent   | violated       |
      | vent sleeve | not applicable |
      | processor   | not applicable |

  Scenario Outline: 5.4: Samples from inside the system were returned to it
    When the tester <says> that the whole sample was returned unaltered
    Then "vent-sample-returned" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 8.1.1(9): The readings' times never go backwards
    When <change>
    Then "readings-in-order" is <outcome>

    Examples:
      | change                                          | outcome  |
      | the last reading is copied                      | met      |
      | the reading of 10:02:15 was taken at 10:02:00   | met      |
      | the reading of 10:02:15 was taken at 10:01:59.9 | violated |
      | the reading of 10:02:15 was taken at 12:02:15   | violated |
      | the vent has no readings                        | missing  |

  Scenario: 8.1.1(9): Time going backwards gives no number at all
    Given provisional results are asked for
    When the reading of 10:02:15 was taken at 10:01:59
    Then "readings-in-order" is violated
    And the reason mentions "10:01:59"
    And the emission factor is withheld

  Scenario Outline: 8.1.1(7): The readings span the whole transfer
    When <change>
    Then "readings-span-transfer" is <outcome>

    Examples:
      | change                              | outcome            |
      | the transfer began at 09:59:58.5    | met                |
      | only the first 31 readings are kept | met                |
      | the transfer began at 09:59:58.4    | violated           |
      | only the first 30 readings are kept | violated           |
      | the first 5 readings were lost      | violated           |
      | the first reading is left out       | left to a reviewer |
      | the first 4 readings were lost      | left to a reviewer |
      | the vent has no readings            | missing            |

  Scenario Outline: 8.1.1(7): The meter was read at the start and the end of the test
    When <change>
    Then "readings-in-test" is <outcome>

    Examples:
      | change                             | outcome |
      | only the first 2 readings are kept | met     |
      | there are no readings              | missing |
      | only the first 1 readings are kept | missing |
      | the delivery is moved 24 h later   | missing |

  Scenario Outline: 8.1.1(9): The meter was read every 15 seconds during the transfer
    When <change>
    Then "transfer-interval" is <outcome>

    Examples:
      | change                                          | outcome            |
      | the reading of 10:02:15 was taken at 10:02:16.5 | met                |
      | the transfer ended at 10:08:17                  | met                |
      | the reading of 10:02:15 was taken at 10:02:16.6 | a note             |
      | the reading of 10:05:15 was lost                | a note             |
      | the transfer ended at 10:08:50                  | left to a reviewer |
      | the transfer ended at 10:08:50.1                | violated           |
      | the vent has no readings                        | missing            |

  Scenario Outline: 8.1.1(9): A meter that was read too seldom throughout breaks the procedure
    Given the transfer began at 10:00:00
    And the transfer ended at 10:02:00
    When the readings are:
      | time                | meter total (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 10:00:00 | 840.00            | 30                            | 70               | 1                |
      | 2026-05-12 10:00:20 | 840.20            | 31                            | 70               | 1                |
      | 2026-05-12 10:00:40 | 840.40            | 32                            | 70               | 1                |
      | 2026-05-12 10:01:00 | 840.60            | 33                            | 70               | 1                |
      | 2026-05-12 10:01:20 | 840.80            | 34                            | 70               | 1                |
      | 2026-05-12 <sixth>  | 841.00            | 35                            | 70               | 1                |
      | 2026-05-12 10:02:00 | 841.20            | 36                            | 70               | 1                |
    Then "transfer-interval" is <outcome>

    Examples:
      | sixth    | outcome            |
      | 10:01:40 | left to a reviewer |
      | 10:01:41 | violated           |

  Scenario Outline: 8.1.1(12): Readings were taken every 5 minutes after the transfer
    When <change>
    Then "after-interval" is <outcome>

    Examples:
      | change                                      | outcome  |
      | the reading of 10:18 was taken at 10:18:30  | met      |
      | the reading of 10:00 was taken at 09:50     | met      |
      | the reading of 10:18 was taken at 10:18:31  | a note   |
      | the reading of 10:18 was lost               | a note   |
      | two readings in a row were lost after 10:13 | violated |
      | the vent has no readings                    | missing  |

  Scenario Outline: 8.1.1(12): Readings go on for an hour after the transfer, or until conditions returned
    Given the reading of 11:08 was taken at <last>
    When the tester <says> that pressure, concentration and flows were back as before when recording stopped
    Then "hour-after" is <outcome>

    Examples:
      | last     | says         | outcome            |
      | 11:07:00 | denies       | met                |
      | 11:06:59 | attests      | met                |
      | 11:06:59 | does not say | missing            |
      | 11:03:00 | denies       | left to a reviewer |

  Scenario: 8.1.1(12): Stopping well short of the hour, before conditions returned, breaks the procedure
    Given the tester denies that pressure, concentration and flows were back as before when recording stopped
    And the last reading is left out
    When the reading of 11:03 was taken at 11:02:59
    Then "hour-after" is violated

  Scenario: 8.1.1(9): Sound readings are all readable
    Then "readings-readable" is met

  Scenario: 8.1.1(9): One unreadable figure is passed over
    When the hydrocarbon concentration at 10h04 read -9999 %
    Then "readings-readable" is violated
    And "transfer-interval" is a note
    And the emission factor is 0.0498 lb/kgal

  Scenario Outline: 8.1.1(9): Many unreadable figures are asked for
    Given the hydrocarbon concentration at 10h03 read -9999 %
    And the hydrocarbon concentration at 10h04 read -9999 %
    When the hydrocarbon concentration at 10h05 read <third>
    Then "readings-readable" is <outcome>
    And the verdict is <verdict>

    Examples:
      | third   | outcome        | verdict    |
      | 34.19 % | violated       | accepted   |
      | -9999 % | not applicable | incomplete |

  Scenario Outline: 8.1.1(7): The first and last readings of the test cannot be passed over
    When the hydrocarbon concentration at <time> read -9999 %
    Then "readings-readable" is not applicable
    And the verdict is incomplete

    Examples:
      | time  |
      | 10h00 |
      | 11h08 |
