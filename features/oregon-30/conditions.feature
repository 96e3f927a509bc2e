Feature: The conditions of the test

  Scenario Outline: 1.0: The control system was sealed during the test
    Given the passing example
    When the tester <says> that the control system was sealed against unnoticed maintenance
    Then "system-sealed" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 1.0: There was no unauthorized maintenance
    Given the passing example
    When the tester <says> that any maintenance was called for by the manual, notified and reported
    Then "no-unauthorized-maintenance" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 2.0: The method was strictly followed
    Given the passing example
    When the tester <says> that nothing departed from the method without DEQ's written permission beforehand
    Then "no-deviations" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 3.1.1: A delivery was tested, unless there are no loadings
    Given the passing example
    When there are no loadings
    Then "a-delivery" is violated

  Scenario: 3.1.1: A record with no list of loadings is asked for it
    Given the passing example
    When the loadings are not recorded
    Then "a-delivery" is missing

  Scenario: 3.1.1: A delivery was tested (passing example)
    Given the passing example
    Then "a-delivery" is met

  Scenario Outline: 3.1.2: A vapor line joins the tank to the truck
    Given the passing example
    When the tester <says> that a vapor line joins the storage tank to the truck
    Then "vapor-line" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.1.2: The tank is filled by submerged fill
    Given the passing example
    When the tester <says> that gasoline enters the tank by submerged fill
    Then "submerged-fill" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario: 3.1.2: Submerged fill is not asked of an incinerator test
    Given the "passing-incinerator" example
    Then "submerged-fill" is not applicable

  Scenario Outline: 3.2.1: Every vent was measured in each loading
    Given the passing example
    When <change>
    Then "every-vent-measured" is <outcome>

    Examples:
      | change                                 | outcome  |
      | the number of vents is 2               | met      |
      | there are no vents of loading "drop 1" | violated |
      | the number of vents is 3               | violated |
      | the number of vents is not recorded    | missing  |

  Scenario: 3.2.1: No vent need be measured in an incinerator test
    Given the "passing-incinerator" example
    Then "every-vent-measured" is not applicable

  Scenario Outline: 3.3.1: The station ran normally
    Given the passing example
    When the tester <says> that the station ran as it normally does
    Then "normal-operation" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.3.2: The sort of test suits the system
    Given the "passing-incinerator" example
    When the kind is <value>
    Then "sort-of-test" is <outcome>

    Examples:
      | value        | outcome  |
      | incinerator  | met      |
      | balance      | violated |
      | secondary    | violated |
      | not recorded | missing  |

  Scenario Outline: 3.3.2: The sort of test suits the system (passing example)
    Given the passing example
    When the kind is <value>
    Then "sort-of-test" is <outcome>

    Examples:
      | value        | outcome  |
      | balance      | met      |
      | secondary    | met      |
      | incinerator  | violated |
      | not recorded | missing  |

  Scenario Outline: 3.3.2: The instruments were connected as prescribed
    Given the passing example
    When the tester <says> that the couplings, meters and recorders were fitted as sections 3.2 and 3.3 describe
    Then "connections" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.3.6: The delivery followed the normal procedure
    Given the passing example
    When the tester <says> that the truck was connected, unloaded and disconnected by the system's normal procedure
    Then "normal-delivery" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.3.7: The truck and its connections were tight
    Given the passing example
    When the tester <says> that the truck was shown to be tight
    Then "leak-check" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 3.3.10: Each loading ended after it started
    Given the passing example
    When the end of loading "drop 1" is <value>
    Then "loading-times" is <outcome>

    Examples:
      | value               | outcome  |
      | 2026-05-12 09:00:01 | met      |
      | 2026-05-12 09:00    | violated |
      | not recorded        | missing  |

  Scenario Outline: 3.3.10: Recording began within 15 seconds
    Given the passing example
    When the recording delay is <value>
    Then "recording-began" is <outcome>

    Examples:
      | value        | outcome  |
      | 15 s         | met      |
      | 16 s         | violated |
      | not recorded | missing  |

  Scenario: 3.3.11: The final temperature is asked for
    Given the passing example
    When the final temperature is not recorded
    Then "weather-recorded" is missing

  Scenario: 3.3.11: The barometer and thermometer were read at start and end (passing example)
    Given the passing example
    Then "weather-recorded" is met

  Scenario Outline: 4.2.2: The fuel's vapor pressure was normal for the place and season
    Given the "passing-incinerator" example
    When the Reid vapor pressure is <value>
    Then "normal-rvp" is <outcome>

    Examples:
      | value        | outcome  |
      | 7.0 psi      | met      |
      | 9.0 psi      | met      |
      | 6.9 psi      | violated |
      | 9.1 psi      | violated |
      | not recorded | missing  |

  Scenario Outline: 4.3.2: The sampling system was as prescribed
    Given the "passing-incinerator" example
    When the tester <says> that the sampling system was as prescribed
    Then "sample-train" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.3.3: Carbon dioxide was measured by non-dispersive infrared
    Given the "passing-incinerator" example
    When the detector of the carbon dioxide analyzer is <value>
    Then "co2-detector" is <outcome>

    Examples:
      | value        | outcome  |
      | infrared     | met      |
      | other        | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.1: The port was at least one diameter from the exit
    Given the "passing-incinerator" example
    When the distance from the port to the exit is <value>
    Then "port-below-exit" is <outcome>

    Examples:
      | value        | outcome  |
      | 8 in         | met      |
      | 7.9 in       | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.1: The port was at least one diameter above the flame
    Given the "passing-incinerator" example
    When the height of the port above the flame is <value>
    Then "port-above-flame" is <outcome>

    Examples:
      | value        | outcome  |
      | 8 in         | met      |
      | 7.9 in       | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.1: The probe stood in well-mixed gas, where it ran fastest
    Given the "passing-incinerator" example
    When the tester <says> that the probe sampled well-mixed gas at the point of greatest velocity head
    Then "port-well-placed" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.4.3: At least three burn cycles were sampled
    Given the "passing-incinerator" example
    When the number of burn cycles is <value>
    Then "burn-cycles" is <outcome>

    Examples:
      | value        | outcome  |
      | 3            | met      |
      | 2            | violated |
      | not recorded | missing  |

  Scenario: 4.4.3: At least three burn cycles were sampled (passing example)
    Given the passing example
    Then "burn-cycles" is not applicable

  Scenario Outline: 4.4.3: Sampling lasted at least three hours
    Given the "passing-incinerator" example
    When the total sampling time is <value>
    Then "three-hours" is <outcome>

    Examples:
      | value        | outcome  |
      | 3 h          | met      |
      | 2.9 h        | violated |
      | not recorded | missing  |

  Scenario Outline: 4.4.3: Hydrocarbon and carbon dioxide were sampled at once
    Given the "passing-incinerator" example
    When the tester <says> that hydrocarbon and carbon dioxide were sampled at once
    Then "simultaneous-sampling" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 4.4.3: Ambient air was sampled after each burn cycle
    Given the "passing-incinerator" example
    When <change>
    Then "ambient-each-cycle" is <outcome>

    Examples:
      | change                                                   | outcome  |
      | the number of burn cycles is 4                           | met      |
      | the time of the first ambient sample is 2026-05-12 09:01 | met      |
      | the number of burn cycles is 5                           | violated |
      | the time of the first ambient sample is 2026-05-12 09:00 | violated |
      | the time of the first ambient sample is 2026-05-13 09:55 | violated |
      | the number of burn cycles is not recorded                | missing  |
      | the time of the first ambient sample is not recorded     | missing  |

  Scenario Outline: 4.5.4: Every significant source of carbon was measured
    Given the "passing-incinerator" example
    When the tester <says> that no significant carbon, such as auxiliary fuel, reached the burner unmeasured
    Then "all-carbon-measured" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.5: The carbon dioxide analyzer was calibrated with five gases
    Given the "passing-incinerator" example
    When the number of calibration gases of the carbon dioxide analyzer is <value>
    Then "co2-calibration-curve" is <outcome>

    Examples:
      | value        | outcome  |
      | 5            | met      |
      | 4            | violated |
      | not recorded | missing  |

  Scenario Outline: 6.5: The carbon dioxide gases suited the levels measured
    Given the "passing-incinerator" example
    When the tester <says> that the carbon dioxide gases suited the levels
    Then "co2-gases" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6.5: A span of the carbon dioxide analyzer on another day does not count
    Given the "passing-incinerator" example
    When the time of the last span is <value>
    Then "co2-spans" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-05-11 13:20 | violated |
      | 2026-05-13 00:00 | violated |

  Scenario: 6.5: The spans of the carbon dioxide analyzer are asked for
    Given the "passing-incinerator" example
    When the spans are not recorded
    Then "co2-spans" is missing

  Scenario: 6.5: The carbon dioxide analyzer was spanned twice each test day (incinerator example)
    Given the "passing-incinerator" example
    Then "co2-spans" is met
