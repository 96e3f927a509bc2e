Feature: What an overruling, or a slip of the record, cannot release

  Scenario Outline: 11.4: Readings cannot stand as another gas than spanned their analyzer
    Given the incinerator example
    And the calibration gas of the <point> is methane
    When a reviewer overrules "<propane rule>"
    And a reviewer overrules "<rule>"
    Then "<rule>" is violated
    And the emission factor is withheld

    Examples:
      | point          | propane rule           | rule                 |
      | vent           | vent-as-propane        | vent-span-gas        |
      | incinerator    | incinerator-as-propane | incinerator-span-gas |
      | auxiliary fuel | non-methane            | fuel-span-gas        |

  Scenario Outline: Cross-check: An analyzer that blocks methane was not spanned with it
    Given the passing example
    And the calibration gas of the vent is <gas>
    And the component of every cylinder is <gas>
    And the measured gas is <measured>
    When a reviewer overrules "vent-as-propane"
    Then "methane-readable" is <outcome>

    Examples:
      | gas     | measured       | outcome              |
      | methane | non methane hc | a doubt that matters |
      | methane | total hc       | met                  |
      | butane  | non methane hc | met                  |

  Scenario: Cross-check: An incinerator's analyzer that blocks methane was not spanned with it
    Given the incinerator example
    When the calibration gas of the incinerator is methane
    Then "methane-readable" is left to a reviewer

  Scenario Outline: Cross-check: Overruling a meter's error does not make it smaller
    Given the passing example
    And the error of calibration point "90 %" is <error>
    When a reviewer overrules "meter-error"
    Then "errors-counted" is <outcome>
    And the verdict is <verdict>

    Examples:
      | error   | outcome              | verdict    |
      | -5 %    | met                  | accepted   |
      | -5.01 % | a note               | accepted   |
      | -30 %   | a doubt that matters | incomplete |

  Scenario Outline: Cross-check: A thermometer's error goes into the volume, as a share of 528 °R
    Given the passing example
    And <figure> of thermometer "TC-1" is <value>
    When a reviewer overrules "thermometer-error"
    Then "errors-counted" is <outcome>
    And the reason mentions "<words>"

    Examples:
      | figure                                 | value      | outcome              | words         |
      | the reading of calibration point "ice" | 36 °F      | met                  | no instrument |
      | the reading of calibration point "ice" | 36.0528 °F | a note               | 0.01 %        |
      | the reading of calibration point "ice" | 88.8 °F    | a doubt that matters | 10 %          |
      | the reading of the last check          | 16.2 °F    | a doubt that matters | 10 %          |

  Scenario Outline: Cross-check: A hot thermometer may be off by 1.5 percent
    Given the passing example
    And the true temperature of the first check of thermometer "TC-1" is 400 °F
    And the reading of the first check of thermometer "TC-1" is <reading>
    When a reviewer overrules "thermometer-error"
    Then "errors-counted" is <outcome>

    Examples:
      | reading  | outcome |
      | 406 °F   | met     |
      | 406.1 °F | a note  |

  Scenario: Cross-check: A comparison that lacks its reading does not hide another's error
    Given the passing example
    And the reading of calibration point "ice" of thermometer "TC-1" is 88.8 °F
    And the reading of calibration point "boiling" of thermometer "TC-1" is not recorded
    And the true temperature of calibration point "ambient" of thermometer "TC-1" is not recorded
    When a reviewer overrules "thermometer-error"
    Then "errors-counted" is a doubt that matters

  Scenario: Cross-check: A thermometer that only read the air moves no volume
    Given the passing example
    And thermometer "TC-1" is copied as "TC-9"
    And the thermometer of the vent is TC-9
    And the reading of calibration point "ice" of thermometer "TC-1" is 88.8 °F
    When a reviewer overrules "thermometer-error"
    Then "thermometer-error" is waived
    And "errors-counted" is met

  Scenario Outline: Cross-check: A barometer's error goes into the volume, as a share of its reading
    Given the passing example
    And the accuracy of the barometer is <accuracy>
    When a reviewer overrules "barometer-accuracy"
    Then "errors-counted" is <outcome>
    And the reason mentions "<words>"

    Examples:
      | accuracy      | outcome              | words         |
      | 0.2 inHg      | met                  | no instrument |
      | 0.202988 inHg | a note               | 0.01 %        |
      | 3.188 inHg    | a doubt that matters | 10 %          |

  Scenario Outline: Cross-check: Only a prior approval accepts an error
    Given the passing example
    And the accuracy of the barometer is 3.188 inHg
    And a reviewer overrules "barometer-accuracy"
    When an approval of "barometer-accuracy" is dated <date>
    Then "errors-counted" is <outcome>

    Examples:
      | date       | outcome              |
      | 2026-05-11 | met                  |
      | 2026-05-12 | a doubt that matters |

  Scenario Outline: Cross-check: An approval accepts an error
    Given the passing example
    And <figure> is <value>
    When an approval of "<rule>" is dated 2026-05-01
    Then "errors-counted" is met

    Examples:
      | figure                                                       | value   | rule               |
      | the error of calibration point "90 %"                        | -30 %   | meter-error        |
      | the reading of calibration point "ice" of thermometer "TC-1" | 88.8 °F | thermometer-error  |
      | the accuracy of the barometer                                | 3 inHg  | barometer-accuracy |

  Scenario: Cross-check: The error of a span gas is weighed too
    Given the passing example
    And the assay difference of cylinder "C3-HIGH" is 20 %
    When a reviewer overrules "assay-difference"
    Then "errors-counted" is a doubt that matters

  Scenario Outline: Cross-check: The effect of leaving out the fuel is weighed
    Given the incinerator example
    And the fuel is accounted for by omitted
    When the effect of leaving it out is <effect>
    Then "errors-counted" is <outcome>

    Examples:
      | effect | outcome            |
      | 4 %    | met                |
      | 5.01 % | left to a reviewer |

  Scenario Outline: Cross-check: Overruling an untested device does not count it as nothing
    Given the passing example
    And the control device is processor
    And the tester denies that the control device was tested together with the vents
    When <settlement>
    Then "device-counted" is <outcome>
    And the verdict is <verdict>

    Examples:
      | settlement                                         | outcome              | verdict    |
      | a reviewer overrules "device-tested"               | a doubt that matters | incomplete |
      | an approval of "device-tested" is dated 2026-05-01 | not applicable       | accepted   |

  Scenario Outline: Cross-check: A meter and an exhaust's analyzer that serve no point suggest a device
    Given the processor's readings are left out, but not its instruments
    When <change>
    Then "device-counted" is <outcome>

    Examples:
      | change                                                          | outcome              |
      | the highest expected concentration of analyzer "HC-2" is 22.4 % | a doubt that matters |
      | the highest expected concentration of analyzer "HC-2" is 22.5 % | met                  |
      | meter "VM-2" is left out                                        | met                  |
      | the last check of analyzer "HC-2" is left out                   | met                  |

  Scenario Outline: Cross-check: A gas meter that is given in gallons may have counted cubic feet
    Given the incinerator example
    When <figure> is <value>
    Then "usual-units" is <outcome>

    Examples:
      | figure                                         | value      | outcome              |
      | the meter total of the first reading           | 6283.6 gal | a doubt that matters |
      | the meter total of the first reading           | 23786 L    | met                  |
      | the metered inlet volume of the first interval | 224 gal    | a doubt that matters |

  Scenario Outline: Cross-check: A concentration that is given in ppb may have been read in ppm
    Given the passing example
    And the source of the vent is vent sleeve
    When the hydrocarbon concentration of every reading is <concentration>
    Then "usual-units" is <outcome>

    Examples:
      | concentration | outcome            |
      | 49999 ppb     | left to a reviewer |
      | 50000 ppb     | met                |
      | 2 ppm         | met                |

  Scenario: Cross-check: An error that is allowed or approved offsets no other
    Given the incinerator example
    And an approval of "assay-difference" is dated 2026-05-01
    And an approval of "barometer-accuracy" is dated 2026-05-01
    And the fuel is accounted for by omitted
    And the effect of leaving it out is 4 %
    When the error of calibration point "90 %" of meter "VM-1" is -5.01 %
    Then "errors-counted" is left to a reviewer

  Scenario Outline: Cross-check: Overruling does not drop a fixed ratio of fuel that the record gives
    Given the incinerator example
    And the incinerator burns no fuel
    And the fixed ratio is <ratio>
    When a reviewer overrules "fuel-declared"
    Then "errors-counted" is <outcome>
    And the reason mentions "<words>"

    Examples:
      | ratio        | outcome              | words         |
      | 0.4          | a doubt that matters | 40            |
      | not recorded | met                  | no instrument |

  Scenario Outline: Cross-check: A small error counts whether or not fuel is burned
    Given the <example> example
    When the error of calibration point "90 %" of meter "VM-1" is -5.01 %
    Then "errors-counted" is left to a reviewer

    Examples:
      | example     |
      | passing     |
      | incinerator |
