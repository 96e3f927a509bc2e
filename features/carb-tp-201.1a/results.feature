Feature: The emission factor
  The expected figures come from a separate calculation by section 11.

  Scenario: 11.6: A tank vent
    Given the passing example
    Then the standard volume vented of the vent is 4.92112 scf
    And the mass from the tank vents is 0.159227 lb
    And the mass from the control device is left out
    And the emission factor is 0.0497583 lb/kgal

  Scenario: 11.4: Each subinterval has its own concentration, and air drawn in emits nothing
    # (3.85 × 0.20 + 7.70 × 0.35) × 44 / 385.
    Given the passing example
    And standard conditions with no drift
    When the readings are:
      | time             | meter total (ft3) | hydrocarbon concentration (%) | temperature (°F) | pressure (inH2O) |
      | 2026-05-12 10:00 | 100.00            | 10                            | 68               | 0                |
      | 2026-05-12 10:04 | 103.85            | 30                            | 68               | 0                |
      | 2026-05-12 10:08 | 111.55            | 40                            | 68               | 0                |
      | 2026-05-12 11:08 | 105.00            | 40                            | 68               | 0                |
    Then the provisional mass from the tank vents is 0.396000 lb

  Scenario Outline: 11.3: Each reading is corrected by the finest analyzer that could read it
    # The finer analyzer reads 1 percent too high. The mass is 3.85 × concentration × 44 / 385.
    Given the passing example
    And standard conditions with no drift
    And a second analyzer reads to 5 %
    And the zero response of every check of analyzer "HC-2" is 1 %
    And the high span response of every check of analyzer "HC-2" is 37 %
    When the readings are:
      | time             | meter total (ft3) | hydrocarbon concentration (%) | low-range concentration (%) |
      | 2026-05-12 10:00 | 100.00            | <wide>                        | <low>                       |
      | 2026-05-12 11:08 | 103.85            | <wide>                        | <low>                       |
    And the temperature of every reading is 68 °F
    And the pressure of every reading is 0 inH2O
    Then the provisional mass from the tank vents is <mass>

    Examples:
      | wide | low  | mass        |
      | 4.9  |      | 0.017160 lb |
      | 4.91 |      | 0.021604 lb |
      | 5.9  | 4.9  | 0.017160 lb |
      | 5.91 | 4.9  | 0.026004 lb |
      | 5    | 4.91 | 0.022000 lb |
      | 60   |      | 0.264000 lb |

  Scenario Outline: 11.3: Without checks on both sides, only an uncorrected provisional result is offered
    Given the passing example
    And provisional results are asked for
    And the zero response of every check of analyzer "HC-1" is 0.5 %
    When the <which> check of analyzer "HC-1" is left out
    Then the emission factor is withheld
    And the provisional mass from the tank vents is 0.158020 lb

    Examples:
      | which |
      | first |
      | last  |

  Scenario: 11.3: The nearest checks correct the drift, even at the very start and end
    Given the passing example
    When the field checks are:
      | time             | zero response (%) | mid span response (%) | high span response (%) |
      | 2026-05-12 08:00 | 0.9               | 18                    | 36.9                   |
      | 2026-05-12 10:00 | 0                 | 18                    | 36                     |
      | 2026-05-12 11:08 | 0.2               | 17.8                  | 35.4                   |
      | 2026-05-12 13:00 | 0.9               | 18                    | 36.9                   |
    Then the mass from the tank vents is 0.159227 lb

  Scenario: 11.3: If the check after the test has only the mid span gas, that gas corrects the drift
    # 0.158020 lb as read, times 18 / 17.8.
    Given the passing example
    When the field checks are:
      | time             | zero response (%) | mid span response (%) | high span response (%) |
      | 2026-05-12 09:20 | 0                 | 18                    | 36                     |
      | 2026-05-12 09:50 | 0                 |                       | 36                     |
      | 2026-05-12 11:20 | 0                 | 17.6                  |                        |
    Then the mass from the tank vents is 0.15980 lb

  Scenario: 11.3: A concentration that corrects to below zero subtracts nothing
    Given the passing example
    And provisional results are asked for
    When the hydrocarbon concentration of every reading is 0.05 %
    Then the provisional mass from the tank vents is 0.000000 lb

  Scenario Outline: 11.4: An approved calibration gas has its own molecular weight
    Given the passing example
    And an approval of "vent-as-propane" is dated 2026-05-01
    When the calibration gas of the vent is <gas>
    And the component of every cylinder is <gas>
    Then the mass from the tank vents is <mass>

    Examples:
      | gas     | mass        |
      | butane  | 0.209890 lb |
      | methane | 0.057901 lb |

  Scenario Outline: 11: The factor is judged as rounded to 0.001
    Given the passing example
    When the cargo tank delivered <volume>
    Then the emission factor is <factor>
    And the verdict is <verdict>

    Examples:
      | volume   | factor          | verdict  |
      | 1058 gal | 0.15050 lb/kgal | accepted |
      | 1057 gal | 0.15064 lb/kgal | failed   |

  Scenario Outline: 11: The procedure sets no limit of its own
    Given the "over-limit" example
    When <change>
    Then the emission factor is 0.23356 lb/kgal
    And the verdict is <verdict>

    Examples:
      | change                             | verdict |
      | the cargo tank delivered 3200 gal  | failed  |
      | the permit limits are not recorded | valid   |

  Scenario: 11.6: A processor's exhaust is added to the vents
    Given the processor example
    Then the mass from the tank vents is 0.159227 lb
    And the mass from the control device is 0.0249813 lb
    And the emission factor is 0.0575650 lb/kgal
    And the vapor returned to the cargo tank is 402.693 scf

  Scenario Outline: 11.7: The vapor returned is what was displaced, less what went elsewhere
    Given <example>
    When the vapor return line has:
      | mean temperature | 70 °F     |
      | final pressure   | 1.0 inH2O |
    And the tester attests that temperature and pressure were recorded each minute at couplers of the line's diameter
    Then the vapor returned to the cargo tank is <volume>

    Examples:
      | example                 | volume      |
      | the passing example     | 421.693 scf |
      | the incinerator example | 379.868 scf |

  Scenario: 11.5.4.3: An incinerator with its fuel analyzed
    Given the incinerator example
    Then the standard volume of vapor at the inlet of the first interval is 29.9299 scf
    And the carbon concentration at the inlet of the first interval is 1.14832
    And the exhaust volume of the first interval is 716.375 scf
    And the exhaust volume of the last interval is left out
    And the mass from the control device is 0.0403974 lb
    And the emission factor is 0.0623825 lb/kgal

  Scenario: 11.5.4.2: Auxiliary fuel measured as methane
    Given the incinerator example
    When the calibration gas of the auxiliary fuel is methane
    And the FUEL cylinders hold methane
    Then the mass from the control device is 0.0374316 lb

  Scenario: 11.5.4.3: An incinerator measured as butane
    Given the incinerator example
    And an approval of "vent-as-propane" is dated 2026-05-01
    And an approval of "incinerator-as-propane" is dated 2026-05-01
    When the calibration gas of the incinerator is butane
    And the calibration gas of the vent is butane
    And the C3 cylinders hold butane
    And the C3PPM cylinders hold butane
    Then the mass from the control device is 0.0685536 lb

  Scenario Outline: 8.1.2.3(1): The supplier's analysis of the fuel needs approval
    Given the incinerator example
    And the fuel is accounted for by supplier analysis
    And the carbon concentration of the auxiliary fuel is 2.9
    When an approval of "fuel-analyzed" is dated <date>
    Then the mass from the control device is <mass>

    Examples:
      | date       | mass         |
      | 2026-05-01 | 0.0405400 lb |
      | 2026-05-13 | withheld     |

  Scenario: 11.5.4.2: An incinerator that burns no fuel
    Given the incinerator example
    And the fuel was not measured
    When the fuel is accounted for by none
    Then the mass from the control device is 0.0359486 lb

  Scenario Outline: 8.1.2.3(5): Fuel in a fixed ratio
    Given the incinerator example
    And the fuel was not measured
    And the fuel is accounted for by fixed ratio
    And an approval of "fuel-ratio" is dated 2026-05-01
    When the fixed ratio is <ratio>
    Then <outcome>

    Examples:
      | ratio        | outcome                                          |
      | 0.1          | the mass from the control device is 0.0395435 lb |
      | not recorded | the tester is asked for the fixed ratio          |

  Scenario: 8.1.2.3(4): Carbon monoxide left out with approval
    Given the incinerator example
    And an approval of "co-monitored" is dated 2026-05-01
    When the tester denies that carbon monoxide was monitored
    And the effect of leaving out carbon monoxide is 0.1 %
    Then the mass from the control device is 0.0404820 lb
