about: A long stretch with no decay test, though each month has one. It needs the group `monthly-decay-tests`.
takes:
  sections: the sections that ask for monthly tests.
  when: when decay tests are due.
defaults: {sections: [], when: "true"}
body:
  id: monthly-test-gaps
  origin: cross_check
  sections: ${sections}
  title: The monthly decay tests are evenly spread
  found: A long time passed without a decay test
  when: (${when}) and all(opening in tested_months for opening in whole_months)
  only_if_given: true
  require: all(stretch_end(since) - since <= 45 days for since in stretch_starts)
  met: the longest time without a decay test was {value}
  not_met: no decay test was made in the {value} from {since} to {stretch_end(since)}. Up to {limit} is usual
  does_not_apply: the spacing is weighed only where each month has its decay test
  interpretations: [monthly]
  remedy: List every monthly decay test, or explain the interval.
