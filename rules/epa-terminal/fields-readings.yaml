fields:
  periods:
    type: list
    label: test periods
    item: period
    help: One row for each unbroken stretch of testing, in order. Most tests have one.
    sections: ["60.503(c)(1)"]
    fields:
      name: {type: text}
      start: {type: time}
      end: {type: time}
      gasoline: {unit: gal, label: gasoline loaded, positive: true, help: Leave out diesel and other products.}
      barometer_start: {unit: inHg, label: barometer at the start, positive: true, help: Only for metered volumes.}
      barometer_end: {unit: inHg, label: barometer at the end, positive: true, help: Only for metered volumes.}
      calibration:
        sections: ["Method 25A 8.4"]
        fields:
          time: {type: time}
          zero: {type: concentration, unit: ppm, label: zero response, signed: true}
          high: {type: concentration, unit: ppm, label: high-level response}
          low: {type: concentration, unit: ppm, label: low-level response}
          mid: {type: concentration, unit: ppm, label: mid-level response}
      drift_checks:
        type: list
        item: drift check
        key: time
        help: Hourly, and at the end.
        sections: ["Method 25A 8.6.2"]
        fields:
          time: {type: time}
          zero: {type: concentration, unit: ppm, label: zero response, signed: true}
          mid: {type: concentration, unit: ppm, label: mid-level response}
      reported_both_ways:
        type: yes_no
        label: the report gives results by the calibrations before and after a drift
        help: Optional.

  log:
    type: log
    label: exhaust log
    help: A recovery unit's raw readings. Give this, or the table of intervals, or both.
    sections: ["60.503(c)(4)"]
    fields:
      time: {type: time}
      hc: {type: concentration, unit: ppm, label: concentration}
      meter: {unit: ft3, label: meter dial}
      temperature: {unit: degF, label: meter temperature}
      pressure: {unit: inH2O, label: meter pressure}

  intervals:
    type: list
    item: interval
    key: time
    help: Give either a standard volume, or a metered one with its temperature and pressure.
    sections: ["60.503(c)(4)"]
    fields:
      time: {type: time}
      hc: {type: concentration, unit: ppm, label: concentration, help: "The mean, as the calibration compound."}
      standard_volume: {unit: scf, label: standard volume, help: Of exhaust.}
      volume: {unit: ft3, label: metered volume, help: "Of exhaust, before the meter's coefficient is applied."}
      temperature: {unit: degF, label: meter temperature}
      pressure: {unit: inH2O, label: meter pressure, help: Gauge.}
      combustion_temperature: {unit: degF, help: Only for a combustor under 60.503a.}
      inlet_volume: {unit: scf, help: Optional. For a combustor.}
      inlet_hc: {type: concentration, unit: "%", label: inlet concentration, help: Optional. For a combustor.}
      co2: {type: concentration, unit: "%", label: carbon dioxide, help: Optional. In a combustor's exhaust.}

  loadings:
    type: list
    item: loading
    help: Every truck or railcar. With their times and gallons, the exhaust can be held against them.
    sections: ["60.503(d)(2)"]
    fields:
      name: {type: text}
      position: {type: text, label: loading position}
      start: {type: time}
      end: {type: time}
      gasoline: {unit: gal, label: gasoline taken}
      highest_pressure: {unit: inH2O, label: peak pressure}
