Feature: Our own checks of the delivery and the calibrations

  Background:
    Given the passing example

  Scenario Outline: Cross-check: The tanks' volumes add up to the delivery
    When the volume received of tank "regular" is <value>
    Then "delivered-volume" is <outcome>

    Examples:
      | value        | outcome              |
      | 3199 gal     | met                  |
      | 3201 gal     | met                  |
      | 3198.95 gal  | a note               |
      | 3190 gal     | a note               |
      | 3202 gal     | a note               |
      | 2000 gal     | a doubt that matters |
      | not recorded | missing              |

  Scenario Outline: Cross-check: A delivery into no tank goes to a reviewer
    When <change>
    Then "delivered-volume" is <outcome>

    Examples:
      | change                     | outcome            |
      | there are no storage tanks | left to a reviewer |

  Scenario Outline: Cross-check: No tank was filled faster than a hose can deliver
    When the cargo tank delivered <value>
    Then "drop-rate" is <outcome>

    Examples:
      | value    | outcome            |
      | 4675 gal | met                |
      | 4676 gal | left to a reviewer |

  Scenario Outline: Cross-check: The delivery is large enough for the time that it took
    When the cargo tank delivered <value>
    Then "slow-drop" is <outcome>

    Examples:
      | value   | outcome            |
      | 480 gal | met                |
      | 479 gal | left to a reviewer |

  Scenario Outline: Cross-check: A transfer with no length has no rate
    When the transfer ended at <value>
    Then "slow-drop" is <outcome>

    Examples:
      | value       | outcome        |
      | 10:00       | not applicable |
      | 10:00:00.05 | met            |

  Scenario Outline: Cross-check: The delivery fits in a cargo tank
    When the cargo tank delivered <value>
    Then "truck-size" is <outcome>

    Examples:
      | value     | outcome            |
      | 14000 gal | met                |
      | 14001 gal | left to a reviewer |

  Scenario Outline: Cross-check: No vapor went to a processor that is not declared
    When the volume sent to the processor is <value>
    Then "no-hidden-device" is <outcome>

    Examples:
      | value          | outcome            |
      | 0 scf          | met                |
      | 0.05 scf       | left to a reviewer |
      | not applicable | not applicable     |

  Scenario Outline: Cross-check: The barometer's readings are likely for the site
    Given the site elevation is <elevation>
    When the pressure at the start is <start> inHg
    And the pressure at the end is <end> inHg
    Then "barometer-credible" is <outcome>

    Examples:
      | elevation    | start  | end    | outcome              |
      | not recorded | 29.9   | 29.6   | met                  |
      | not recorded | 29.9   | 29.599 | a note               |
      | not recorded | 28.72  | 28.72  | met                  |
      | not recorded | 31.12  | 31.12  | met                  |
      | not recorded | 28.719 | 28.719 | a note               |
      | not recorded | 19.9   | 19.9   | a doubt that matters |
      | 6000 ft      | 22.736 | 22.736 | met                  |
      | 6000 ft      | 25.136 | 25.136 | met                  |

  Scenario Outline: Cross-check: A peak that was expected, or that the span gas suits, raises no doubt
    Given the concentration of the high span gas is <gas>
    When the hydrocarbon concentration of every reading is <peak>
    Then "peak-as-expected" is <outcome>

    Examples:
      | gas    | peak   | outcome            |
      | 30 %   | 0 %    | not applicable     |
      | 30 %   | 0.05 % | met                |
      | 30 %   | 45 %   | met                |
      | 30 %   | 45.1 % | left to a reviewer |
      | 33.6 % | 48 %   | met                |
      | 33.6 % | 48.1 % | left to a reviewer |

  Scenario Outline: Cross-check: The drift correction is no more than drift
    Given the predicted response of the high span gas is <span>
    And the predicted zero response is <zero>
    When the high span response of every check of analyzer "HC-1" is <span>
    And the zero response of every check of analyzer "HC-1" is <zero>
    Then "drift-correction" is <outcome>

    Examples:
      | zero   | span    | outcome              |
      | 0 %    | 38.88 % | met                  |
      | 0 %    | 38.89 % | left to a reviewer   |
      | 1 %    | 37 %    | met                  |
      | 1.01 % | 37.01 % | a note               |
      | 0 %    | 72 %    | a doubt that matters |

  Scenario Outline: Cross-check: One tank is not listed twice
    Given the inventory before the delivery of tank "regular" is <inventory>
    And tank "regular" is copied as "plus"
    When <change>
    Then "tanks-copied" is <outcome>

    Examples:
      | inventory | change                                                       | outcome              |
      | 4120 gal  | the gross volume of the delivery is 6400 gal                 | a doubt that matters |
      | 8000 gal  | the gross volume of the delivery is 6400 gal                 | met                  |
      | 4100 gal  | the gross volume of the delivery is 6400 gal                 | met                  |
      | 4120 gal  | the volume received of tank "plus" is 3199 gal               | met                  |
      | 4120 gal  | the volume received of tank "plus" is 3201 gal               | met                  |
      | 4120 gal  | the inventory before the delivery of tank "plus" is 4119 gal | met                  |
      | 4120 gal  | the inventory before the delivery of tank "plus" is 4121 gal | met                  |
      | 4120 gal  | the volume received of every tank is 0 gal                   | met                  |
      | 4120 gal  | the volume received of every tank is 0.1 gal                 | left to a reviewer   |

  Scenario Outline: Cross-check: A low boiling point bears out the barometer of a high site
    Given the pressure at the start is <barometer>
    And the pressure at the end is <barometer>
    And the site elevation is <elevation>
    When the true temperature of calibration point "boiling" is <boiling>
    And the reading of calibration point "boiling" is <boiling>
    Then "barometer-credible" is <outcome>

    Examples:
      | barometer   | elevation    | boiling | outcome              |
      | 24.24 inHg  | not recorded | 200 °F  | met                  |
      | 22.64 inHg  | not recorded | 200 °F  | met                  |
      | 24.241 inHg | not recorded | 200 °F  | a doubt that matters |
      | 22.639 inHg | not recorded | 200 °F  | a doubt that matters |
      | 23.44 inHg  | 0 ft         | 200 °F  | a doubt that matters |
      | 23.44 inHg  | not recorded | 212 °F  | a doubt that matters |
