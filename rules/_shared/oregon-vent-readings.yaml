about: What a vent's readings show, for the cross-checks of Oregon's Methods 30 and 31. It is a part of `define`.
body:
  # A meter that falls by over half its dial has rolled over. One that leaps to the top of its dial has rolled back.
  dials:
    for_each: &vents loading in loadings, vent in loading.vents
    is: "[vent.rollover] if given(vent.rollover) else [100 ft3, 1000 ft3, 10000 ft3, 100000 ft3]"
  meter_gain:
    takes: [vent, earlier, later]
    is: >-
      later.meter - earlier.meter if earlier.meter <= later.meter <= earlier.meter + 500 ft3
      else later.meter - earlier.meter
        + sum(dial for dial in vent.dials if earlier.meter < dial < 2 * (earlier.meter - later.meter))
        - sum(dial for dial in vent.dials if later.meter < dial < 1.1 * (later.meter - earlier.meter))
  let_out: {takes: [vent, step], is: "max(meter_gain(vent, step.earlier, step.later), 0 ft3)"}
  drawn_in: {takes: [vent, step], is: "let_out(vent, step) - meter_gain(vent, step.earlier, step.later)"}

  steps:
    for_each: *vents
    label: steps between readings
    is: >-
      [step for step in pairs(vent.readings)
       if step.later.time > loading.start and step.earlier.time < loading.counted_until]
  outflow:
    for_each: *vents
    label: outward flow through the meter
    unit: ft3
    is: sum(let_out(vent, step) for step in vent.steps)
  loading_outflow:
    for_each: *vents
    label: outward flow during the loading
    unit: ft3
    is: sum(let_out(vent, step) for step in vent.steps if step.earlier.time < loading.end)
  meter_digit:
    for_each: *vents
    label: last digit of the meter
    is: min(last_digit(reading.meter) for reading in vent.readings)
  usual_pressure:
    for_each: *vents
    label: usual pressure at the vent
    is: >-
      median(reading.pressure for reading in vent.readings if given(reading.pressure))
      if any(given(reading.pressure) for reading in vent.readings) else 0 inH2O
  clear_vacuum: {takes: [pressure], is: pressure < -0.1 inH2O}
  # A reading of about zero counts too, if the tank that took the vapor was drawing on the line.
  shows_vacuum:
    takes: [loading, pressure]
    is: clear_vacuum(pressure) or pressure <= 0 inH2O and loading.vapor_return.pressure < 0 inH2O

  concentrations:
    for_each: *vents
    label: concentrations read
    is: "[reading.hc for reading in vent.readings if given(reading.hc)]"
  # Where the table has no concentration, the first that it does have stands in.
  first_hc:
    for_each: *vents
    label: first concentration read
    is: first(vent.concentrations) if any(given(reading.hc) for reading in vent.readings) else vent.hc
  hc_at: {takes: [vent, reading], is: "given_or(reading.hc, vent.first_hc)"}
  weighted_hc:
    for_each: *vents
    label: concentration from the readings, weighted by flow
    type: concentration
    is: >-
      sum(let_out(vent, step) / vent.outflow * (hc_at(vent, step.earlier) + hc_at(vent, step.later)) / 2
          for step in vent.steps)
      if vent.outflow > 0 ft3 else vent.first_hc

  # For gas that may have gone unmeasured. A balance system vents the vapor that it returns.
  worst_hc:
    for_each: *vents
    label: worst likely concentration
    is: max(vent.hc, vent.weighted_hc, loading.vapor_return.hc if system.kind == "balance" else vent.hc)
  hydrocarbon_in:
    takes: [vent, volume]
    is: metered_standard_volume(volume, vent.temperature, barometric_pressure) * vent.worst_hc

  # Where honest tests often show the same sign, it raises a doubt only if it could use up a vent's part of
  # the margin that the loading has left.
  spare_hydrocarbon:
    takes: [loading]
    is: >-
      max(loading.volume * loading.vapor_return.hc * (1 - in_unit(with_permit(least_efficiency), "%") / 100)
          - sum(vent.volume * vent.hc for vent in loading.vents), 0 ft3)
      / count(loading.vents)
