format: 2
procedure: epa-terminal
short: 40 CFR
title: Performance Test of a Bulk Gasoline Terminal's Loading Racks (60.503 and 60.503a)
agency: U.S. Environmental Protection Agency
edition: Undated copies of 40 CFR parts 60 and 63
status: The copies include the rule of May 8, 2024, and 60.503 as amended on December 19, 2003
approvals_clause: "60.8(b)"

particulars:
  Vapor processor: processor.name
  Kind of processor: processor.type

units:
  mg/scm: {is: 1 mg / 1 scm, kind: gas_density}

ranges:
  - {for_each: row in intervals, of: row.hc, is: analyzer.span}

interpretations:
  include: general-readings
  equations:
    sections: ["60.503(c)(3)"]
    text: >-
      Our copies lack the equations. The emission rate is derived from its terms: the gas's density, times the sum of
      each interval's volume and concentration, over the gasoline loaded. Metered volumes are brought to 20 °C and
      760 mmHg by the gas law. A combustor's exhaust volumes are taken as the tester gives them.
  logged-intervals:
    sections: ["60.503(c)(4)"]
    text: >-
      A log is cut into five-minute intervals from the start of each period, with the concentration read one response
      time later. An interval with no concentration takes the mean of the others. Idle intervals count.
  revised-rules:
    sections: ["63.422(d)"]
    text: >-
      Subparts R and BBBBBB follow 60.503a for a test on or after May 8, 2027, or from July 8, 2024 if the terminal was
      begun after June 10, 2022 (63.422(d), 63.11083(d)). A terminal may adopt it sooner.
  immediately:
    sections: ["60.503(b)", "Method 25A 8.6.2"]
    text: >-
      "Immediately" is the day of the test or the day before for the leak survey, and 30 minutes for the last drift
      check. "Hourly" allows 66 minutes. A little more goes to a reviewer.
  rolling-average:
    sections: ["60.502a(b)(2)"]
    text: >-
      A three-hour average is the mean of 36 whole five-minute intervals in a row, passing over those with no reading
      (60.501a). The highest one is judged. If a reviewer allows another calibration gas, the average is converted to
      propane by the two densities.
  bbbbbb-tables:
    sections: ["63.11092"]
    text: >-
      We could not read subpart BBBBBB's tables. Its 80 mg/L is the figure that 63.11092(a)(2) and (f)(3) name. The
      later limits of its table 3 are taken from the record.
