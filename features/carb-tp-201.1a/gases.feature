Feature: Calibration gases

  Background:
    Given the passing example

  Scenario Outline: 9.2: The calibration gases are logged by serial number
    When <change>
    Then "gases-logged" is <outcome>

    Examples:
      | change                                              | outcome |
      | only the first 1 calibration gas cylinders are kept | met     |
      | there are no calibration gas cylinders              | missing |
      | the calibration gas cylinders are not recorded      | missing |

  Scenario: 9.2: An approval that came too late does not excuse the log
    Given an approval of "gases-logged" is dated 2026-05-13
    When there are no calibration gas cylinders
    Then "gases-logged" is violated

  Scenario Outline: 9.2: Each span gas came from a logged cylinder
    When <change>
    Then "span-gases-logged" is <outcome>

    Examples:
      | change                                            | outcome |
      | the cylinder of the mid span gas is C3-MID        | met     |
      | the cylinder of the mid span gas is X-1           | missing |
      | the cylinder of the high span gas is A-1          | missing |
      | the cylinder of the high span gas is not recorded | missing |

  Scenario Outline: 9.2: A span gas may be left out of the log only by prior approval
    Given an approval of "span-gases-logged" is dated <date>
    When the cylinder of the mid span gas is X-1
    Then "span-gases-logged" is <outcome>

    Examples:
      | date       | outcome  |
      | 2026-05-01 | waived   |
      | 2026-05-13 | violated |

  Scenario Outline: 9.2(2): Each intermediate standard was assayed within 6 months
    When the assay date of cylinder "C3-INT" is <value>
    Then "intermediate-assay-date" is <outcome>

    Examples:
      | value        | outcome  |
      | 2025-11-12   | met      |
      | 2026-05-12   | met      |
      | 2025-11-11   | violated |
      | 2026-05-13   | violated |
      | not recorded | missing  |

  Scenario Outline: 9.2(3): A working standard is assayed after its last use, and before the test
    Given the previous use in a test of cylinder "C3-MID" is <used>
    When the assay date of cylinder "C3-MID" is <assayed>
    Then "working-assay-date" is <outcome>

    Examples:
      | used           | assayed      | outcome            |
      | 2026-04-21     | 2026-04-22   | met                |
      | 2026-04-21     | 2026-05-12   | met                |
      | first use      | 2026-04-01   | met                |
      | not applicable | 2026-04-01   | met                |
      | 2026-04-21     | 2026-04-21   | left to a reviewer |
      | 2026-05-12     | 2026-05-12   | left to a reviewer |
      | 2026-04-21     | 2026-04-20   | violated           |
      | 2026-04-21     | 2026-05-13   | violated           |
      | 2026-05-09     | 2026-05-08   | violated           |
      | 2026-04-21     | not recorded | missing            |
      | not recorded   | 2026-05-08   | missing            |

  Scenario Outline: 9.2: Each assay agreed with its standard within 1 percent
    When the assay difference of cylinder "C3-INT" is <value>
    Then "assay-difference" is <outcome>

    Examples:
      | value        | outcome  |
      | 1 %          | met      |
      | -1 %         | met      |
      | 1.1 %        | violated |
      | -1.1 %       | violated |
      | not recorded | missing  |

  Scenario Outline: 9.2(2): Each intermediate standard is traced to a reference material
    When <change>
    Then "intermediate-traceable" is <outcome>

    Examples:
      | change                                                  | outcome  |
      | the assay standard of cylinder "C3-INT" is C3-SRM       | met      |
      | the assay standard of cylinder "C3-INT" is C3-INT       | violated |
      | the assay standard of cylinder "C3-INT" is X-1          | violated |
      | the component of cylinder "C3-SRM" is co2               | violated |
      | the assay standard of cylinder "C3-INT" is not recorded | missing  |

  Scenario Outline: 9.2(3): Each working standard is traced to a higher standard
    When <change>
    Then "working-traceable" is <outcome>

    Examples:
      | change                                                  | outcome  |
      | the assay standard of cylinder "C3-MID" is C3-SRM       | met      |
      | the assay date of cylinder "C3-INT" is 2026-05-08       | met      |
      | the assay standard of cylinder "C3-MID" is C3-HIGH      | violated |
      | the assay standard of cylinder "C3-MID" is X-1          | violated |
      | the assay date of cylinder "C3-INT" is 2026-05-09       | violated |
      | the component of cylinder "C3-MID" is co2               | violated |
      | the assay standard of cylinder "C3-MID" is not recorded | missing  |

  Scenario Outline: 9.2: No cylinder was down to 10 percent of its pressure
    When the pressure at the test of cylinder "C3-MID" is <value>
    Then "cylinder-pressure" is <outcome>

    Examples:
      | value        | outcome  |
      | 201 psi      | met      |
      | 200 psi      | violated |
      | not recorded | missing  |

  Scenario Outline: 9.2: Each cylinder was in service for the test
    When <change>
    Then "cylinder-in-service" is <outcome>

    Examples:
      | change                                                               | outcome            |
      | the date put in service of cylinder "C3-MID" is 2026-05-12           | met                |
      | the date taken out of service of cylinder "C3-MID" is 2026-05-12     | met                |
      | the date taken out of service of cylinder "C3-MID" is not applicable | met                |
      | the date put in service of cylinder "C3-MID" is 2026-05-13           | violated           |
      | the date taken out of service of cylinder "C3-MID" is 2026-05-11     | violated           |
      | the date taken out of service of cylinder "C3-INT" is 2026-05-10     | left to a reviewer |
      | the date put in service of cylinder "C3-MID" is not recorded         | missing            |
      | the date taken out of service of cylinder "C3-MID" is not recorded   | missing            |

  Scenario Outline: 9.2: The log says who made each assay
    When <change>
    Then "assayer-logged" is <outcome>

    Examples:
      | change                                                    | outcome  |
      | the assayer's name of cylinder "C3-MID" is Chemist B      | met      |
      | the assayer's name of cylinder "C3-MID" is unknown        | violated |
      | the assaying organization of cylinder "C3-INT" is unknown | violated |
      | the assayer's name of cylinder "C3-MID" is not recorded   | missing  |

  Scenario Outline: 6.1: Each vent's readings are given as its span gas
    When the component of cylinder "C3-HIGH" is <value>
    Then "vent-span-gas" is <outcome>

    Examples:
      | value        | outcome  |
      | propane      | met      |
      | butane       | violated |
      | co2          | violated |
      | zero air     | violated |
      | not recorded | missing  |

  Scenario: 9.2: A supplier's certificate stands for the assays, and a zero gas needs none
    When the span gases have only a supplier's certificate
    Then the verdict is accepted
    And "working-assay-date" is not applicable

  Scenario: 9.2: An assay may contradict the certificate
    Given the span gases have only a supplier's certificate
    When the assay difference of cylinder "C3-MID" is 1.1 %
    Then "assay-difference" is violated
    And the reason mentions "contradicts its certificate"

  Scenario Outline: 9.2: Each Certificate of Analysis covers the test
    Given the span gases have only a supplier's certificate
    When <change>
    Then "certificate-date" is <outcome>

    Examples:
      | change                                                           | outcome  |
      | the certificate date of cylinder "C3-MID" is 2026-05-12          | met      |
      | the certificate's expiry date of cylinder "C3-MID" is 2026-05-12 | met      |
      | the certificate date of cylinder "C3-MID" is 2026-05-13          | violated |
      | the certificate's expiry date of cylinder "C3-MID" is 2026-05-11 | violated |
      | the certificate date of cylinder "C3-MID" is not recorded        | missing  |

  Scenario Outline: Cross-check: No working standard's assay is over six months old
    When the assay date of cylinder "C3-MID" is <value>
    Then "working-assay-recent" is <outcome>

    Examples:
      | value      | outcome            |
      | 2025-11-12 | met                |
      | 2025-11-11 | left to a reviewer |

  Scenario Outline: Cross-check: Each reference material is logged as one
    When <change>
    Then "reference-grade" is <outcome>

    Examples:
      | change                                              | outcome            |
      | the assay difference of cylinder "C3-SRM" is 1 %    | met                |
      | the assay standard of cylinder "C3-SRM" is NIST-1   | met                |
      | the assay difference of cylinder "C3-SRM" is -1.1 % | left to a reviewer |
      | the assay standard of cylinder "C3-SRM" is C3-INT   | left to a reviewer |
      | the grade of cylinder "C3-MID" is reference         | left to a reviewer |

  Scenario Outline: Cross-check: Each cylinder has one concentration throughout
    When <change>
    Then "cylinder-contents" is <outcome>

    Examples:
      | change                                                    | outcome            |
      | the assayed concentration of cylinder "C3-MID" is 17.64 % | met                |
      | the assayed concentration of cylinder "C3-MID" is 17.63 % | left to a reviewer |
      | the assayed concentration of cylinder "C3-HIGH" is 18 %   | left to a reviewer |
      | the cylinder of the high span gas is C3-MID               | left to a reviewer |
