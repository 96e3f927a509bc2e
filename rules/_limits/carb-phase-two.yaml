title: CARB Phase II
takes:
  factor_sections: the sections that calculate the result `emission_factor`.
  efficiency_sections: the sections that calculate the result `efficiency`.
rules:
  - id: phase-two-emission-factor
    kind: standard
    sections: ${factor_sections}
    source: &source a CARB Executive Order applying CP-201
    title: The emission factor is at most 0.38 lb/kgal
    found: The emission factor is over its limit
    require: emission_factor <= 0.38 lb/kgal
    remedy: Correct the system and repeat the test.

  - id: phase-two-efficiency
    kind: standard
    sections: ${efficiency_sections}
    source: *source
    title: The efficiency is at least 95 percent
    found: The efficiency is under its limit
    require: efficiency >= 95 %
    remedy: Correct the system and repeat the test.
