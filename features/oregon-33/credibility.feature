Feature: Figures that are held against one another

  Scenario: Cross-check: A test of a processor holds no incinerator's figures
    Given the passing example
    When the exhaust hydrocarbon concentration is 9 %
    Then "one-sort-of-test" is left to a reviewer

  Scenario Outline: Cross-check: The data are of the kind of test that is declared
    Given the passing example
    When the kind of test is <value>
    Then "one-sort-of-test" is <outcome>

    Examples:
      | value        | outcome            |
      | incinerator  | left to a reviewer |
      | not recorded | missing            |

  Scenario: Cross-check: The record holds one kind of test (passing example)
    Given the passing example
    Then "one-sort-of-test" is met

  Scenario Outline: Cross-check: The average concentration lies within the analyzer's range
    Given the passing example
    When the top of the highest range is <value>
    Then "concentration-on-scale" is <outcome>

    Examples:
      | value  | outcome            |
      | 1.61 % | met                |
      | 1.6 %  | left to a reviewer |

  Scenario Outline: Cross-check: Each transducer could read above its valve's setting
    Given the passing example
    When the PV valve's setting is <value>
    Then "setting-on-scale" is <outcome>

    Examples:
      | value        | outcome            |
      | 9.9 inH2O    | met                |
      | 10 inH2O     | left to a reviewer |
      | not recorded | missing            |

  Scenario Outline: Cross-check: The exhaust holds some oxygen
    Given the "passing-incinerator" example
    When the exhaust oxygen is <value>
    Then "exhaust-has-oxygen" is <outcome>

    Examples:
      | value  | outcome            |
      | 1 %    | met                |
      | 0.99 % | left to a reviewer |
      | 0 %    | left to a reviewer |

  Scenario: Cross-check: The traverse's flow is on record, to confirm the result
    Given the "passing-incinerator" example
    Then "exhaust-flow-supplied" is met

  Scenario Outline: Cross-check: Emissions are within Oregon's limit for terminals, by measured exhaust flow too
    Given the "passing-incinerator" example
    When the terminal's daily throughput is <value>
    Then "oregon-terminals-confirmed" is <outcome>

    Examples:
      | value         | outcome        |
      | 20001 gal/day | met            |
      | 76001 L/day   | met            |
      | 20000 gal/day | not applicable |
      | 76000 L/day   | not applicable |

  Scenario Outline: Cross-check: A limit in mg/L that is written as lb/kgal lifts nothing
    Given the "passing-fixed-roof" example
    When the permit limits the emission factor to at most <limit>
    Then "limit-credible" is <outcome>

    Examples:
      | limit        | outcome              |
      | 9.99 lb/kgal | met                  |
      | 80 lb/kgal   | a doubt that matters |
      | 10 lb/kgal   | a doubt that matters |

  Scenario Outline: Cross-check: A steady line may show one pressure for every truck
    Given the passing example
    When the return line pressure of every reading of delivery tank "truck 2" is <pressure>
    And delivery tank "truck 2" is copied as "copy"
    And delivery tank "copy" is moved 60 min later
    And the required number of delivery tanks is 3
    Then "trucks-distinct" is <outcome>

    Examples:
      | pressure   | outcome            |
      | 6.0 inH2O  | met                |
      | -0.1 inH2O | met                |
      | 0.0 inH2O  | left to a reviewer |

  Scenario: Cross-check: Readings that change even once are not repeated by chance
    Given the passing example
    When the return line pressure of reading 3 of delivery tank "truck 2" is 7.4 inH2O
    And delivery tank "truck 2" is copied as "copy"
    And delivery tank "copy" is moved 60 min later
    And the required number of delivery tanks is 3
    Then "trucks-distinct" is left to a reviewer
