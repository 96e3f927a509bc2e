exhibits:
  - chart: Efficiency of each loading
    sections: ["4.5.3", "5.5.3"]
    panels:
      - label: Efficiency
        marks:
          - {draw: bars, rows: loading in loadings, y: loading.loading_efficiency}
          - {draw: level, label: Mean of the loadings, y: efficiency}

  - chart: Vent flow and concentration over the loadings
    sections: ["4.4.9", "5.4.9"]
    panels:
      - label: Metered flow
        marks:
          - &loadings {draw: shade, label: Loading, rows: loading in loadings, start: loading.start, end: loading.end}
          - draw: blocks
            label: Each vent, between readings
            rows: >-
              loading in loadings, vent in loading.vents, pair in pairs(vent.readings)
              if pair.later.time > pair.earlier.time
            start: pair.earlier.time
            end: pair.later.time
            y:
              is: meter_gain(vent, pair.earlier, pair.later) / (pair.later.time - pair.earlier.time)
              unit: cfm
      - label: Hydrocarbon
        marks:
          - *loadings
          - draw: points
            label: As read
            rows: loading in loadings, vent in loading.vents, reading in vent.readings
            x: reading.time
            y: reading.hc
