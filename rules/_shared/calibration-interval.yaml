about: A calibration or assay was made before the test, and was still good on its last day.
takes:
  id: the rule's id.
  title: the rule's title.
  sections: the sections that set the interval.
  date: the field that holds the date of the calibration.
  interval: how long it stays good, such as `6 months` or `180 days`.
  remedy: what the tester must do.
  for_each: the instruments, if there are several.
  when: when the rule applies.
  first_day: the first day of use.
  last_day: the last day of use.
  found: the heading of a finding that does not meet the rule.
  what: what was done on that date, for the reasons.
defaults:
  for_each: ""
  when: ""
  first_day: first_day
  last_day: last_day
  found: A calibration does not cover the test
  what: calibration
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: ${title}
  found: ${found}
  for_each: ${for_each}
  when: ${when}
  require: ${date} <= ${first_day} and ${last_day} <= (${date} + ${interval}) as "last day that it is good"
  met: the ${what} of {value1} is good through {limit2}, and it was last needed on {value2}
  not_met:
    - when: not holds1
      say: the ${what} is dated {value1}, but it was first needed on {limit1}
    - the ${what} of {value1} was good only through {limit2}, but it was still needed on {value2}
  lapses: ${date} + ${interval}
  remedy: ${remedy}
