Feature: The hydrocarbon concentration

  Background:
    Given the passing example

  Scenario Outline: 4.4: The analyzer's range depends on the calibration gas
    Given the calibration gas is <gas>
    When the <end> of the analyzer's range is <value>
    Then "The analyzer covers 15 to 45 percent as butane, or 20 to 60 as propane" is <outcome>

    Examples:
      | gas     | end    | value        | outcome  |
      | butane  | bottom | 15 %         | met      |
      | butane  | bottom | 15.1 %       | violated |
      | butane  | top    | 45 %         | met      |
      | butane  | top    | 44.9 %       | violated |
      | propane | bottom | 20 %         | met      |
      | propane | bottom | 20.1 %       | violated |
      | propane | top    | 60 %         | met      |
      | propane | top    | 59.9 %       | violated |
      | propane | top    | not recorded | missing  |
      | propane | bottom | not recorded | missing  |

  Scenario: 7.1: Method 18 has no analyzer range to give
    When the method is method 18
    And the bottom of the analyzer's range is not recorded
    And the top of the analyzer's range is not recorded
    Then the verdict is valid

  Scenario Outline: Cross-check: A concentration that the analyzer need not be able to measure
    Given the calibration gas is <gas>
    And the top of the analyzer's range is 60 %
    When the concentration is <value>
    Then "concentration-plausible" is <outcome>

    Examples:
      | gas     | value  | outcome              |
      | butane  | 15 %   | met                  |
      | butane  | 14.9 % | left to a reviewer   |
      | propane | 3.6 %  | a doubt that matters |
      | propane | 19.9 % | left to a reviewer   |
      | propane | 20 %   | met                  |
      | propane | 60 %   | met                  |
      | propane | 60.1 % | a doubt that matters |

  Scenario Outline: 7.1: Sampling lasts an hour
    When the duration of the hydrocarbon measurement is <value>
    Then "Hydrocarbons were sampled for 60 minutes" is <outcome>

    Examples:
      | value        | outcome  |
      | 60 min       | met      |
      | 59.9 min     | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1: Sampling comes before a decay test, and clear of each
    # The decay tests run from 09:00 to 09:20 on April 6, and from 14:00 to 14:20 on April 8.
    When the start of the hydrocarbon measurement is <value>
    Then "Hydrocarbons were sampled before a decay test, and during none" is <outcome>

    Examples:
      | value            | outcome  |
      | 2026-04-06 08:00 | met      |
      | 2026-04-06 08:01 | violated |
      | 2026-04-06 09:19 | violated |
      | 2026-04-06 09:20 | met      |
      | 2026-04-08 13:00 | met      |
      | 2026-04-08 14:20 | violated |
      | not recorded     | missing  |

  Scenario Outline: 7.1: The decay test that followed sampling may be one that is not listed yet
    Given decay test "after" is left out
    When the start of the hydrocarbon measurement is <value>
    Then "sampling-before-decay" is <outcome>

    Examples:
      | value            | outcome |
      | 2026-04-06 08:00 | met     |
      | 2026-04-08 12:00 | missing |

  Scenario Outline: Cross-check: The sample is from the time of the test
    When the start of the hydrocarbon measurement is <value>
    Then "sample-recent" is <outcome>

    Examples:
      | value            | outcome              |
      | 2025-01-06 07:35 | a doubt that matters |
      | 2026-03-31 11:59 | left to a reviewer   |
      | 2026-03-31 12:00 | met                  |
      | 2026-04-15 12:00 | met                  |
      | 2026-04-15 12:01 | left to a reviewer   |

  Scenario Outline: 7.1.1: The default concentration needs an approval
    When the method is <value>
    Then "The concentration was measured, not assumed" is <outcome>

    Examples:
      | value        | outcome  |
      | fid          | met      |
      | default      | violated |
      | not recorded | missing  |

  Scenario Outline: 7.1.1: An approved default stands in for sampling
    Given the default concentration was assumed
    And the calibration gas is <gas>
    When an approval of "The concentration was measured, not assumed" is dated 2026-04-05
    Then "The concentration was measured, not assumed" is waived
    And "An assumed concentration is the prescribed one" is not applicable
    And the verdict is valid
    And the mass emission rate is <rate>

    Examples:
      | gas     | rate         |
      | propane | 0.21078 lb/h |
      | butane  | 0.21115 lb/h |

  Scenario Outline: 7.1.1: An assumed figure is the prescribed one
    Given the default concentration was assumed
    When the calibration gas is <gas>
    And the concentration is <value>
    Then "An assumed concentration is the prescribed one" is <outcome>

    Examples:
      | gas          | value  | outcome  |
      | propane      | 49.9 % | violated |
      | propane      | 50 %   | met      |
      | propane      | 50.1 % | violated |
      | butane       | 37.9 % | violated |
      | butane       | 38 %   | met      |
      | butane       | 38.1 % | violated |
      | not recorded | 50 %   | missing  |

  Scenario: 7.1.1: Another assumed figure that a reviewer lets stand is the one that is used
    Given the default concentration was assumed
    And an approval of "The concentration was measured, not assumed" is dated 2026-04-05
    And the concentration is 60 %
    When a reviewer overrules "An assumed concentration is the prescribed one"
    Then the mass emission rate is 0.25293 lb/h
