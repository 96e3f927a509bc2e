Feature: The limits of each subpart

  Background:
    Given the passing example

  Scenario Outline: 63.425(e)(1): Subpart R, by capacity, in inH2O
    Given the record names only "subpart-r"
    And a reviewer accepts "capacity-credible"
    When the capacity is <capacity>
    And both pressure runs went from 18 inH2O to <end>
    Then "subpart-r-pressure" is <outcome>

    Examples:
      | capacity   | end         | outcome  |
      | 9000 gal   | 17.0 inH2O  | met      |
      | 2500 gal   | 16.99 inH2O | violated |
      | 2499.9 gal | 16.5 inH2O  | met      |
      | 1500 gal   | 16.49 inH2O | violated |
      | 1499.9 gal | 16.0 inH2O  | met      |
      | 1000 gal   | 15.99 inH2O | violated |
      | 999.9 gal  | 15.5 inH2O  | met      |
      | 300 gal    | 15.49 inH2O | violated |

  Scenario Outline: 63.425(e)(1): Subpart R, by capacity, in mmH2O
    Given the record names only "subpart-r"
    And a reviewer accepts "capacity-credible"
    When the capacity is <capacity>
    And both pressure runs went from 460 mmH2O to <end>
    Then "subpart-r-pressure" is <outcome>

    Examples:
      | capacity   | end         | outcome  |
      | 9000 gal   | 435 mmH2O   | met      |
      | 2500 gal   | 434.9 mmH2O | violated |
      | 2499.9 gal | 422 mmH2O   | met      |
      | 1500 gal   | 421.9 mmH2O | violated |
      | 1499.9 gal | 409 mmH2O   | met      |
      | 1000 gal   | 408.9 mmH2O | violated |
      | 999.9 gal  | 396 mmH2O   | met      |
      | 300 gal    | 395.9 mmH2O | violated |

  Scenario Outline: 60.503a(f)(1): Subpart XXa, by capacity, in inH2O
    Given the record names only "subpart-xxa"
    And a reviewer accepts "capacity-credible"
    When the capacity is <capacity>
    And both pressure runs went from 18 inH2O to <end>
    Then "subpart-xxa-pressure" is <outcome>

    Examples:
      | capacity   | end         | outcome  |
      | 9000 gal   | 17.50 inH2O | met      |
      | 2500 gal   | 17.49 inH2O | violated |
      | 2499.9 gal | 17.25 inH2O | met      |
      | 1500 gal   | 17.24 inH2O | violated |
      | 1499.9 gal | 17.00 inH2O | met      |
      | 1000 gal   | 16.99 inH2O | violated |
      | 999.9 gal  | 16.75 inH2O | met      |
      | 300 gal    | 16.74 inH2O | violated |

  Scenario Outline: 60.503a(f)(1): Subpart XXa, by capacity, in mmH2O
    Given the record names only "subpart-xxa"
    And a reviewer accepts "capacity-credible"
    When the capacity is <capacity>
    And both pressure runs went from 460 mmH2O to <end>
    Then "subpart-xxa-pressure" is <outcome>

    Examples:
      | capacity   | end         | outcome  |
      | 9000 gal   | 447.3 mmH2O | met      |
      | 2500 gal   | 447.2 mmH2O | violated |
      | 2499.9 gal | 440.9 mmH2O | met      |
      | 1500 gal   | 440.8 mmH2O | violated |
      | 1499.9 gal | 434.6 mmH2O | met      |
      | 1000 gal   | 434.5 mmH2O | violated |
      | 999.9 gal  | 428.2 mmH2O | met      |
      | 300 gal    | 428.1 mmH2O | violated |

  Scenario Outline: 63.425(e)(1): Capacities in liters
    Given a reviewer accepts "capacity-credible"
    When the capacity is <capacity>
    And both pressure runs went from 18.0 inH2O to <end>
    Then "subpart-r-pressure" is <outcome>

    Examples:
      | capacity | end        | outcome  |
      | 9464 L   | 16.8 inH2O | violated |
      | 9463 L   | 16.8 inH2O | met      |
      | 5678 L   | 16.2 inH2O | violated |
      | 5677 L   | 16.2 inH2O | met      |
      | 3785 L   | 15.8 inH2O | violated |
      | 3784 L   | 15.8 inH2O | met      |
      | 9463.03 L | 16.8 inH2O | violated |
      | 9463.02 L | 16.8 inH2O | met      |

  Scenario Outline: 63.425(e)(1)(iii), 63.11083(d): When the lower figures begin
    Given the record names only "<set>"
    When the start of testing is <day>
    And the end of testing is not recorded
    And the date on which construction of the terminal began is <begun>
    Then "<set>-pressure" is <outcome>

    Examples:
      | set            | day        | begun        | outcome  |
      | subpart-r      | 2027-05-07 | 2022-06-10   | met      |
      | subpart-r      | 2027-05-08 | not recorded | violated |
      | subpart-r      | 2024-07-08 | 2022-06-11   | violated |
      | subpart-r      | 2024-07-07 | not recorded | met      |
      | subpart-r      | 2026-05-18 | not recorded | missing  |
      | subpart-bbbbbb | 2027-05-07 | 2022-06-10   | met      |
      | subpart-bbbbbb | 2027-05-08 | 2022-06-10   | violated |

  Scenario Outline: 8.2.2.6, 8.2.3.6: Each set's limit
    Given the record names only "<set>"
    When both <side> runs went from <start> to <end>
    Then "<set>-<side>" is <outcome>

    Examples:
      | set            | side     | start      | end         | outcome  |
      | subpart-r      | vacuum   | 6.0 inH2O  | 5.0 inH2O   | met      |
      | subpart-r      | vacuum   | 6.0 inH2O  | 4.99 inH2O  | violated |
      | subpart-xxa    | vacuum   | 6.0 inH2O  | 5.5 inH2O   | met      |
      | subpart-xxa    | vacuum   | 6.0 inH2O  | 5.49 inH2O  | violated |
      | subpart-bbbbbb | pressure | 18.0 inH2O | 15.0 inH2O  | met      |
      | subpart-bbbbbb | pressure | 18.0 inH2O | 14.99 inH2O | violated |
      | subpart-bbbbbb | vacuum   | 6.0 inH2O  | 3.0 inH2O   | met      |
      | subpart-bbbbbb | vacuum   | 6.0 inH2O  | 2.99 inH2O  | violated |
      | oregon         | pressure | 18.0 inH2O | 15.0 inH2O  | met      |
      | oregon         | pressure | 18.0 inH2O | 14.99 inH2O | violated |
      | oregon         | vacuum   | 6.0 inH2O  | 3.0 inH2O   | met      |
      | oregon         | vacuum   | 6.0 inH2O  | 2.99 inH2O  | violated |
      | subpart-xx     | pressure | 450 mmH2O  | 375 mmH2O   | met      |
      | subpart-xx     | pressure | 450 mmH2O  | 374.9 mmH2O | violated |
      | subpart-xx     | pressure | 4500 Pa    | 3750 Pa     | met      |
      | subpart-xx     | pressure | 4500 Pa    | 3749 Pa     | violated |

  Scenario Outline: 8.2.2.6, 8.2.3.6: No limit is judged on a test that is not valid
    Given the record names only "<set>"
    When the initial pressure of pressure run 1 is 12 inH2O
    Then "<set>-<side>" is withheld

    Examples:
      | set            | side     |
      | subpart-r      | pressure |
      | subpart-r      | vacuum   |
      | subpart-xxa    | pressure |
      | subpart-xxa    | vacuum   |
      | subpart-bbbbbb | pressure |
      | subpart-bbbbbb | vacuum   |
      | oregon         | pressure |
      | oregon         | vacuum   |
      | subpart-xx     | pressure |

  Scenario: 60.501: Subpart XX needs no vacuum test and no valve test
    Given the record names only "subpart-xx"
    When the vacuum runs are not recorded
    And the deepest attainable vacuum is not recorded
    And the duration of the vapor valve test is 1 min
    Then the verdict is accepted

  Scenario Outline: 60.501: Subpart XX starts a little lower
    Given the record names only "subpart-xx"
    When both pressure runs went from <start> to 17.0 inH2O
    Then "starting-pressure" is <outcome>

    Examples:
      | start      | outcome            |
      | 17.5 inH2O | met                |
      | 17.4 inH2O | left to a reviewer |

  Scenario Outline: 63.425(e)(2), 60.503a(f)(2): The vapor valve
    Given the record names only "<set>"
    When the rise in pressure is <rise>
    Then "<set>-valve" is <outcome>

    Examples:
      | set         | rise         | outcome  |
      | subpart-r   | 5 inH2O      | met      |
      | subpart-r   | 5.01 inH2O   | violated |
      | subpart-r   | 130 mmH2O    | met      |
      | subpart-r   | 130.1 mmH2O  | violated |
      | subpart-r   | not recorded | missing  |
      | subpart-xxa | 2.5 inH2O    | met      |
      | subpart-xxa | 2.51 inH2O   | violated |
      | subpart-xxa | 65 mmH2O     | met      |
      | subpart-xxa | 65.1 mmH2O   | violated |
      | subpart-xxa | not recorded | missing  |

  Scenario Outline: 63.425(e)(2): The length of the vapor valve test
    When the duration of the vapor valve test is <value>
    Then "valve-time" is <outcome>

    Examples:
      | value        | outcome            |
      | 297 s        | met                |
      | 296 s        | left to a reviewer |
      | 270 s        | left to a reviewer |
      | 269 s        | violated           |
      | not recorded | missing            |

  Scenario: 8.2.2.6: With no subpart named, a test is only valid
    When the built-in sets of limits are not recorded
    Then "no-limits-named" is left to a reviewer
    And the verdict is valid

  Scenario: 8.2.2.6: An empty list of subparts excuses no vacuum test
    Given the "no-subparts" example
    Then "vacuum-runs" is missing
