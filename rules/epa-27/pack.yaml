format: 2
procedure: epa-27
short: Method 27
title: Vapor Tightness of Gasoline Delivery Tanks, by Pressure and Vacuum
agency: U.S. Environmental Protection Agency
edition: Undated copy of 40 CFR part 60, appendix A-8
status: Its limits are from subparts XX, XXa, R and BBBBBB as amended through the rule of May 8, 2024
approvals_clause: "16.2"

particulars:
  Tank: delivery_tank.unit_number
  Tank's owner: delivery_tank.owner

retired_rules: {repair-comes-first: ""}

interpretations:
  include: general-readings
  counted-runs:
    sections: ["8.2.2.5", "8.2.3.5"]
    text: >-
      The last two consecutive runs that agree are averaged. Runs before a repair do not count. Any other run that
      would change the verdict goes to a reviewer.
  two-units:
    sections: ["6.1", "6.3", "6.5", "8.2.2.5", "8.2.3.5", "8.2.2.6", "8.2.3.6"]
    text: >-
      The figures in millimeters and in inches of water are not quite equal. A metric reading is judged by the first,
      and any other by the second. Subpart XX gives no inches, so those are held to its 750 Pa.
  starting-point:
    sections: ["8.2.2.2", "8.2.3.2"]
    text: >-
      The starting figures are targets. A pressure of 17.8 to 18.3 inH2O meets both 18 in and 460 mm, and from 17.5 it
      meets subpart XX's 450 mm. A vacuum of 5.7 to 6.2 inH2O meets both 6 in and 150 mm. Up to 0.5 inH2O further off
      goes to a reviewer. If a low start is allowed, its change is scaled up in proportion.
  five-minutes:
    sections: ["8.2.2.4", "8.2.3.4"]
    text: >-
      Every set of limits prescribes five minutes. A run within 3 seconds of that meets it, and one up to 30 seconds
      short goes to a reviewer. If a short run is allowed, its change is scaled up to five minutes. A tank that passes
      longer runs passes.
  relief-settings:
    sections: ["6.6"]
    text: The relief settings are targets, met within 0.5 inH2O. One within 2.0 inH2O goes to a reviewer.
  lower-figures:
    sections: ["8.2.2.6", "8.2.3.6"]
    text: >-
      Under subparts R and BBBBBB, the lower figures hold for a test on or after May 8, 2027. They hold from July 8,
      2024 if the terminal was begun after June 10, 2022 (40 CFR 63.425(e)(1)(iii), 63.11083(d)).
  bbbbbb-table:
    sections: ["8.2.2.6", "8.2.3.6"]
    text: >-
      Subpart BBBBBB points to column 3 of "table 2" in 40 CFR 63.425(e). That paragraph has only a table 1, and we
      take its third column.
