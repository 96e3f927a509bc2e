format: 2
procedure: oregon-30
short: Method 30
title: Efficiency of Vapor Recovery at Service Stations and Similar Small Storage Tanks
agency: Oregon Department of Environmental Quality
edition: Undated
status: It shows tracked changes, and DEQ's adoption of it is not confirmed
time_zone: America/Los_Angeles
approvals_clause: "2.0"

particulars:
  Kind of test: test
  System: system.kind

retired_rules: {each-loading-efficient: mean-hides-no-delivery}

standards:
  - set: oregon-loading-leaks
    with:
      sections: ["3.3.7"]
      truck_rules:
        include: oregon-truck-pressure
        with:
          sections: ["3.4.2"]
          for_each: loading in loadings
          when: filling
          highest: loading.vapor_return.pressure
          lowest: loading.vapor_return.pressure
          in_pascals: in_pascals(loading.vapor_return.pressure)
          pressure_in_doubt: "true"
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
    sections: ["3.4.3"]
    text: >-
      The efficiency is the hydrocarbon returned over the sum of that returned and that vented. Method 31 prints
      another formula, which gives a lower figure from the same data. Each method keeps its own.
  mean-of-loadings:
    sections: ["3.4.3"]
    text: >-
      The method describes one delivery. Several give the plain mean of their efficiencies, as in Method 31. As the
      method does not prescribe that, a delivery that falls short by itself goes to a reviewer.
  pressure-drop:
    sections: ["3.2.1"]
    text: The meter's greatest pressure drop, printed as "0.,05", is 0.05 inH2O.
  follow-up:
    sections: ["3.3.13"]
    text: >-
      After each delivery the vents of a balance system are read for an hour, and those of a secondary system until it
      is back to normal, however long that takes.
  mass-constant:
    sections: ["4.5.3"]
    text: >-
      The text gives both 51.8 × 10⁻⁶ and 52.7 × 10⁻⁶ for 68 °F. The first is used, as in Equation 3; the second
      belongs to 60 °F.
  carbon-balance:
    sections: ["4.5.4"]
    text: >-
      The exhaust must hold more carbon than the ambient air, and cannot be richer in it than the inlet. Other data
      are impossible and give no result. An exhaust with less carbon dioxide than the air goes to a reviewer.
  incinerator-equipment:
    sections: ["4.3.4"]
    text: >-
      An incinerator test needs the two analyzers of section 3.2, but only the one gas meter, temperature sensor and
      manometer that stand at the inlet.
  spans:
    sections: ["6.4"]
    text: >-
      A span check counts if it has the zero gas and both spans, which the record names by their nominal 30 and 70
      percent. It may be logged gas by gas, within 30 minutes. The zero gas holds at most 3 ppm of carbon.
  reference-change:
    sections: ["6.4"]
    text: The reference cylinder's 1 percent is a share of its original assay, not a percentage point of propane.
