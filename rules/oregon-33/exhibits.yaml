exhibits:
  - chart: Return line pressure while loading
    sections: ["5.2.6", "5.3.1"]
    across: Time from the start of filling
    panels:
      - label: Pressure
        marks:
          - draw: line
            for_each: truck in trucks
            rows: reading in truck.readings
            x: {is: reading.time - truck.start, unit: min}
            y: reading.pressure
          - {draw: level, label: 1 psi, y: 1 psi}

  - chart: Storage tank pressure
    sections: ["5.3.3", "6.3.2"]
    for_each: tank in tanks if given(tank.log) or count(tank.periods_above) > 0
    panels:
      - label: Pressure
        marks:
          - {draw: log, label: Logged pressure, log: tank.log, start: tank.start, end: tank.end}
          - draw: shade
            label: No usable readings
            rows: fault in tank.faults if fault.kind in ["gap", "unreadable"]
            start: fault.start
            end: fault.end
          - draw: shade
            label: Reported above the setting
            when: not given(tank.log)
            rows: period in joined(tank.periods_above)
            start: period.start
            end: period.end
          - {draw: level, label: PV valve's setting, y: tank.valve_setting}
