# Which analyzers served each test point, and whether their ranges suit it.
define:
  for_hydrocarbons: {for_each: analyzer in analyzers, is: 'analyzer.measures in ["non_methane_hc", "total_hc"]'}
  hydrocarbon_analyzers_listed:
    takes: [named]
    is: >-
      all(supplied([each for each in analyzers if each.serial in [serial, named] and each.for_hydrocarbons]
                   as "hydrocarbon analyzers with the serial number that is named")
          for serial in parts(named))
  analyzers_listed:
    takes: [named, gas]
    is: >-
      all(supplied([each for each in analyzers if each.serial in [serial, named] and each.measures == gas]
                   as "CO2 or CO analyzers with the serial number that is named")
          for serial in parts(named))
  for_vapor:
    for_each: analyzer in analyzers
    is: >-
      not points_known or any(could_name(vent.analyzer, analyzer.serial) for vent in vents)
      or (incinerator_tested and (could_name(incinerator.inlet_analyzer, analyzer.serial)
                       or could_name(incinerator.exhaust_analyzer, analyzer.serial)))
  used:
    for_each: analyzer in analyzers
    is: >-
      analyzer.for_vapor or (incinerator_tested and could_name(incinerator.co2_analyzer, analyzer.serial))
      or (co_measured and could_name(incinerator.co_analyzer, analyzer.serial))
      or (fuel_analyzed and could_name(incinerator.auxiliary_fuel.analyzer, analyzer.serial))

  least_readable: {for_each: analyzer in analyzers, label: least readable concentration, is: 2 % * analyzer.range}
  most_readable: {for_each: analyzer in analyzers, label: most readable concentration, is: 98 % * analyzer.range}
  floor_of: {takes: [rows], is: min(each.least_readable for each in rows)}
  most_expected_by: {takes: [rows], is: max(each.highest_expected for each in rows)}
  is_among: {takes: [analyzer, rows], is: any(each == analyzer for each in rows)}
  # A point's peak is held against the widest of its analyzers, and is zero for any other.
  peak_on:
    takes: [analyzer, rows, peak]
    is: peak if is_among(analyzer, rows) and all(each.range <= analyzer.range for each in rows) else 0 %
  peak_hc: {for_each: vent in vents, label: highest concentration, is: max(row.hc for row in vent.test_readings)}
  peak_inlet_hc: max(row.inlet_hc for row in test_intervals)
  peak_exhaust_hc: max(row.exhaust_hc for row in test_intervals)
  peak_co2: max(row.exhaust_co2 for row in test_intervals)
  peak_co: max(row.exhaust_co for row in test_intervals)
  peak:
    for_each: analyzer in analyzers
    label: highest reading
    is: >-
      max(max(peak_on(analyzer, vent.its_analyzers, vent.peak_hc) for vent in vents) if count(vents) > 0 else 0 %,
          peak_on(analyzer, inlet_analyzers, peak_inlet_hc), peak_on(analyzer, exhaust_analyzers, peak_exhaust_hc),
          peak_on(analyzer, co2_analyzers, peak_co2), peak_on(analyzer, co_analyzers, peak_co),
          peak_on(analyzer, fuel_analyzers, max(row.auxiliary_hc for row in test_intervals)))
  overlapping:
    takes: [rows]
    is: >-
      all(each.least_readable <= floor_of(rows)
          or any(each.least_readable <= other.most_readable and other.range < each.range for other in rows)
          for each in rows)
  anything_fed: incinerator_tested and any(row.fed for row in test_intervals)

rules:
  - id: analyzer-range-top
    kind: validity
    sections: ["5.4", "5.5", "5.6"]
    title: Concentrations stayed within 98 percent of range
    found: A concentration was too high for its analyzer
    for_each: analyzer in analyzers if analyzer.peak > 0 %
    require: analyzer.peak <= analyzer.most_readable
    review_if: not analyzer.for_hydrocarbons
    met: its highest reading was {value}, and it may be used up to {limit}
    not_met: its highest reading was {value}, but it may be used only up to {limit}
    does_not_apply: no analyzer read above zero
    interpretations: [ranges]
    remedy: Name the analyzer of higher range that read it, or repeat the test with one.

  - id: analyzer-range-bottom
    kind: validity
    sections: ["5.4", "5.5", "5.6"]
    title: Concentrations to be quantified reach 2 percent of range
    found: An analyzer is too coarse for what it was to quantify
    for_each: analyzer in analyzers if analyzer.used
    require: analyzer.least_quantified >= analyzer.least_readable
    review_if: not analyzer.for_hydrocarbons
    met: it was to quantify {value} and more, and may be used down to {limit}
    not_met: it was to quantify {value}, but may be used only down to {limit}
    to_review: >-
      it was to quantify {value}, but may be used only down to {limit}. A reviewer must decide whether a lower range was
      practical
    interpretations: [ranges]
    remedy: Repeat the test with an analyzer of lower range.

  - id: ranges-overlap
    kind: validity
    sections: ["5.4"]
    title: The ranges of the analyzers at each point overlap
    found: The analyzers at one point leave a range unread
    when: >-
      any(count(vent.its_analyzers) > 1 for vent in vents) or count(inlet_analyzers) > 1 or count(exhaust_analyzers) > 1
    require: >-
      all(overlapping(vent.its_analyzers) for vent in vents) and overlapping(inlet_analyzers)
      and overlapping(exhaust_analyzers)
    review_if: true
    met: where a point had several analyzers, each range reaches the next
    not_met: at a point with several analyzers, some concentrations are too high for one and too low for the next
    does_not_apply: each point had one hydrocarbon analyzer
    interpretations: [ranges]
    remedy: >-
      Show that no concentration that matters fell between the ranges, or repeat the test with ranges that overlap.

  - id: vent-range
    kind: validity
    sections: ["5.4"]
    title: Each vent's concentration reached 2 percent of range
    found: A vent's concentrations were too low for its analyzer
    for_each: vent in vents
    when: count(vent.outflows) > 0
    require: >-
      max(row.as_read for row in vent.spaced_readings) >= floor_of(vent.its_analyzers)
      or vent.peak_hc >= floor_of(vent.its_analyzers)
    review_if: true
    met: its concentration reached {vent.peak_hc}, and its finest analyzer may be used down to {limit}
    not_met: its concentration reached only {value}, and its finest analyzer may be used down to {limit}
    to_review: its concentration reached only {value}, and its finest analyzer may be used down to {limit}
    does_not_apply: no gas flowed out of it, so there was nothing to quantify
    other_reading:
      says: with all its gas at that concentration
      set:
        vent.vented_mass: max(vent.vented_mass, mass_at(vent, vent.outflow, floor_of(vent.its_analyzers)))
    interpretations: [ranges]
    remedy: Measure this point with an analyzer of lower range.

  - include: incinerator-range
    with:
      id: inlet-range
      sections: ["5.4"]
      gas: inlet hydrocarbon
      field: inlet_hc
      peak: peak_inlet_hc
      analyzers: inlet_analyzers

  - include: incinerator-range
    with:
      id: exhaust-range
      sections: ["5.4"]
      gas: exhaust hydrocarbon
      field: exhaust_hc
      peak: peak_exhaust_hc
      analyzers: exhaust_analyzers

  - include: incinerator-range
    with:
      {id: co2-range, sections: ["5.5"], gas: exhaust CO2, field: exhaust_co2, peak: peak_co2, analyzers: co2_analyzers}

  - include: incinerator-range
    with:
      id: co-range
      sections: ["5.6"]
      gas: exhaust CO
      field: exhaust_co
      peak: peak_co
      analyzers: co_analyzers
      when: anything_fed and co_measured
