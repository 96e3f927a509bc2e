exhibits:
  - chart: Flow and concentration
    sections: ["8.1.1(9)"]
    for_each: vent in vents
    panels:
      - label: Metered flow
        marks:
          - &delivery {draw: shade, label: Delivery, start: delivery.start, end: delivery.end}
          - draw: blocks
            label: Mean between readings
            rows: step in vent.spaced_steps
            start: step.earlier.time
            end: step.later.time
            y: {is: "flow_in(vent, step)", unit: cfm}
      - label: Hydrocarbon
        marks:
          - *delivery
          - {draw: line, label: As read, rows: reading in vent.spaced_readings, x: reading.time, y: reading.hc}

  - chart: Flow and concentration at the incinerator
    sections: ["8.1.2.2"]
    panels:
      - label: Inlet flow
        marks:
          - draw: blocks
            rows: row in incinerator.intervals
            start: row.start
            end: row.end
            y: {is: row.inlet_volume / row.duration, unit: cfm}
      - label: Inlet HC
        marks:
          - {draw: blocks, rows: row in incinerator.intervals, start: row.start, end: row.end, y: row.inlet_hc}
      - label: Exhaust HC
        marks:
          - {draw: blocks, rows: row in incinerator.intervals, start: row.start, end: row.end, y: row.exhaust_hc}

  - chart: Visible emissions
    sections: ["8.1.2.4"]
    panels:
      - label: Ringelmann number
        marks:
          - draw: blocks
            label: Smoke
            rows: seen in smoke(0)
            start: seen.start
            end: seen.start + seen.duration
            y: seen.ringelmann
          - draw: blocks
            label: Water vapor
            rows: seen in incinerator.visible_emissions if given_or(seen.water_vapor, false)
            start: seen.start
            end: seen.start + seen.duration
            y: seen.ringelmann
          - {draw: level, label: "Ringelmann 1: at most 3 min in an hour", y: "1"}
          - {draw: level, label: "Ringelmann 2: under 15 s at a time", y: "2"}
