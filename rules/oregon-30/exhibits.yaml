exhibits:
  - chart: Vent flow and concentration
    sections: ["3.3.10", "3.3.13"]
    for_each: loading in loadings
    panels:
      - label: Metered flow
        marks:
          - &filling {draw: shade, label: Filling, start: loading.start, end: loading.end}
          - draw: blocks
            for_each: vent in loading.vents
            rows: step in pairs(vent.readings) if step.later.time > step.earlier.time
            start: step.earlier.time
            end: step.later.time
            y:
              is: meter_gain(vent, step.earlier, step.later) / (step.later.time - step.earlier.time)
              unit: cfm
      - label: Hydrocarbon
        marks:
          - *filling
          - {draw: line, for_each: vent in loading.vents, rows: each in vent.readings, x: each.time, y: each.hc}
