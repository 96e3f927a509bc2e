about: The standard of Oregon's Methods 30 and 31.
takes:
  sections: the section that sets 90 percent.
body:
  interpretations:
    ninety-percent:
      sections: ${sections}
      text: >-
        The method counts a system of 90 percent efficiency or more as vapor tight. That is judged as its standard,
        unrounded, and exactly 90 percent passes.

  rules:
    - id: control-efficiency
      kind: standard
      sections: ${sections}
      title: Control efficiency is at least 90 percent
      found: Control efficiency is under 90 percent
      require: efficiency >= 90 %
      interpretations: [ninety-percent]
      remedy: Repair the vapor control system and repeat the test.
