# What every pack of format 2 gains. The figures are ours, not any procedure's. docs/judgement.md explains them.
fields:
  facility:
    fields:
      owner: {type: text, label: owner or operator}
      permit: {type: text, label: permit number}

judgement:
  doubts_matter_above: 2 %
  noise: 2 %
  # Where neither the pack nor the other readings show an analyzer's range, it is taken to be at least this.
  least_ranges: [1 %, 500 ppm, 100 ppb]
  mistaken_units:
    - degF degC
    - gal L
    - ft3 m3
    - inH2O inHg psi kPa
    - "% ppm"
    - ppm ppb
    - min h
    - cfm cfh
    - in ft
    - in cm
    - ug mg
    - lb/kgal mg/L
  cross_checks: [non-detects, voided-rows, linked-doubts, limit-direction, own-approval]
