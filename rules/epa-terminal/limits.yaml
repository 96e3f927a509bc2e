# A record names the subparts that apply under `standards`.
parameters:
  r_rate:
    label: limit
    values:
      - {until: 2027-05-07, is: 10 mg/L, source: 40 CFR 63.422(b)(1)}
  bbbbbb_rate:
    label: limit
    values:
      - {until: 2027-05-07, is: 80 mg/L, source: 40 CFR 63.11092(a)(2) and (f)(3)}

tables:
  xx_rate:
    label: limit
    takes: [processor]
    rows:
      - {processor: new processor, is: 35 mg/L, sections: ["60.502(b)"]}
      - {processor: existing processor, is: 80 mg/L, sections: ["60.502(c)"]}
  xxa_rate:
    label: limit
    takes: [construction]
    rows:
      - {construction: new, is: 1.0 mg/L, sections: ["60.502a(b)(1)"]}
      - {construction: [modified, reconstructed], is: 10 mg/L, sections: ["60.502a(c)"]}
  xxa_concentration:
    label: limit
    takes: [construction]
    unit: ppm
    rows:
      - {construction: new, is: 550 ppm, sections: ["60.502a(b)(2)"]}
      - {construction: [modified, reconstructed], is: 5500 ppm, sections: ["60.502a(c)"]}

define:
  # The date of a modified terminal says nothing of its processor's age.
  built_new: given(terminal.construction) and terminal.construction == "new"
  # Each pressure limit is printed in two units, and is judged in that of the readings.
  in_millimeters: all(written_in(loading.highest_pressure, "mmH2O") for loading in loadings)
  in_metric: all(metric(loading.highest_pressure) for loading in loadings)
  xx_pressure: {label: pressure limit, unit: inH2O, is: 450 mmH2O if in_millimeters else 4500 Pa}
  xxa_pressure: {label: pressure limit, unit: inH2O, is: 460 mmH2O if in_metric else 18 inH2O}
  oregon_applies: >-
    terminal.daily_throughput > (76000 L/day if metric(terminal.daily_throughput) else 20000 gal/day)

standards:
  - set: subpart-xx
    title: "Subpart XX: 35 mg/L, or 80 with an existing processor (40 CFR 60.502)"
    rules:
      - id: subpart-xx-rate
        kind: standard
        sections: ["60.502(b)", "60.502(c)"]
        title: Emissions are within the limit of subpart XX
        found: Emissions are over the limit of subpart XX
        require: emission_rate <= xx_rate("existing processor" if processor.existing else "new processor")
        met: the emission rate is {value}, and at most {limit} is allowed
        not_met: the emission rate is {value}, but at most {limit} is allowed
        remedy: Repair the vapor processor, and repeat the test.
      - id: existing-processor
        origin: cross_check
        kind: advisory
        sections: ["60.502(c)"]
        title: The result does not rest on the processor's being an existing one
        found: Only an existing processor may emit this much
        when: processor.existing
        require: emission_rate <= xx_rate("new processor")
        met: the emission rate is within the limit for a new processor too
        not_met: the emission rate is over the {limit} that a new processor may emit
        does_not_apply: the record does not claim the higher limit
        remedy: Confirm from the permit that the processor is an existing one.
      - id: existing-processor-date
        origin: cross_check
        sections: ["60.501"]
        title: A processor that is called existing is old enough
        found: The processor seems too new to be an existing one
        when: processor.existing and (given(processor.commenced) or built_new)
        only_if_given: true
        require: (processor.commenced if given(processor.commenced) else terminal.commenced) < 1980-12-17
        met: it dates from {value}
        not_met:
          - when: given(processor.commenced)
            say: the processor was begun or refurbished on {value}, but an existing one dates from before {limit}
          - the terminal was begun new on {value}, but an existing processor dates from before {limit}
        does_not_apply: the record does not claim the higher limit, or does not date the processor
        other_reading: {says: with the limit for a new processor, set: {processor.existing: "false"}}
        remedy: Check whether the processor is an existing one, and give the date on which it was begun or refurbished.
      - id: subpart-xx-pressure
        kind: standard
        sections: ["60.502(h)"]
        title: The loading pressure is within the limit of subpart XX
        found: The loading pressure is over the limit of subpart XX
        require: highest_pressure <= xx_pressure
        met: the highest loading pressure is {value | inH2O}, and at most {limit | inH2O} is allowed
        not_met: the loading pressure reached {value | inH2O}, but at most {limit | inH2O} is allowed
        remedy: Clear the restriction in the vapor line, or load more slowly, and repeat the test.

  - set: subpart-xxa
    title: "Subpart XXa: 1.0 mg/L or 550 ppm if new, and 10 mg/L or 5,500 ppm if modified (40 CFR 60.502a)"
    rules:
      - id: subpart-xxa-rate
        kind: standard
        source: 40 CFR 60.502a(b)(1), (c)(1)
        title: Emissions are within the limit of subpart XXa
        found: Emissions are over the limit of subpart XXa
        when: burns
        require: emission_rate <= xxa_rate(terminal.construction)
        met: the emission rate is {value}, and at most {limit} is allowed
        not_met: the emission rate is {value}, but at most {limit} is allowed
        does_not_apply: the processor is held to a concentration
        remedy: Repair the vapor processor, and repeat the test.
      - id: subpart-xxa-concentration
        kind: standard
        source: 40 CFR 60.502a(b)(2), (c)(2)
        title: The exhaust's concentration is within the limit of subpart XXa
        found: The exhaust's concentration is over the limit of subpart XXa
        when: not burns
        require: highest_average <= xxa_concentration(terminal.construction)
        met: the highest three-hour average is {value}, and at most {limit} is allowed
        not_met: the highest three-hour average is {value}, but at most {limit} is allowed
        does_not_apply: the processor is held to a mass for each liter loaded
        remedy: Repair the recovery unit, and measure again.
      - id: subpart-xxa-pressure
        kind: standard
        sections: ["60.502a(h)"]
        title: The loading pressure is within the limit of subpart XXa
        found: The loading pressure is over the limit of subpart XXa
        when: pressure_due
        require: highest_pressure <= xxa_pressure
        met: the highest loading pressure is {value | inH2O}, and at most {limit | inH2O} is allowed
        not_met: the loading pressure reached {value | inH2O}, but at most {limit | inH2O} is allowed
        does_not_apply: no loading pressure is judged under this subpart
        remedy: Clear the restriction in the vapor line, or load more slowly, and repeat the test.

  - set: subpart-r
    title: "Subpart R: 10 mg/L, and later 5,500 ppm for a recovery unit (40 CFR 63.422)"
    rules:
      - id: subpart-r-rate
        kind: standard
        sections: ["63.422(b)"]
        title: Emissions are within the limit of subpart R
        found: Emissions are over the limit of subpart R
        when: burns or not revised
        require: emission_rate <= (xxa_rate("modified") if revised else r_rate)
        met: the emission rate is {value}, and at most {limit} is allowed
        not_met: the emission rate is {value}, but at most {limit} is allowed
        does_not_apply: the processor is held to a concentration
        remedy: Repair the vapor processor, and repeat the test.
      - id: subpart-r-concentration
        kind: standard
        sections: ["63.422(b)", "63.422(d)"]
        title: The exhaust's concentration is within the limit of subpart R
        found: The exhaust's concentration is over the limit of subpart R
        when: revised and not burns
        require: highest_average <= xxa_concentration("modified")
        met: the highest three-hour average is {value}, and at most {limit} is allowed
        not_met: the highest three-hour average is {value}, but at most {limit} is allowed
        does_not_apply: the processor is held to a mass for each liter loaded
        remedy: Repair the recovery unit, and measure again.
      - id: subpart-r-pressure
        kind: standard
        source: 40 CFR 63.422(a)
        title: The loading pressure is within the limit of subpart R
        found: The loading pressure is over the limit of subpart R
        when: pressure_due
        require: highest_pressure <= (xxa_pressure if revised else xx_pressure)
        met: the highest loading pressure is {value | inH2O}, and at most {limit | inH2O} is allowed
        not_met: the loading pressure reached {value | inH2O}, but at most {limit | inH2O} is allowed
        does_not_apply: no loading pressure is judged under this subpart
        remedy: Clear the restriction in the vapor line, or load more slowly, and repeat the test.

  - set: subpart-bbbbbb
    title: "Subpart BBBBBB: 80 mg/L, and later the figure that the record takes from table 3 (40 CFR 63.11092)"
    rules:
      - id: subpart-bbbbbb-rate
        kind: standard
        sections: ["63.11092"]
        title: Emissions are within the limit of subpart BBBBBB
        found: Emissions are over the limit of subpart BBBBBB
        when: burns or not revised
        require: emission_rate <= (terminal.table_3_rate if revised else bbbbbb_rate)
        met: the emission rate is {value}, and at most {limit} is allowed
        not_met: the emission rate is {value}, but at most {limit} is allowed
        does_not_apply: the processor is held to a concentration
        interpretations: [bbbbbb-tables]
        remedy: Repair the vapor processor, and repeat the test.
      - id: subpart-bbbbbb-concentration
        kind: standard
        sections: ["63.11092"]
        title: The exhaust's concentration is within the limit of subpart BBBBBB
        found: The exhaust's concentration is over the limit of subpart BBBBBB
        when: revised and not burns
        require: highest_average <= terminal.table_3_concentration
        met: the highest three-hour average is {value}, and at most {limit} is allowed
        not_met: the highest three-hour average is {value}, but at most {limit} is allowed
        does_not_apply: the processor is held to a mass for each liter loaded
        interpretations: [bbbbbb-tables]
        remedy: Repair the recovery unit, and measure again.
      - id: subpart-bbbbbb-pressure
        kind: standard
        source: 40 CFR 63.11092(h)
        title: The loading pressure is within the limit of subpart BBBBBB
        found: The loading pressure is over the limit of subpart BBBBBB
        when: revised and pressure_due
        require: highest_pressure <= xxa_pressure
        met: the highest loading pressure is {value | inH2O}, and at most {limit | inH2O} is allowed
        not_met: the loading pressure reached {value | inH2O}, but at most {limit | inH2O} is allowed
        does_not_apply: no loading pressure is judged under this subpart
        remedy: Clear the restriction in the vapor line, or load more slowly, and repeat the test.
      - id: subpart-bbbbbb-table
        kind: advisory
        sections: ["63.11092"]
        title: Subpart BBBBBB's limit is the one that the record gives
        when: revised
        caution: Hold that limit against table 3 of the subpart, which is not built in.
        does_not_apply: the earlier limit applies
        remedy: Confirm the limit.

  - set: oregon
    title: "Oregon terminals above 20,000 gal a day: 80 mg/L (OAR 340-232-0090(1))"
    indicative: true
    rules:
      - id: oregon-rate
        kind: standard
        source: OAR 340-232-0090(1)
        title: Emissions are within Oregon's limit
        found: Emissions are over Oregon's limit
        when: oregon_applies
        require: emission_rate <= 80 mg/L
        met: the emission rate is {value}, and at most {limit} is allowed
        not_met: the emission rate is {value}, but at most {limit} is allowed
        does_not_apply: the terminal's daily throughput is not over the threshold
        remedy: Repair the vapor processor, and repeat the test.
      - id: throughput-credible
        origin: cross_check
        title: The daily throughput fits the test
        found: The daily throughput is small for what the test loaded
        when: not oregon_applies
        require: first_day_gasoline <= 2 * terminal.daily_throughput * 1 day
        met: the test's first day loaded {value}, and the daily throughput is {terminal.daily_throughput}
        not_met: >-
          the test's first day loaded {value}, but a daily throughput of {terminal.daily_throughput} lifts the limit
        does_not_apply: the limit applies
        other_reading:
          {says: with that day's throughput, set: {terminal.daily_throughput: first_day_gasoline / 1 day}}
        remedy: Check the daily throughput against the terminal's records.
