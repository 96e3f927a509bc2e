about: >-
  Cross-checks on the barometer and the leak survey in Oregon's Methods 30, 31 and 33. It is a part of `rules`. The pack
  offers the set of limits oregon-loading-leaks.
takes:
  pressure: the absolute pressure in the calculation.
  highest: the most that it is likely to be.
  at_sea_level: the fields to set if it is doubted.
  pressure_sections: the equations that use it.
  leak_sections: the steps that check for leaks.
defaults: {pressure: barometric_pressure, highest: 31.5 inHg, at_sea_level: {barometric_pressure: 29.92 inHg}}
body:
  # 24 inHg is the pressure at about 6,000 ft.
  - id: absolute-pressure
    origin: cross_check
    sections: ${pressure_sections}
    title: The absolute pressure in the calculation is credible
    found: The absolute pressure in the calculation is hard to believe
    only_if_given: true
    require: 24 inHg <= ${pressure} <= ${highest}
    met: the calculation uses an absolute pressure of {${pressure} | inHg}
    not_met: the calculation uses an absolute pressure of {${pressure} | inHg}, which is outside the usual range
    other_reading: {says: with the pressure at sea level, set: "${at_sea_level}"}
    remedy: Check the figure and its unit. If it is a gauge pressure, add the barometric pressure to it.

  - id: leak-on-record
    origin: cross_check
    sections: ${leak_sections}
    title: A leak survey that no limit judges shows no large leak
    found: The leak survey shows a large leak
    when: given(leak_survey.highest_reading) and not (given(standards) and "oregon-loading-leaks" in standards)
    require: leak_survey.highest_reading < 100 %LEL
    met: the highest reading of the leak survey was {value}
    not_met: >-
      the leak survey found {value}, though the connections are said to have been tight. Vapor that leaks is not
      measured
    does_not_apply: the record has no leak survey, or a limit already judges it
    remedy: Seal the leak and repeat the test, or explain the reading.
