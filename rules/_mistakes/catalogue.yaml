# Known mistakes. An audit reruns the calculation under each, and under pairs of different families.
# `text` follows "consistent with". docs/audit.md describes the other keys.
mistakes:
  - id: molar-volume-379
    family: molar-volume
    text: another procedure's molar volume, 379
    rewrite: {"385": "379", "386.9": "379"}
  - id: molar-volume-385
    family: molar-volume
    text: another procedure's molar volume, 385
    rewrite: {"379": "385", "386.9": "385"}
  - id: molar-volume-386.9
    family: molar-volume
    text: another procedure's molar volume, 386.9
    rewrite: {"379": "386.9", "385": "386.9"}

  - id: fahrenheit-for-rankine
    family: standard-temperature
    text: the temperature taken in °F, not °R
    rewrite: {"460": "0"}
  - id: fahrenheit-throughout
    family: standard-temperature
    text: both the measured and the standard temperature taken in °F, not °R
    rewrite: {"460": "0", "528": "68"}
  - id: standard-60
    family: standard-temperature
    text: standard conditions of 60 °F, not 68 °F
    rewrite: {"528": "520"}
  - id: density-at-60
    family: density
    text: the 60 °F density of propane (52.7, not 51.8)
    rewrite: {"0.0000518": "0.0000527"}
  - id: not-standardized
    family: standard-temperature
    text: no correction of volumes to standard conditions
    formulas:
      standard_volume: Vm
      metered_standard_volume: V
      returned_vapor_volume: 0.1337 * Gt
      cargo_tank_return_volume: G / 7.481 - V1 - V2
  - id: water-as-mercury
    family: pressure
    text: inches of water taken as inches of mercury
    rewrite: {"13.6": "1"}
    water_as_mercury: true

  - id: butane-for-propane
    family: gas
    text: the molecular weight of butane used for propane
    inputs: {MW: &heavier {"44": "58", "44.096": "58.123"}, M: *heavier}
  - id: butane-for-propane-exact
    family: gas
    text: the molecular weight of butane (58.123) used for propane
    inputs: {MW: &exact {"44": "58.123"}, M: *exact}
  - id: butane-for-propane-throughout
    family: gas
    text: butane's carbon number and molecular weight used for propane
    inputs: {MW: *heavier, M: *heavier, N: &four {"3": "4"}, Nfvs: *four, K: *four}
    formulas: {carbon_dilution_factor: HCi / (HCe + (CO2e - CO2a) / 4)}
  - id: propane-for-butane
    family: gas
    text: the molecular weight of propane used for butane
    inputs: {MW: &lighter {"58": "44", "58.123": "44.096"}, M: *lighter}
  - id: carbon-number-dropped
    family: carbon-number
    text: the carbon number dropped from the carbon balance
    inputs: {N: &one {"2": "1", "3": "1", "4": "1"}, Nfvs: *one, K: *one}
    formulas: {carbon_dilution_factor: HCi / (HCe + CO2e - CO2a)}
  - id: carbon-number-dropped-at-inlet
    family: carbon-number
    text: the carbon number dropped at the inlet of the carbon balance
    formulas:
      carbon_concentration: HC
      combined_carbon_concentration: (HCfvs * Vfvs + Caf * Vaf) / (Vfvs + Vaf)
      exhaust_gas_volume: Vis * HCi / (K * HCe + CO2e + COe - CO2a)

  - id: percent-for-ppm
    family: concentration
    text: ppm taken as percent in {field}
    concentration_times: "10000"
  - id: ppm-for-percent
    family: concentration
    text: percent taken as ppm in {field}
    concentration_times: "0.0001"

  - id: method-30-efficiency
    family: efficiency
    text: Method 30's efficiency formula used in Method 31
    formulas: {bulk_plant_efficiency: Vt * Ct * 100 / (Vt * Ct + vented)}
  - id: method-31-efficiency
    family: efficiency
    text: Method 31's efficiency formula used in Method 30
    formulas: {station_efficiency: (Vt * Ct - vented) * 100 / (Vt * Ct)}

  - id: plain-mean
    family: mean
    text: a plain mean in place of a weighted one
    instead:
      carb-tp-201.2f:
        mean_flow: mean(row.row_flow for row in monitoring.pressures)
      carb-tp-201.1a:
        vented_mass: >-
          hydrocarbon_mass(vent.vented_volume, mean(reading.concentration for reading in vent.test_readings),
                           molecular_weight(vent.calibration_gas))
      carb-tp-201.2:
        nozzle_factor: nozzle_mean
        nozzle_factor_orvr: nozzle_mean_orvr
        nozzle_factor_non_orvr: nozzle_mean_non_orvr
        return_factor: mean(episode.episode_return_factor for episode in episodes)
  - id: plain-mean-in-part
    family: mean
    text: a plain mean in place of a weighted one, in part of the calculation
    instead:
      carb-tp-201.2f:
        mean_flow: >-
          mean(row.row_flow for row in monitoring.pressures)
          * (sum(row.duration for row in monitoring.pressures) / monitored_time)
      carb-tp-201.2:
        nozzle_factor: nozzle_mean

  - id: voided-included
    family: rows
    text: a voided sample or test included ({rows})
    voided: included
  - id: voided-left-out
    family: rows
    text: leaving out what is void ({rows}), as a final result would; a provisional one includes it
    voided: left_out
  - id: vent-left-out
    family: rows
    text: a vent left out ({rows})
    leave_out: vents
  - id: vent-factor-left-out
    family: rows
    text: the vent left out
    instead:
      carb-tp-201.2: {vent_factor: 0 lb/kgal}

  - id: early-rounding
    family: rounding
    text: early rounding ({how})
    round_to: ["2", "3"]
