format: 2
procedure: oregon-33
short: Method 33
title: Vapor Control Systems at Bulk Gasoline Terminals
agency: Oregon Department of Environmental Quality
edition: Undated
status: It shows tracked changes, and DEQ's adoption of it is not confirmed
time_zone: America/Los_Angeles
approvals_clause: "2.1"

particulars:
  Kind of test: test

standards:
  - set: oregon-terminals
    with: &loading
      sections: ["5.3.3", "7.3.3"]
      when: into_delivery_tanks
      second_figure: emission_factor_by_exhaust_flow
      second_figure_when: exhaust_flow_given
  - set: oregon-loading-leaks
    with:
      sections: ["4.2", "5.2.6"]
      truck_rules:
        include: oregon-truck-pressure
        with:
          sections: ["5.2.6"]
          for_each: truck in trucks
          highest: truck.highest_pressure
          lowest: truck.lowest_pressure
          in_pascals: in_pascals(first(truck.readings).pressure)
  - set: federal-terminals
    with: *loading
  - set: federal-major-sources
    with: *loading

ranges:
  - {of: processor.hc, is: analyzer_range}
  - {for_each: vent in processor.vents, of: vent.hc, is: analyzer_range}
  - {of: incinerator.exhaust_hc, is: analyzer_range}
  - {of: incinerator.exhaust_o2, is: oxygen_analyzer.full_scale}

interpretations:
  include: general-readings
  molar-volume:
    sections: ["5.3.3", "6.3.2", "7.3.3"]
    text: >-
      The equations divide volumes at 68 °F by 379 ft³ to the pound mole, which belongs to 60 °F. They read 1.6% high,
      and are computed as printed. Propane weighs 44; butane, which needs the agency's approval, 58.
  several-vents:
    sections: ["5.3.2", "6.3.1"]
    text: >-
      The method speaks of one vent. Where a processing unit has several, such as two carbon beds, the equations are
      applied to each and the factors are added.
  excess-air:
    sections: ["7.3.3"]
    text: >-
      The incinerator's equation multiplies the inlet volume by excess air, where the ratio of exhaust to inlet volume
      belongs. It is computed as printed. Where the record gives the exhaust flow from the traverse, the equation of
      5.3.3 is also applied to that flow, and a test that meets a limit only as printed goes to a reviewer. So does one
      that is held to a limit and leaves the flow out.
  periods:
    sections: ["4.3"]
    text: >-
      The 24 hours and 30 days are what the agency may ask for, so the record states the periods that it set. The
      monitoring of a tank must take in the processor's test period. Approvals are dated against that test period. A
      period is met within half a percent, and one up to 2 percent short goes to a reviewer.
  truck-readings:
    sections: ["5.2.6"]
    text: >-
      Five minutes between readings is met within a tenth, or one tick of the clock used. A delivery tank that was read
      too seldom, or was filled outside the test period, is left out; the test stands if enough others remain.
  five-tests:
    sections: ["4.4.1"]
    text: A flowmeter's calibration serves for five tests, so at most four may have come before this one.
  immediately:
    sections: ["4.4.2", "4.4.3"]
    text: >-
      The method gives no figure for calibrating "immediately" after a test. Ours, three days, only sends a later
      calibration to a reviewer. One made before the last day does not count.
  daily-spans:
    sections: ["4.4.4"]
    text: >-
      One check on the first day comes no later than the start, and one on the last day no earlier than the end. A
      check within two hours may fall on the other side of midnight. A period of up to 25 hours is one test day, though
      it passes midnight. A longer one needs two checks on each calendar day. A check may be logged gas by gas, within
      30 minutes. The method allows analyzers that end at 10 and 30 percent, so a span above the range is not asked for.
  every-month:
    sections: ["4.4.3"]
    text: >-
      A transducer's calibration is good for one month. If monitoring runs past that, but no calendar month went
      without a calibration, a reviewer decides.
  pressure-reports:
    sections: ["5.3.1", "5.3.3", "6.3.2"]
    text: >-
      The method asks that high truck and tank pressures be reported, and sets no limit on them. Each logged value
      stands until the one after it. Tabulated periods that touch or overlap count once. A log is used in preference to
      a table.
  tank-log-faults:
    sections: ["5.3.3", "6.3.2"]
    text: >-
      A gap in a tank's log could hide a high pressure, so it is always pointed out. It goes to a reviewer if over a
      tenth of the monitoring or of the test period is lost. One value for over 8 hours counts as lost where it falls
      within the test period, unless the tank eased onto it and off it, as at a vacuum valve or under a holder's
      bladder. These figures are ours.
