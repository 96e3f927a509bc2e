about: >-
  An instrument of TP-201.1A was checked on the day, before and after the test. A check that the record lacks is asked
  for.
takes:
  id: the rule's id.
  sections: the sections that ask for the checks.
  title: the rule's title.
  found: the heading of a finding that does not meet it.
  for_each: the instruments.
  instrument: what `for_each` calls one.
  before: its last check before the test.
  after: its first check after the test.
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: ${title}
  found: ${found}
  for_each: ${for_each}
  require: >-
    offered(checks_before(${instrument}), "${id}") and offered(checks_after(${instrument}), "${id}")
    and (day(${before}.time) == first_day or test_start - ${before}.time <= 6 h)
    and (day(${after}.time) == last_day or ${after}.time - test_end <= 6 h)
  review_if: >-
    count(checks_before(${instrument})) > 0 and count(checks_after(${instrument})) > 0
    and test_start - ${before}.time <= 24 h and ${after}.time - test_end <= 24 h
  met: it was checked at {${before}.time} and at {${after}.time}
  not_met:
    - >-
      it was checked at {${before}.time} and at {${after}.time}, which are not both on the day of the test,
      {first_day}
    - it was not checked both before and after the test
  interpretations: [test-day]
  remedy: Supply the checks from just before and just after the test. If one was not made, repeat the test.
