format: 2
procedure: carb-tp-201.2f
short: TP-201.2F
title: Pressure-Related Fugitive Emissions
agency: California Air Resources Board
edition: Adopted February 1, 2001
status: CARB has since repealed and replaced this edition
notices:
  - This review follows the 2001 text of TP-201.2F, which has since been repealed and replaced.
time_zone: America/Los_Angeles
approvals_clause: "11"

particulars:
  Phase II system: facility.phase_two_system

interpretations:
  include: general-readings
  equation-9.1:
    sections: ["9.1", "12"]
    text: >-
      Equation 9.1 is taken from the worked example, whose three flows it reproduces. The example prints their mean as
      3.700 CFH; it is 3.6988. The equation takes the recorded starting pressure and duration in place of 2.00 and 20.
  equation-9.4:
    sections: ["9.4"]
    text: The exponent −1 printed in Equation 9.4 is read as "minus 1".
  nominal-figures:
    sections: ["2.2.3", "6.7", "7.2.1", "7.5"]
    text: >-
      A start within 0.01 inH2O of 2.00 is met, and so are times within 3 seconds of 20.0 and 10.0 minutes, readings up
      to 66 seconds apart, and calibration points within a twentieth of their level. A start or a duration within a
      twentieth of its figure goes to a reviewer. A longer decay test is weighed against its own 20-minute reading.
  two-tests:
    sections: ["3.4"]
    text: >-
      The flows of the nearest valid decay tests before and after monitoring are averaged, not their final
      pressures. Where the record fixes the time at which the leak changed, each test serves for its own side. The
      flows of tanks that are not manifolded are added. A tank that was tested on one side only has that test for both.
  monthly:
    sections: ["2.1.1"]
    text: >-
      "At least monthly" means a decay test in each whole calendar month of the operational test. Over 45 days without
      one goes to a reviewer.
  windows:
    sections: ["2.1.1", "2.1.2"]
    text: >-
      A decay test that lies partly outside its window around TP-201.2 goes to a reviewer. So does a test that is
      neither within the operational test nor after its 180 days, which the procedure does not forbid.
  date-alone:
    sections: ["2.1.2", "10.1"]
    text: >-
      Form 1 gives only the date of a decay test. Such a test must be able to fit its window on that day, and the tester
      attests that it did.
  final-pressure:
    sections: ["9.1"]
    text: >-
      A final pressure of zero or less has no result. One above the starting pressure would be a negative leak and goes
      to a reviewer; if accepted, it counts as no leak.
  logged-pressure:
    sections: ["7.7", "8.5"]
    text: >-
      A logged pressure holds until the next reading, and the last until monitoring ends. Zero or less emits nothing.
      The readings themselves are integrated, and a log is used in preference to a table of pressures.
  log-faults:
    sections: ["7.7"]
    text: >-
      A gap is a stretch of unreadable readings, or of over three usual intervals with none. A level stretch is suspect
      if it begins or ends with a jump, lies beyond a vent valve's likely settings, or lies away from them for over
      8 hours or to the end. Away from those settings, so is over an hour at exactly the highest reading, and a stretch
      that stays within 0.15 inH2O for 2 hours straight after a step, or for over 12 hours from the start. All such time
      is weighed at the highest logged pressure, or at no less than 3 inH2O if it is over a quarter of the period or the
      log looks cut off at the top. A level top at a valve's likely setting is taken as cut off only if it is the top of
      the transducer's range, or a decay test went higher. It is then weighed at twice its pressure. In the result
      itself a gap emits nothing, and a level stretch counts as logged.
  ambient-swing:
    sections: ["7.8"]
    text: Where ambient readings are given between start and end, the change is the highest less the lowest.

ranges:
  - {of: hydrocarbon.concentration, is: hydrocarbon.range_high}
