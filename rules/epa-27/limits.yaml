# The method has no limit of its own. A record names the subparts that apply under `standards`.
tables:
  earlier_change:
    label: allowed change
    takes: [capacity, scale]
    source: 40 CFR 63.425(e)(1), second column of table 1
    versions:
      - until: 2027-05-07
        rows:
          - {capacity: {at_least: 2500 gal}, scale: inches, is: 1.0 inH2O}
          - {capacity: {at_least: 1500 gal, under: 2500 gal}, scale: inches, is: 1.5 inH2O}
          - {capacity: {at_least: 1000 gal, under: 1500 gal}, scale: inches, is: 2.0 inH2O}
          - {capacity: {under: 1000 gal}, scale: inches, is: 2.5 inH2O}
          - {capacity: {at_least: 2500 gal}, scale: millimeters, is: 25 mmH2O}
          - {capacity: {at_least: 1500 gal, under: 2500 gal}, scale: millimeters, is: 38 mmH2O}
          - {capacity: {at_least: 1000 gal, under: 1500 gal}, scale: millimeters, is: 51 mmH2O}
          - {capacity: {under: 1000 gal}, scale: millimeters, is: 64 mmH2O}
  halved_change:
    label: allowed change
    takes: [capacity, scale]
    source: 40 CFR 63.425(e)(1), third column of table 1, and 60.503a(f)(1)
    rows:
      - {capacity: {at_least: 2500 gal}, scale: inches, is: 0.50 inH2O}
      - {capacity: {at_least: 1500 gal, under: 2500 gal}, scale: inches, is: 0.75 inH2O}
      - {capacity: {at_least: 1000 gal, under: 1500 gal}, scale: inches, is: 1.00 inH2O}
      - {capacity: {under: 1000 gal}, scale: inches, is: 1.25 inH2O}
      - {capacity: {at_least: 2500 gal}, scale: millimeters, is: 12.7 mmH2O}
      - {capacity: {at_least: 1500 gal, under: 2500 gal}, scale: millimeters, is: 19.1 mmH2O}
      - {capacity: {at_least: 1000 gal, under: 1500 gal}, scale: millimeters, is: 25.4 mmH2O}
      - {capacity: {under: 1000 gal}, scale: millimeters, is: 31.8 mmH2O}

define:
  newer_terminal: terminal_commenced > 2022-06-10
  lower_limits:
    interpretations: [lower-figures]
    is: first_day >= 2027-05-08 or (first_day >= 2024-07-08 and newer_terminal)
  # The tables' liters are whole, and up to half a liter short of their gallons.
  size:
    for_each: tank in compartments
    label: capacity
    is: tank.capacity + 0.5 L if metric(tank.capacity) else tank.capacity
  scale: {takes: [pair], is: '"millimeters" if metric(pair.later.final) else "inches"'}

standards:
  - set: subpart-xx
    title: "Subpart XX: a loss of at most 750 Pa, by pressure only (40 CFR 60.501)"
    rules:
      - include: tank-tightness
        with:
          {id: subpart-xx-pressure, side: pressure, sections: ["8.2.2.6"], source: "40 CFR 60.501",
           limit: "75 mmH2O if written_in(tank.pressure_pair.later.final, 'mmH2O') else 750 Pa"}

  - set: subpart-xxa
    title: "Subpart XXa: 0.50 to 1.25 inH2O by capacity, and the vapor valve (40 CFR 60.503a(f))"
    rules:
      - include: tank-tightness
        with:
          {id: subpart-xxa-pressure, side: pressure, sections: ["8.2.2.6"], source: "40 CFR 60.503a(f)(1)",
           limit: "halved_change(tank.size, scale(tank.pressure_pair))"}
      - include: tank-tightness
        with:
          {id: subpart-xxa-vacuum, side: vacuum, sections: ["8.2.3.6"], source: "40 CFR 60.503a(f)(1)",
           limit: "halved_change(tank.size, scale(tank.vacuum_pair))"}
      - id: subpart-xxa-valve
        kind: standard
        source: 40 CFR 60.503a(f)(2)
        title: The internal vapor valve held, by subpart XXa
        found: The internal vapor valve leaks
        for_each: tank in compartments
        require: >-
          tank.valve_rise <= (65 mmH2O if metric(tank.vapor_valve.rise) else 2.5 inH2O)
        met: the pressure behind the vapor valve rose {value} in five minutes, and {limit} is allowed
        not_met: the pressure behind the vapor valve rose {value} in five minutes, but only {limit} is allowed
        remedy: Repair the vapor valve, and test it again.

  - set: subpart-r
    title: "Subpart R: 1.0 to 2.5 inH2O by capacity, later halved, and the vapor valve (40 CFR 63.425(e))"
    rules:
      - include: tank-tightness
        with:
          {id: subpart-r-pressure, side: pressure, sections: ["8.2.2.6"], source: "40 CFR 63.425(e)(1)",
           limit: "halved_change(tank.size, scale(tank.pressure_pair)) if lower_limits
             else earlier_change(tank.size, scale(tank.pressure_pair))",
           interpretations: [two-units, lower-figures]}
      - include: tank-tightness
        with:
          {id: subpart-r-vacuum, side: vacuum, sections: ["8.2.3.6"], source: "40 CFR 63.425(e)(1)",
           limit: "halved_change(tank.size, scale(tank.vacuum_pair)) if lower_limits
             else earlier_change(tank.size, scale(tank.vacuum_pair))",
           interpretations: [two-units, lower-figures]}
      - id: subpart-r-valve
        kind: standard
        source: 40 CFR 63.425(e)(2)
        title: The internal vapor valve held, by subpart R
        found: The internal vapor valve leaks
        for_each: tank in compartments
        require: >-
          tank.valve_rise <= (130 mmH2O if metric(tank.vapor_valve.rise) else 5 inH2O)
        met: the pressure behind the vapor valve rose {value} in five minutes, and {limit} is allowed
        not_met: the pressure behind the vapor valve rose {value} in five minutes, but only {limit} is allowed
        remedy: Repair the vapor valve, and test it again.

  - set: subpart-bbbbbb
    title: "Subpart BBBBBB: 3 inH2O, and later 0.50 to 1.25 by capacity (40 CFR 63.11092(g)(1))"
    rules:
      - include: tank-tightness
        with:
          {id: subpart-bbbbbb-pressure, side: pressure, sections: ["8.2.2.6"], source: "40 CFR 63.11092(g)(1)",
           limit: "halved_change(tank.size, scale(tank.pressure_pair)) if lower_limits else 3 inH2O",
           interpretations: [two-units, lower-figures, bbbbbb-table]}
      - include: tank-tightness
        with:
          {id: subpart-bbbbbb-vacuum, side: vacuum, sections: ["8.2.3.6"], source: "40 CFR 63.11092(g)(1)",
           limit: "halved_change(tank.size, scale(tank.vacuum_pair)) if lower_limits else 3 inH2O",
           interpretations: [two-units, lower-figures, bbbbbb-table]}

  - set: oregon
    title: "Oregon: at most 3 inH2O (OAR 340-232-0100(1))"
    rules:
      - include: tank-tightness
        with:
          {id: oregon-pressure, side: pressure, sections: ["8.2.2.6"], source: "OAR 340-232-0100(1)",
           limit: "3 inH2O"}
      - include: tank-tightness
        with:
          {id: oregon-vacuum, side: vacuum, sections: ["8.2.3.6"], source: "OAR 340-232-0100(1)",
           limit: "3 inH2O"}
