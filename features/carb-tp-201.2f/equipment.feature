Feature: Instruments and set-up

  Background:
    Given the passing example

  Scenario Outline: 4.1: The gauge's resolution
    When the resolution is <value>
    Then "The pressure gauge reads to 0.01 inH2O" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 0.01 inH2O   | met      | valid      |
      | 0.011 inH2O  | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 5.2: The gauge's full scale
    When the full scale is <value>
    Then "The pressure gauge's full scale is at most 10 inH2O" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 10 inH2O     | met      | valid      |
      | 10.1 inH2O   | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 5.2: The gauge can read the pressures of the test
    When the full scale is <value>
    Then "gauge-reaches" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 2.2 inH2O    | met      | valid      |
      | 2.1 inH2O    | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 5.2: Its accuracy
    When the accuracy of the pressure gauge is <value>
    Then "The pressure gauge is accurate to 0.5 percent" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 0.5 %        | met      | valid      |
      | 0.51 %       | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 6.7: Its error in calibration
    When the error of the last calibration point is <value>
    Then "The pressure gauge was within 0.5 percent at each calibration point" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 0.5 %        | met      | valid      |
      | -0.5 %       | met      | valid      |
      | 0.51 %       | violated | invalid    |
      | -0.51 %      | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 4.5: The transducer
    When the accuracy of the pressure transducer is <value>
    Then "The pressure transducer is accurate to 0.05 inH2O" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 0.05 inH2O   | met      | valid      |
      | 0.051 inH2O  | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 4.6: The datalogger
    When the shortest possible interval is <value>
    Then "The datalogger can record every 5 seconds" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 5 s          | met      | valid      |
      | 5.1 s        | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 4.3: The flowmeter
    When the flowmeter's sensitivity is <value>
    Then "The flowmeter is sensitive to 0.1 CFM" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 0.1 cfm      | met      | valid      |
      | 0.11 cfm     | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 5.5: The stopwatch
    When the stopwatch's accuracy is <value>
    Then "The stopwatch is accurate to 0.2 seconds" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 0.2 s        | met      | valid      |
      | 0.21 s       | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario Outline: 5.10: The thermometer
    When the thermometer's accuracy is <value>
    Then "The thermometer is accurate to 2 °F" is <outcome>
    And the verdict is <verdict>

    Examples:
      | value        | outcome  | verdict    |
      | 2 °F         | met      | valid      |
      | 2.1 °F       | violated | invalid    |
      | not recorded | missing  | incomplete |

  Scenario: 5.8: A strip chart has no interval
    When the kind of the recorder is strip chart
    And the shortest possible interval is not recorded
    Then "The datalogger can record every 5 seconds" is not applicable
    And the verdict is valid

  Scenario Outline: 6.7: The gauge's calibration is good for 180 days
    # The test runs from April 6 to 8, 2026.
    When the calibration date is <value>
    Then "The pressure gauge was calibrated within 180 days" is <outcome>

    Examples:
      | value        | outcome  |
      | 2025-10-09   | violated |
      | 2025-10-10   | met      |
      | 2026-04-06   | met      |
      | 2026-04-07   | violated |
      | not recorded | missing  |

  Scenario Outline: 6.7: The gauge is calibrated at three points, each within a twentieth
    When the level of calibration point <point> is <level>
    Then "gauge-calibration-points" is <outcome>

    Examples:
      | point | level        | outcome  |
      | 1     | 19 %         | met      |
      | 1     | 21 %         | met      |
      | 2     | 47.4 %       | violated |
      | 2     | 47.5 %       | met      |
      | 2     | 52.5 %       | met      |
      | 3     | 76 %         | met      |
      | 3     | 84 %         | met      |
      | 3     | not recorded | missing  |

  Scenario: 6.7: No calibration points at all
    When there are no calibration points
    Then "gauge-calibration-points" is violated

  Scenario Outline: 6.5: What a site does not have is not applicable
    When <fact> is not applicable
    Then "<rule>" is <outcome>
    And the verdict is valid

    Examples:
      | fact                                         | rule                  | outcome        |
      | any drain valves were installed              | drain-valve-and-cover | met            |
      | any gauging stick had a non-sparking bracket | gauging-stick         | not applicable |

  Scenario Outline: <section>: What cannot be measured is attested
    When the tester attests that <statement>
    Then "<rule>" is met

    Examples:
      | section | rule                     | statement                                                       |
      | 5.3     | test-assembly            | a T connector or vapor coupler test assembly was used           |
      | 5.9     | gauging-stick            | any gauging stick had a non-sparking bracket                    |
      | 6.1.1   | nitrogen-only            | only nitrogen from a two-stage regulator was used to pressurize |
      | 6.1.2   | relief-valve             | a 1 psig relief valve was fitted                                |
      | 6.1.3   | ground-strap             | a ground strap was used                                         |
      | 6.4     | caps-removed             | the caps were off all Phase I vapor couplers                    |
      | 6.5     | drain-valve-and-cover    | any drain valves were installed                                 |
      | 6.5     | drain-valve-and-cover    | the manhole cover was off                                       |
      | 6.8     | flow-established         | the nitrogen flow was established with the flowmeter            |
      | 6.10    | thermometer-unshaded     | the thermometer stood out of the shade                          |
      | 7.3     | equipment-leak-check     | the test equipment was found leak tight                         |
      | 1.1     | positive-pressure-system | the system produces positive tank pressure                      |
      | 7.6     | all-tanks-tested         | the decay tests cover every gasoline tank                       |
      | 11      | no-modifications         | the procedure was followed without other changes                |
      | 3.1     | sample-location          | the sample represents the top of the tank                       |
      | 7.1     | sampling-method          | sampling followed EPA Method 25A or 18                          |
      | 7.7     | monitored-continuously   | tank pressure was recorded without a break                      |

  Scenario Outline: <section>: What the tester denies breaks the procedure
    When the tester denies that <statement>
    Then "<rule>" is violated

    Examples:
      | section | rule                     | statement                                                       |
      | 5.3     | test-assembly            | a T connector or vapor coupler test assembly was used           |
      | 5.9     | gauging-stick            | any gauging stick had a non-sparking bracket                    |
      | 6.1.1   | nitrogen-only            | only nitrogen from a two-stage regulator was used to pressurize |
      | 6.1.2   | relief-valve             | a 1 psig relief valve was fitted                                |
      | 6.1.3   | ground-strap             | a ground strap was used                                         |
      | 6.4     | caps-removed             | the caps were off all Phase I vapor couplers                    |
      | 6.5     | drain-valve-and-cover    | any drain valves were installed                                 |
      | 6.5     | drain-valve-and-cover    | the manhole cover was off                                       |
      | 6.8     | flow-established         | the nitrogen flow was established with the flowmeter            |
      | 6.10    | thermometer-unshaded     | the thermometer stood out of the shade                          |
      | 7.3     | equipment-leak-check     | the test equipment was found leak tight                         |
      | 1.1     | positive-pressure-system | the system produces positive tank pressure                      |
      | 7.6     | all-tanks-tested         | the decay tests cover every gasoline tank                       |
      | 11      | no-modifications         | the procedure was followed without other changes                |
      | 3.1     | sample-location          | the sample represents the top of the tank                       |
      | 7.1     | sampling-method          | sampling followed EPA Method 25A or 18                          |
      | 7.7     | monitored-continuously   | tank pressure was recorded without a break                      |

  Scenario Outline: <section>: What the tester does not say is asked
    When the tester does not say that <statement>
    Then "<rule>" is missing
    And the tester is asked whether <statement>

    Examples:
      | section | rule                     | statement                                                       |
      | 5.3     | test-assembly            | a T connector or vapor coupler test assembly was used           |
      | 5.9     | gauging-stick            | any gauging stick had a non-sparking bracket                    |
      | 6.1.1   | nitrogen-only            | only nitrogen from a two-stage regulator was used to pressurize |
      | 6.1.2   | relief-valve             | a 1 psig relief valve was fitted                                |
      | 6.1.3   | ground-strap             | a ground strap was used                                         |
      | 6.4     | caps-removed             | the caps were off all Phase I vapor couplers                    |
      | 6.5     | drain-valve-and-cover    | any drain valves were installed                                 |
      | 6.5     | drain-valve-and-cover    | the manhole cover was off                                       |
      | 6.8     | flow-established         | the nitrogen flow was established with the flowmeter            |
      | 6.10    | thermometer-unshaded     | the thermometer stood out of the shade                          |
      | 7.3     | equipment-leak-check     | the test equipment was found leak tight                         |
      | 1.1     | positive-pressure-system | the system produces positive tank pressure                      |
      | 7.6     | all-tanks-tested         | the decay tests cover every gasoline tank                       |
      | 11      | no-modifications         | the procedure was followed without other changes                |
      | 3.1     | sample-location          | the sample represents the top of the tank                       |
      | 7.1     | sampling-method          | sampling followed EPA Method 25A or 18                          |
      | 7.7     | monitored-continuously   | tank pressure was recorded without a break                      |
