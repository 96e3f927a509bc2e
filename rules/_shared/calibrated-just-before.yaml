about: An instrument was calibrated "immediately before" the test. An earlier calibration goes to a reviewer.
takes:
  id: the rule's id.
  title: the rule's title.
  sections: the sections that ask for the calibration.
  for_each: the instruments.
  date: the field that holds the date of the calibration.
  when: when the rule applies.
  found: the heading of a finding that does not meet the rule.
defaults: {for_each: "", when: "", found: An instrument was not calibrated just before the test}
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: ${title}
  found: ${found}
  for_each: ${for_each}
  when: ${when}
  require: ${date} <= first_day and first_day <= (${date} + 3 days) as "end of our three days' allowance"
  review_if: ${date} < first_day
  met: the calibration is dated {value1}, and the test began on {first_day}
  not_met: the test began on {first_day}, but the calibration that should precede it is dated {value1}
  to_review: >-
    the calibration is dated {value1}, and the test began on {first_day}. A reviewer must decide whether that was recent
    enough
  lapses: ${date} + 3 days
  interpretations: [immediately]
  remedy: Calibrate just before the test, and repeat it. A reviewer may accept an earlier calibration.
