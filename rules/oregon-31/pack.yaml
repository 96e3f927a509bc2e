format: 2
procedure: oregon-31
short: Method 31
title: Efficiency of Vapor Control Systems at Gasoline Bulk Plants
agency: Oregon Department of Environmental Quality
edition: Undated
status: It shows tracked changes, and DEQ's adoption of it is not confirmed
time_zone: America/Los_Angeles
approvals_clause: "2.1"

particulars:
  Kind of test: test
  System: system.kind

standards:
  - set: oregon-loading-leaks
    with:
      sections: ["4.4.6", "5.4.6"]
      # A truck that is being loaded has at least the pressure of the tank that takes its vapor.
      truck_rules:
        include: oregon-truck-pressure
        with:
          sections: ["4.5.2", "5.5.2"]
          for_each: loading in loadings
          highest: max(loading.vapor_return.pressure, given_or(loading.truck_pressure, loading.vapor_return.pressure))
          lowest: loading.vapor_return.pressure
          in_pascals: >-
            (in_pascals(loading.truck_pressure) if given(loading.truck_pressure)
             else in_pascals(loading.vapor_return.pressure))
          pressure_in_doubt: into_storage
          vacuum_in_doubt: "true"

ranges:
  - {for_each: loading in loadings, of: loading.vapor_return.hc, is: analyzer_range}
  - {for_each: "loading in loadings, vent in loading.vents", of: vent.hc, is: analyzer_range}
  - for_each: loading in loadings, vent in loading.vents, reading in vent.readings
    of: reading.hc
    is: analyzer_range

interpretations:
  include: general-readings
  efficiency-formula:
    sections: ["4.5.3", "5.5.3"]
    text: >-
      The efficiency is the hydrocarbon returned less that vented, over that returned. Method 30 prints another formula,
      which gives a higher figure from the same data. Each method keeps its own. Section 4.5.3 has lost the sign that
      sums the vents, and is read like 5.5.3.
  mean-of-loadings:
    sections: ["5.5.3"]
    text: >-
      Each loading counts alike in the mean efficiency, whatever its volume. Section 4 prints no average, and takes that
      of section 5; there, a delivery that falls short by itself goes to a reviewer.
  first-reading:
    sections: ["4.4.9", "5.4.9"]
    text: >-
      Recording is to start "after the first 15 seconds". That is read as the 15-second mark. An earlier start is good.
      That mark and the 60-second interval are met within a tenth. A later start goes to a reviewer.
  follow-up:
    sections: ["4.4.12", "5.4.12"]
    text: >-
      The vents are read for an hour after a loading. When storage tanks are filled, that hour is owed only after the
      last transfer, so the readings may stop with the last one due before the next loading. When delivery tanks are
      filled and the record says when the system was back to normal, they run until then, be it sooner or later.
  spans:
    sections: ["6.4"]
    text: >-
      A check counts if it has the zero gas and both spans, which the record names by their nominal 30 and 70 percent.
      It may be logged gas by gas, within 30 minutes. The zero gas holds at most 3 ppm of carbon. The day's last check
      follows the last vent reading.
  thirty-days:
    sections: ["6.1", "6.3"]
    text: The loadings of a record are one series. The 30 days are counted back from the day of the first.
