about: A concentration at the incinerator of TP-201.1A reached 2 percent of the range of its finest analyzer.
takes:
  id: the rule's id.
  sections: the sections on that analyzer's range.
  gas: what is measured, in words.
  field: the field of an interval that holds it.
  peak: its highest value in the test.
  analyzers: the analyzers that measured it.
  when: when the rule applies.
defaults: {when: anything_fed}
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: The ${gas} reached 2 percent of range
  found: The ${gas} was too low for its analyzer
  when: ${when}
  require: ${peak} >= floor_of(${analyzers})
  review_if: true
  met: the ${gas} reached {value}, and its finest analyzer may be used down to {limit}
  not_met: &low the ${gas} reached only {value}, and its finest analyzer may be used down to {limit}
  to_review: *low
  does_not_apply: no ${gas} was measured during a burn
  other_reading:
    - says: with the ${gas} that high
      for_each: row in test_intervals if row.fed
      set:
        row.${field}: floor_of(${analyzers})
    - says: with half the ${gas} that was read
      for_each: row in test_intervals if row.fed
      set:
        row.${field}: row.${field} / 2
  interpretations: [ranges]
  remedy: Measure this point with an analyzer of lower range.
