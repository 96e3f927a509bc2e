exhibits:
  - chart: The exhaust and the loadings
    sections: ["60.503(c)(4)"]
    for_each: period in periods
    panels:
      - label: Concentration
        marks:
          - {draw: log, when: from_log, label: Logged, log: log.hc, start: period.start, end: period.end}
          - draw: blocks
            when: not from_log
            label: Five-minute mean
            rows: row in period.table_rows
            start: start_of(row)
            end: start_of(row) + 5 min
            y: row.hc
      - label: Peak pressure
        marks:
          - draw: blocks
            label: Each loading
            rows: loading in loadings if overlap(loading, period) > 0 min
            start: loading.start
            end: loading.end
            y: loading.highest_pressure

  - chart: The analyzer's drift
    sections: ["Method 25A 8.6.2"]
    panels:
      - label: Share of span
        marks:
          - draw: line
            label: Zero gas
            rows: period in periods, check in period.checks
            x: check.time
            y: share_of_span(check.zero - period.calibration.zero)
          - draw: line
            label: Mid-level gas
            rows: period in periods, check in period.checks
            x: check.time
            y: share_of_span(check.mid - period.calibration.mid)
          - {draw: level, label: Limit, y: drift_limit}
          - {draw: level, y: -drift_limit}
