exhibits:
  - chart: Pressure during the decay tests
    sections: ["7.5"]
    across: Elapsed time
    panels:
      - label: Tank pressure
        marks:
          - draw: line
            for_each: test in decay_tests
            rows: reading in test.readings
            x: reading.elapsed
            y: reading.pressure
          - {draw: points, label: Initial pressure, rows: test in decay_tests, x: 0 min, y: test.initial_pressure}

  - chart: Tank pressure during monitoring
    sections: ["7.7"]
    panels:
      - label: Tank pressure
        marks:
          - {draw: log, label: Logged pressure, log: monitoring.log, start: monitoring.start, end: monitoring.end}
          - draw: shade
            label: No usable readings
            rows: fault in gaps
            start: fault.start
            end: fault.end
          - draw: shade
            label: Unchanging reading
            rows: fault in suspect_levels
            start: fault.start
            end: fault.end
          - {draw: level, label: Atmospheric pressure, y: 0 inH2O}

  - form: Form 1. Summary of pressure-related fugitive emissions
    sections: ["8.5", "10.1"]
    parts:
      - entries:
          Facility: facility.name
          Phase II system type: facility.phase_two_system
          Address: facility.address
          Phase I type: facility.phase_one_system
          City: facility.city
          Dispensers: facility.dispensers
          Telephone: facility.telephone
          Nozzles: facility.nozzles

      - heading: Pressure decay
        for_each: test in decay_tests
        entries:
          Test date: day(test.start)
          Initial pressure, Pi: test.initial_pressure
          Total ullage: test.ullage
          Final pressure, Pf: test.final_pressure
        tables:
          - rows: tank in test.tanks
            columns:
              Tank or grade: tank.name
              Capacity: tank.capacity
              Gallonage: tank.gasoline
              Ullage: {is: tank.capacity - tank.gasoline, released_with: ullage}
          - rows: reading in test.readings
            fold: 4
            columns: {After: reading.elapsed, Pressure: reading.pressure}

      - heading: Hydrocarbon measurement
        entries:
          Calibration gas: hydrocarbon.calibration_gas
          Concentration: concentration
          Method: >-
            "FID" if hydrocarbon.method == "fid" else "NDIR" if hydrocarbon.method == "ndir"
            else "Method 18" if hydrocarbon.method == "method_18" else "Assumed, not measured"
          Duration of sampling: {is: hydrocarbon.duration, unit: h, decimals: 2}

      - heading: Pressure measurement and throughput
        entries:
          Start: monitoring.start
          Duration of measurements: {is: monitored_time, decimals: 2}
          End: monitoring.end
          Time at positive pressure: &positive_time {is: positive_time, decimals: 2}
          Throughput: monitoring.throughput
        tables:
          - when: not given(monitoring.log)
            rows: row in monitoring.pressures if row.level > 0 inH2O
            columns:
              Pressure from: given_or(row.low, row.pressure)
              Pressure to: given_or(row.high, row.pressure)
              Duration: {is: row.duration, decimals: 2}
              Midpoint: row.level
              Fugitive flow rate: row.flow
            totals: {Duration: *positive_time}
          # A log's readings are integrated, so each range's flow is at its effective pressure, not its midpoint.
          - when: given(monitoring.log) and not divided_at_change
            rows: band in bands(monitoring.start, monitoring.end)
            columns:
              Pressure from: band.low
              Pressure to: band.high
              Duration: {is: band.duration, decimals: 2}
              Midpoint: mean([band.low, band.high])
              Effective pressure: {is: band.effective, decimals: 3}
              Fugitive flow rate: {is: flow_at(band.effective), decimals: 3, released_with: mean_flow}
            totals: {Duration: *positive_time}
          - when: given(monitoring.log) and divided_at_change
            rows: early in bands(monitoring.start, monitoring.leak_changed)
            columns:
              Pressure from: early.low
              Pressure to: early.high
              Duration before the leak changed: {is: early.duration, decimals: 2}
              Effective pressure: {is: early.effective, decimals: 3}
              Fugitive flow rate: {is: flow_before(early.effective), decimals: 3, released_with: mean_flow}
          - when: given(monitoring.log) and divided_at_change
            rows: late in bands(monitoring.leak_changed, monitoring.end)
            columns:
              Pressure from: late.low
              Pressure to: late.high
              Duration after the leak changed: {is: late.duration, decimals: 2}
              Effective pressure: {is: late.effective, decimals: 3}
              Fugitive flow rate: {is: flow_after(late.effective), decimals: 3, released_with: mean_flow}

      - heading: Results
        entries:
          Mean fugitive flow rate: mean_flow
          Mass emission rate: mass_rate
          Emission factor: emission_factor
