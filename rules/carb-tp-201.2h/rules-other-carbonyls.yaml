# Aldehydes and ketones besides the two that every sample reports.
rules:
  - id: other-carbonyl-limit
    kind: standard
    sections: ["12.5"]
    title: Each other carbonyl is within the limit on record
    found: A carbonyl's yearly emission is over its limit
    for_each: compound in other_carbonyls if given(compound.yearly_limit)
    when: given(other_carbonyls)
    require: recorded(operating_time) and compound.other_carbonyl_per_year <= compound.yearly_limit
    met: its yearly emission is {value}, and the limit on record is {limit}
    not_met: its yearly emission is {value}, which is over the limit on record of {limit}
    does_not_apply: the record sets no limit on another carbonyl
    remedy: Reduce the emission and repeat the test.

  - id: other-carbonyl-samples
    origin: cross_check
    sections: ["10.3"]
    title: Each analysis of another carbonyl names one stack sample
    found: A carbonyl's analyses do not match the samples
    for_each: compound in other_carbonyls
    when: given(other_carbonyls)
    only_if_given: true
    require: >-
      all(any(squeezed(sample.name) == squeezed(analysis.sample) for sample in samples)
          for analysis in compound.analyses)
    met: each of its analyses is of a stack sample in the record
    not_met: it has an analysis of {analysis.sample}, but no stack sample has that name
    does_not_apply: the record reports no other carbonyl
    remedy: Name each sample as the list of stack samples does.

  - id: other-carbonyl-figures
    origin: cross_check
    sections: ["10.3"]
    title: The figures of each other carbonyl are credible
    found: A carbonyl's figures are unlikely
    for_each: compound in other_carbonyls
    when: given(other_carbonyls)
    only_if_given: true
    require: >-
      compound.molecular_weight > 44.05
      and all(analysis.concentration > 0 ppb
              and (non_detect(analysis.concentration)
                   or 4 * analysis.concentration >= median(each.concentration for each in compound.analyses))
              for analysis in compound.analyses)
    met: its molecular weight and its concentrations are credible
    not_met:
      - when: not holds1
        say: its molecular weight is given as {value1}, but any other carbonyl is heavier than acetaldehyde
      - it is given as {analysis.concentration} in {analysis.sample}, which is zero or far under its other samples
    does_not_apply: the record reports no other carbonyl
    remedy: Check the figures against the laboratory's report. Give a non-detect with its detection limit.
