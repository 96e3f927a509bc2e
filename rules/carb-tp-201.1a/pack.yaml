format: 2
procedure: carb-tp-201.1a
short: TP-201.1A
title: Emission Factor for Phase I Systems at Dispensing Facilities
agency: California Air Resources Board
edition: Proposed amendment of the text adopted April 12, 1996 and amended March 17, 1999
status: Proposed text
notices:
  - This review follows the text proposed for the 2001 amendment of TP-201.1A. The adopted text may differ.
time_zone: America/Los_Angeles
approvals_clause: "13"

particulars:
  Cargo tank: cargo_tank.number
  Storage tanks: "[tank.name for tank in tanks]"
  Gasoline delivered: delivery.volume
  Control device: control_device

ranges:
  - {for_each: "vent in vents, reading in vent.readings", of: reading.hc, is: vent.widest_range}
  - {for_each: row in incinerator.intervals, of: row.inlet_hc, is: widest_range_of(inlet_analyzers)}
  - {for_each: row in incinerator.intervals, of: row.exhaust_hc, is: widest_range_of(exhaust_analyzers)}
  - {for_each: row in incinerator.intervals, of: row.exhaust_co2, is: widest_range_of(co2_analyzers)}
  - {for_each: row in incinerator.intervals, of: row.exhaust_co, is: widest_range_of(co_analyzers)}
  - {for_each: row in incinerator.intervals, of: row.auxiliary_hc, is: widest_range_of(fuel_analyzers)}

interpretations:
  include: general-readings
  volumetric-method:
    sections: ["1"]
    text: >-
      A processor or incinerator usually rules out the volumetric test, TP-201.1, so this procedure is the one to use.
  numbering:
    sections: ["8.1.1", "8.1.2", "8.1.3"]
    text: >-
      Two sets of clauses bear the numbers 8.1.1 to 8.1.3. A citation with a step or a fourth number, such as
      8.1.1(9) or 8.1.2.4, is to the second set.
  leaks:
    sections: ["3.1", "8.1.1(6)"]
    text: >-
      A reading of exactly 100 % LEL (2.1 % by volume as propane) does not exceed the limit. A higher one precludes
      the test whether it was taken before or during the transfer. A probe held nearer than 1 inch is accepted, since
      it reads higher.
  smoke:
    sections: ["8.1.2.4"]
    text: >-
      The hour is a sliding window. Observations that touch are one period, and overlaps count once. An observation
      counts unless it says that the plume was uncombined water vapor.
  laboratory-interval:
    sections: ["5.4", "6.1", "9.1"]
    text: Section 6.1 calls the laboratory curves biennial, where 5.4 and 9.1 say six months. Six months applies.
  ranges:
    sections: ["5.2", "5.4"]
    text: >-
      No range can hold readings near zero within its limits. So ranges are judged at each test point, over all the
      instruments there: the peak on the widest, and the least value that must be quantified on the finest. If even the
      peak is too low for the finest, that is a doubt. Each reading is corrected for the drift of the finest analyzer
      that could read it.
  temperature-error:
    sections: ["5.3"]
    text: The 1.5 % is taken of the temperature in °F. In °R it would always exceed the 4 °F beside it.
  two-units:
    sections: ["5.8"]
    text: The barometer's accuracy is judged in the unit in which it is given, 5 mmHg or 0.2 inHg.
  test-period:
    sections: ["8.1.1(7)", "8.1.1(12)", "8.1.1(13)"]
    text: >-
      The test runs from the last reading at or before the start of the transfer to the first at or after the end of
      the hour that follows it, or of a later end that the record states. An incinerator's interval counts if any of it
      lies in that time. Other readings are left out, and their mass is shown apart.
  intervals:
    sections: ["8.1.1(9)", "8.1.1(12)"]
    text: >-
      An interval between readings is met within a tenth of itself, and the hour within a minute. A transfer that is
      timed to the minute is taken to that precision. A few lost readings, or intervals a little longer, are a doubt,
      since the meter's total loses no volume.
  nominal-flows:
    sections: ["5.1", "6.2"]
    text: A prescribed flow is met within a twentieth of itself. A calibration point within a fifth goes to a reviewer.
  test-day:
    sections: ["6.1", "6.3", "6.4"]
    text: >-
      Checks belong on the calendar days on which the test began and ended, or within 6 hours of it, as for a delivery
      near midnight. One that is further off, but within 24 hours, goes to a reviewer.
  checks-that-count:
    sections: ["6.1", "6.3", "6.4"]
    text: >-
      The last check before the test counts, with those during it and the first after it. Earlier ones document an
      adjustment. An analyzer needs zero and both span gases once before the test, and later only a zero and one span.
  certificates:
    sections: ["9.2"]
    text: >-
      A supplier's Certificate of Analysis is evidence that a cylinder meets the rules on assays, unless an assay in the
      record contradicts it. A zero gas needs no assay. Cylinders on which the test does not rest are not judged.
  two-hours:
    sections: ["6.1"]
    text: >-
      The procedure gives no tolerance for the check at about 2 hours. Ours (1.5 to 2.5 hours, or a final check
      sooner) only sends other timings to a reviewer.
  drift:
    sections: ["11.3"]
    text: >-
      The procedure orders a drift correction without a formula. We use (C − zero) × span gas / (span − zero), with
      the mean responses of the nearest checks before and after the test. The span is the high gas, unless the check
      after the test has only the mid gas. A corrected concentration below zero counts as zero. Without those checks a
      result is not corrected, and says so.
  subintervals:
    sections: ["11.4"]
    text: >-
      Mass is summed from each reading of the test to the next. Each step takes the volume that the meter gained, and
      averages the other quantities at its two ends. Where the meter loses volume, air came in and nothing is counted.
      A total that falls by nearly all that its register holds has rolled over. The barometer's two readings are
      averaged.
  working-assay:
    sections: ["9.2(3)"]
    text: >-
      A working gas needs a new assay after its previous test. One on that same day may have served that test, and goes
      to a reviewer. So does a higher standard that was out of service.
  carbon-balance:
    sections: ["11.5.4.2", "11.5.4.3"]
    text: >-
      The inlet concentration already includes the carbon number. The balance is struck for each interval. An interval
      in which nothing entered has no exhaust. Nor has one in which the meter barely moved and the stack showed only
      air; that vapor is a doubt.
  other-gases:
    sections: ["5.4", "11.4"]
    text: >-
      Anything but non-methane hydrocarbon as propane is an alternative that needs approval. The procedure gives only
      propane's molecular weight, 44; butane is taken as 58 and methane as 16.
  vapor-returned:
    sections: ["11.7"]
    text: The vent volume that is subtracted is what flowed out. Air drawn in is not credited.
