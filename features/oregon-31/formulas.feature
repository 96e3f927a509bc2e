Feature: Method 31's formula is not Method 30's

  Scenario: 5.5.3: A plant that Method 30's formula would pass at 90.6 percent fails
    Given the "just-under-ninety" example
    Then the control efficiency is 89.5856 %
    And the verdict is failed
