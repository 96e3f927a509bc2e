Feature: Our own checks of a vent's concentrations, temperatures and timing
  The analyzer has a range of 50 percent, and 45 percent is the highest concentration expected.

  Background:
    Given the passing example

  Scenario Outline: Cross-check: The analyzer read vapor while gas flowed
    When the hydrocarbon concentration of every reading is <value>
    Then "vent-concentration" is <outcome>

    Examples:
      | value   | outcome              |
      | 11.25 % | met                  |
      | 11.24 % | a doubt that matters |
      | 0.03 %  | a doubt that matters |

  Scenario Outline: Cross-check: The concentration does not collapse while gas flows out
    When a first minute of <volume> cubic feet, and two more, read <concentrations>
    Then "vent-concentration" is <outcome>

    Examples:
      | volume | concentrations          | outcome            |
      | 1.00   | 40, 28, 28 and 28       | met                |
      | 1.00   | 40, 27.9, 27.9 and 27.9 | left to a reviewer |
      | 1.00   | 40, 0, 40 and 40        | met                |
      | 1.00   | 40, 20, 34 and 34       | met                |
      | 1.00   | 40, 20, 33.9 and 40     | left to a reviewer |
      | 0.50   | 0.5, 0.5, 40 and 40     | met                |
      | 0.51   | 0.5, 0.5, 40 and 40     | left to a reviewer |
      | 1.00   | 1, 1, 40 and 40         | met                |

  Scenario Outline: Cross-check: A processor's exhaust is doubted only where it reads next to nothing
    Given the source of the vent is processor
    When the hydrocarbon concentration of every reading is <value>
    Then "vent-concentration" is <outcome>

    Examples:
      | value   | outcome            |
      | 0.2 %   | met                |
      | 0.199 % | left to a reviewer |

  Scenario Outline: Cross-check: A processor's exhaust may vary more than a tank's vapor
    Given the source of the vent is processor
    When a first minute of 1.00 cubic feet, and two more, read <concentrations>
    Then "vent-concentration" is <outcome>

    Examples:
      | concentrations          | outcome            |
      | 40, 14, 14 and 14       | met                |
      | 40, 13.9, 13.9 and 13.9 | left to a reviewer |

  Scenario Outline: Cross-check: The concentration did not stick while gas flowed
    When the hydrocarbon concentration of every reading is <value>
    Then "analyzer-not-stuck" is <outcome>

    Examples:
      | value   | outcome              |
      | 22.13 % | a doubt that matters |
      | 36 %    | a doubt that matters |
      | 0.9 %   | met                  |

  Scenario Outline: Cross-check: A level concentration near the highest expected is no fault
    When the vent reads <level> for <time>
    Then "analyzer-not-stuck" is <outcome>

    Examples:
      | level  | time        | outcome            |
      | 27 %   | 2 minutes   | met                |
      | 26.9 % | 2 minutes   | left to a reviewer |
      | 26.9 % | 105 seconds | met                |

  Scenario Outline: Cross-check: Two analyzers have the same readings
    Given vent "tank vent" is copied as "second"
    And the analyzer of vent "second" is <analyzer>
    When the hydrocarbon concentration of reading 5 of vent "second" is <value>
    Then "concentrations-copied" is <outcome>

    Examples:
      | analyzer | value   | outcome            |
      | HC-2     | 22.13 % | left to a reviewer |
      | HC-2     | 22.14 % | met                |
      | HC-1     | 22.13 % | met                |

  Scenario Outline: Cross-check: Each vent's temperature is near that of the air
    When the temperature of every reading is <value>
    Then "vent-temperature" is <outcome>

    Examples:
      | value    | outcome              |
      | 20 °F    | met                  |
      | 120 °F   | met                  |
      | 19.9 °F  | left to a reviewer   |
      | 120.1 °F | left to a reviewer   |
      | 70 °C    | a doubt that matters |

  Scenario Outline: Cross-check: No time has two readings
    When <change>
    Then "readings-distinct" is <outcome>

    Examples:
      | change                                           | outcome |
      | the reading of 10:02:15 was taken at 10:02:00.05 | met     |
      | the reading of 10:02:15 was taken at 10:01:59.9  | met     |
      | the reading of 10:02:15 was taken at 10:02:00    | a note  |

  Scenario Outline: Cross-check: Readings that stop early bear out that the vent was back to normal
    Given the tester attests that pressure, concentration and flows were back as before when recording stopped
    And the last reading is left out
    And the hydrocarbon concentration of the last reading is 14 %
    When the <quantity> of the last reading is <value>
    Then "flow-had-stopped" is <outcome>

    Examples:
      | quantity                  | value      | outcome              |
      | meter total               | 844.56 ft3 | met                  |
      | meter total               | 844.57 ft3 | a note               |
      | meter total               | 846.00 ft3 | a doubt that matters |
      | pressure                  | 1.15 inH2O | met                  |
      | pressure                  | 1.16 inH2O | a doubt that matters |
      | hydrocarbon concentration | 18.5 %     | met                  |
      | hydrocarbon concentration | 18.51 %    | a note               |

  Scenario Outline: Cross-check: Readings that last the hour need not end at normal
    When <change>
    Then "flow-had-stopped" is <outcome>

    Examples:
      | change                                     | outcome        |
      | the reading of 11:08 was taken at 11:07    | not applicable |
      | the reading of 11:08 was taken at 11:06:59 | a note         |

  Scenario Outline: Cross-check: The last flow may be a quarter more than that before the delivery
    Given the log begins 16 hours early, with 20 cubic feet of breathing
    And the time of the first reading is 2026-05-12 09:40
    And the readings stop at 11:03, with conditions said to be as before
    When the meter total of the first reading is <first>
    And the meter total of the last reading is <last>
    Then "flow-had-stopped" is <outcome>

    Examples:
      | first      | last       | outcome            |
      | 820.00 ft3 | 850.81 ft3 | met                |
      | 820.00 ft3 | 850.82 ft3 | left to a reviewer |
      | 860.00 ft3 | 844.56 ft3 | met                |
      | 860.00 ft3 | 844.57 ft3 | left to a reviewer |

  Scenario Outline: Cross-check: A tank that began under vacuum is back to normal near zero
    Given the readings stop at 11:03, with conditions said to be as before
    And the pressure of the first reading is -0.5 inH2O
    When the pressure of the last reading is <pressure>
    Then "flow-had-stopped" is <outcome>

    Examples:
      | pressure   | outcome            |
      | 0.25 inH2O | met                |
      | 0.26 inH2O | left to a reviewer |

  Scenario Outline: Cross-check: Venting is looked for by the minute, for two hours on each side of the test
    When the meter shows <log>
    Then "venting-outside-test" is <outcome>

    Examples:
      | log                                                     | outcome            |
      | 0 at 07:58, 20 at 08:00:00, 20 at 10:00 and 20 at 11:08 | met                |
      | 0 at 07:58, 20 at 08:00:01, 20 at 10:00 and 20 at 11:08 | left to a reviewer |
      | 0 at 10:00, 0 at 11:08, 0 at 13:08:00 and 20 at 13:10   | met                |
      | 0 at 10:00, 0 at 11:08, 0 at 13:07:59 and 20 at 13:10   | left to a reviewer |
      | 0 at 10:00, 0 at 11:08, 2 at 11:09:00 and 2 at 11:20    | left to a reviewer |
      | 0 at 10:00, 0 at 11:08, 2 at 11:08:59 and 2 at 11:20    | met                |
