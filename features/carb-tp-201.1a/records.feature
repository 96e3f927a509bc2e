Feature: The paperwork

  Background:
    Given the passing example

  Scenario Outline: 10.1.1: Strip charts were kept
    When the tester <says> that strip charts of every instrument and calibration are in the report
    Then "strip-charts" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 10.1.1: No instrument was logged by hand
    When the tester <says> that no instrument was logged by hand
    Then "manual-logging" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 10.2: A chain of custody was kept
    When the tester <says> that a chain of custody was kept for the data
    Then "chain-of-custody" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 6: The data needed to recalculate the results are on file
    When the tester <says> that all data and calibrations needed to recalculate the results are permanently on file
    Then "records-complete" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |

  Scenario Outline: 13: The procedure was not otherwise changed
    When the tester <says> that the procedure was followed without other changes
    Then "no-modifications" is <outcome>

    Examples:
      | says         | outcome  |
      | attests      | met      |
      | denies       | violated |
      | does not say | missing  |
