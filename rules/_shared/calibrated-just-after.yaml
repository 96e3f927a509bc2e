about: An instrument was calibrated "immediately after" the test. A later calibration goes to a reviewer.
takes:
  id: the rule's id.
  title: the rule's title.
  sections: the sections that ask for the calibration.
  for_each: the instruments.
  date: the field that holds the date of the calibration.
  when: when the rule applies.
  found: the heading of a finding that does not meet the rule.
defaults: {for_each: "", when: "", found: An instrument was not calibrated just after the test}
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: ${title}
  found: ${found}
  for_each: ${for_each}
  when: ${when}
  require: last_day <= ${date} <= (last_day + 3 days) as "end of our three days' allowance"
  review_if: ${date} > last_day
  met: the test ended on {last_day}, and the calibration after it is dated {value1}
  not_met: the test ended on {last_day}, but the calibration that should follow it is dated {value1}
  to_review: >-
    the test ended on {last_day}, and the next calibration is dated {value1}. A reviewer must decide whether that was
    soon enough
  interpretations: [immediately]
  remedy: Calibrate again just after the test. A reviewer may accept a later calibration.
