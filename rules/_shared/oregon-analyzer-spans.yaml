about: >-
  Oregon's zero and span checks of hydrocarbon analyzers. It declares the list `analyzers`, which the pack must
  count, and `check.complete`, by which the pack says when the checks are due.
takes:
  sections: the section on hydrocarbon analyzers.
  gases: the gases of a complete check, such as `[zero, 30%, 70%]`.
  required: the same as an expression, such as `'["zero", "30%", "70%"]'`.
  zero_gas: the limit on the zero gas, such as `<= 3 ppm`.
body:
  fields:
    analyzers:
      type: list
      label: hydrocarbon analyzers
      item: analyzer
      key: serial
      equipment: instrument
      sections: ${sections}
      fields:
        serial: {type: text, label: serial number}
        checks:
          type: list
          label: zero and span checks
          item: check
          key: time
          fields:
            time: {type: time}
            gases: {type: choices, choices: "${gases}", help: The spans by their nominal concentration of propane.}
    calibration:
      fields:
        zero_gas:
          {type: concentration, unit: ppm, label: carbon in the zero gas, non_detect: true, sections: "${sections}"}
        analyzer_instructions:
          type: yes_no
          label: the analyzers were warmed up and adjusted as their maker instructs
          sections: ${sections}

  define:
    complete:
      for_each: analyzer in analyzers, check in analyzer.checks
      is: all(gas in check.gases for gas in ${required})

  rules:
    - id: zero-gas
      kind: validity
      sections: ${sections}
      title: The zero gas was clean enough
      found: The zero gas held too much carbon
      require: calibration.zero_gas ${zero_gas}
      met: the carbon in the zero gas is given as {calibration.zero_gas}, which is clean enough
      not_met: the carbon in the zero gas is given as {calibration.zero_gas}, and the method's limit is {limit}
      remedy: Zero the analyzers with a cleaner gas and repeat the test.

    - id: analyzer-instructions
      kind: validity
      sections: ${sections}
      title: The analyzers were warmed up and adjusted as instructed
      found: The analyzers were not warmed up and adjusted as instructed
      require: calibration.analyzer_instructions
      remedy: Follow the maker's instructions and repeat the test.
