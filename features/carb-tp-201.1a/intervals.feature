Feature: An incinerator's intervals at the edges of the test, and with next to no feed
  The intervals start at 10:00, 10:08 and 10:28, and the incinerator is idle in the last.

  Background:
    Given the incinerator example

  Scenario: 8.1.2.1: A break that ends as the transfer begins is no fault
    Given the duration of the first interval is 3 min
    When the transfer began at 10:08
    And the transfer ended at 10:09
    Then "intervals-unbroken" is met

  Scenario: 8.1.2.1: A break that begins as the test ends is no fault
    Given a burn like the second follows from 11:08
    When the start of the last interval is 2026-05-12 11:20
    Then "intervals-unbroken" is met

  Scenario: 8.1.2.1: Intervals may begin and end within the minutes that the transfer is timed to
    Given the transfer began at 09:59
    And only the first 1 intervals are kept
    When the duration of the first interval is 450 s
    Then "intervals-span-transfer" is left to a reviewer

  Scenario Outline: Cross-check: Intervals may stop early with a quarter more flow than before the delivery
    Given the transfer began at 10:08
    And the transfer ended at 10:09
    And the last interval is left out
    When the metered inlet volume of interval 2 is <volume>
    Then "burning-had-stopped" is <outcome>

    Examples:
      | volume    | outcome            |
      | 93.75 ft3 | met                |
      | 93.76 ft3 | left to a reviewer |

  Scenario: Cross-check: Only a zero that drifted up raises the CO2 that counts as air
    Given the metered inlet volume of every interval is 0 ft3
    And the zero response of every check of analyzer "CO2-1" is -100 ppm
    When the stack showed only 1499.95 ppm of CO2
    Then "incinerator-fed" is met

  Scenario Outline: Cross-check: Without the analyzer's checks, 1,000 ppm of carbon shows burning
    Given the metered inlet volume of every interval is 0 ft3
    And the field checks of analyzer "CO2-1" are not recorded
    When the stack showed only <CO2> of CO2
    Then "incinerator-fed" is <outcome>

    Examples:
      | CO2        | outcome            |
      | 999.95 ppm | met                |
      | 1000 ppm   | left to a reviewer |

  Scenario Outline: 11.5.4.3: A meter that barely moved, under a stack that shows only air, fed no burn
    Given the incinerator burns no fuel
    And the metered inlet volume of every interval is 0 ft3
    When the metered inlet volume of the last interval is <volume>
    And the exhaust CO2 of the last interval is <CO2>
    Then "idle-inlet" is <outcome>

    Examples:
      | volume    | CO2      | outcome            |
      | 0.1 ft3   | 1499 ppm | left to a reviewer |
      | 0.101 ft3 | 1499 ppm | met                |
      | 0.1 ft3   | 1500 ppm | met                |

  Scenario Outline: 11.5.4.3: An interval has an exhaust if anything at all was fed and burned
    Given the exhaust CO2 of the last interval is 2 %
    When the metered inlet volume of the last interval is <volume>
    Then the exhaust volume of the last interval is <state>

    Examples:
      | volume   | state    |
      | 0 ft3    | left out |
      | 0.05 ft3 | released |

  Scenario: Cross-check: If the inlet reached a quarter of that expected, it is held against its own peak
    Given the inlet hydrocarbon concentration of every interval is 5 %
    When the inlet hydrocarbon concentration of the first interval is 11.25 %
    Then "inlet-concentration" is met
