Feature: The built-in limits for terminals

  Background:
    Given the passing example

  Scenario Outline: 5.3.3: Each limit passes at its own figure
    Given the record names the limits "<set>"
    And the tester <says> that the processor is an existing one
    When the vent emitted <at> percent propane, at 10 mg/L for each percent
    Then "<set>" is met

    Examples:
      | set                   | says    | at  |
      | oregon-terminals      | denies  | 8   |
      | federal-terminals     | denies  | 3.5 |
      | federal-terminals     | attests | 8   |
      | federal-major-sources | attests | 1   |

  Scenario Outline: 5.3.3: Each limit fails just over its figure
    Given the record names the limits "<set>"
    And the tester <says> that the processor is an existing one
    And the vent emitted <at> percent propane, at 10 mg/L for each percent
    When the average hydrocarbon concentration of the processor vent is <over> %
    Then "<set>" is violated

    Examples:
      | set                   | says    | at  | over |
      | oregon-terminals      | denies  | 8   | 8.01 |
      | federal-terminals     | denies  | 3.5 | 3.51 |
      | federal-terminals     | attests | 8   | 8.01 |
      | federal-major-sources | attests | 1   | 1.01 |

  Scenario Outline: 5.3.3: No limit is judged while the result is withheld
    Given the record names the limits "<set>"
    And the tester <says> that the processor is an existing one
    And the vent emitted <at> percent propane, at 10 mg/L for each percent
    And the average hydrocarbon concentration of the processor vent is <over> %
    When the peak flow is not recorded
    Then "<set>" is withheld

    Examples:
      | set                   | says    | at  | over |
      | oregon-terminals      | denies  | 8   | 8.01 |
      | federal-terminals     | denies  | 3.5 | 3.51 |
      | federal-terminals     | attests | 8   | 8.01 |
      | federal-major-sources | attests | 1   | 1.01 |

  Scenario Outline: 5.3.3: Oregon's limit is for terminals above 20,000 gallons a day
    Given the vent emitted 9 percent propane, at 10 mg/L for each percent
    When the terminal's daily throughput is <throughput>
    Then the verdict is <verdict>
    And "no-limit-on-emissions" is <caution>

    Examples:
      | throughput    | verdict    | caution            |
      | 20001 gal/day | failed     | not applicable     |
      | 76001 L/day   | failed     | not applicable     |
      | 20000 gal/day | valid      | left to a reviewer |
      | 76000 L/day   | valid      | left to a reviewer |
      | not recorded  | incomplete | missing            |

  Scenario: 5.3.3: A report says so when only the leak survey was judged
    Given the record names the limits "oregon-loading-leaks"
    When the terminal's daily throughput is 20000 gal/day
    Then "no-limit-on-emissions" is left to a reviewer
    And a notice mentions "The emission factor was not held to any upper limit"

  Scenario Outline: 5.3.3: Any upper limit lifts that caution
    Given the terminal's daily throughput is 20000 gal/day
    When <change>
    Then "no-limit-on-emissions" is <outcome>

    Examples:
      | change                                                   | outcome            |
      | the permit limits the emission factor to at least 1 mg/L | left to a reviewer |
      | the permit limits the emission factor to at most 50 mg/L | not applicable     |
      | the record names the limits "federal-terminals"          | not applicable     |
      | the record names the limits "federal-major-sources"      | not applicable     |

  Scenario Outline: 4.2: No leak reached 100 percent of the lower explosive limit
    Given the record names the limits "oregon-loading-leaks"
    When the highest reading of the leak survey is <reading>
    Then "leak-on-record" is not applicable
    And "oregon-loading-leaks" is <outcome>

    Examples:
      | reading      | outcome  |
      | 99.9 %LEL    | met      |
      | 20999 ppm    | met      |
      | 100 %LEL     | violated |
      | 21000 ppm    | violated |
      | not recorded | missing  |

  Scenario Outline: 4.2: The leak survey covered every source at 2.5 cm
    Given the record names the limits "oregon-loading-leaks"
    When the tester <says> that every potential leak source was probed all around at 2.5 cm while gasoline was moving
    Then "oregon-leak-survey" is <outcome>

    Examples:
      | says         | outcome            |
      | attests      | met                |
      | denies       | left to a reviewer |
      | does not say | missing            |
