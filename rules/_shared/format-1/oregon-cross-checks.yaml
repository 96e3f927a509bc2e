about: >-
  Cross-checks of our own for Oregon's Methods 30, 31 and 33, and the interpretation `cross-checks`, which the pack's
  further ones name too. The pack offers the set of limits oregon-loading-leaks.
takes:
  pressure: the absolute pressure in the calculation.
  pressure_sections: the equations that use it.
  leak_sections: the steps that check for leaks.
body:
  interpretations:
    cross-checks:
      sections: ${pressure_sections}
      text: >-
        A slip of a unit or a digit can flatter a system many times over, so the record's figures are held against one
        another and against rough bounds. These cross-checks are ours, not the method's. They only send a test to a
        reviewer.

  rules:
    - id: absolute-pressure
      kind: validity
      sections: ${pressure_sections}
      title: The pressure in the calculation is a credible absolute one (our cross-check)
      require: ${pressure} >= 15 inHg as "floor that we set"
      review_if: true
      waivable: false
      interpretations: [cross-checks]
      remedy: Check the unit. If it is a gauge pressure, add the barometric pressure to it.

    - id: leak-on-record
      kind: validity
      sections: ${leak_sections}
      title: A leak survey that no limit judges shows no large leak (our cross-check)
      when: given(leak_survey.highest_reading) and not (given(standards) and "oregon-loading-leaks" in standards)
      require: leak_survey.highest_reading < 100 %LEL
      review_if: true
      waivable: false
      interpretations: [cross-checks]
      remedy: Vapor that leaks is not measured. Seal the leak and repeat the test, or explain the reading to a reviewer.
