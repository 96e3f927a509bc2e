# One instrument or cylinder, as each of the tests tells its history.
define:
  rows_in_all_tests:
    for_each: test in tests, item in test.record.equipment
    label: entries in the test records
    is: >-
      [counterpart for other in tests for counterpart in other.record.equipment
       if counterpart.identity == item.identity]
  retirements:
    for_each: test in tests, item in test.record.equipment
    label: entries that take it out of service
    is: "[counterpart for counterpart in item.rows_in_all_tests if given(counterpart.out_of_service)]"

rules:
  - id: in-service-before-use
    kind: validity
    source: TP-201.1A §9.2
    title: No equipment was used before it was put in service
    found: Equipment was used before it was put in service
    for_each: test in tests, item in test.record.equipment if given(item.in_service)
    require: item.in_service <= test.record.first_day
    met: it went into service on {value}, and the test began on {limit}
    not_met: it went into service on {value}, after the test began on {limit}
    does_not_apply: &no_dates no test gives a date on which equipment went into service
    remedy: Give the date on which its service began before this test, from the permanent log.

  - id: not-used-after-service
    kind: validity
    source: TP-201.1A §9.2
    title: No equipment was used after it was taken out of service
    found: Equipment was used after it was taken out of service
    for_each: test in tests, item in test.record.equipment
    require: >-
      all(test.record.last_day <= counterpart.out_of_service
          or given(item.in_service) and item.in_service >= counterpart.out_of_service
          for counterpart in item.retirements)
    met: no test shows it out of service on the days of this one
    not_met: >-
      it was used until {test.record.last_day}, but a record takes it out of service on {counterpart.out_of_service}
    does_not_apply: no test lists equipment by serial number
    remedy: Show from the permanent log that it was recharged and put back in service, or repeat this test.

  - id: one-service-history
    kind: validity
    source: TP-201.1A §9.2
    title: The tests agree on when each piece of equipment was in service
    found: The tests disagree on when equipment was in service
    for_each: test in tests, item in test.record.equipment if given(item.in_service)
    require: >-
      all(counterpart.in_service >= given_or(item.out_of_service, test.record.last_day)
          for counterpart in item.rows_in_all_tests
          if given(counterpart.in_service) and counterpart.in_service > item.in_service)
      and all(counterpart.out_of_service == item.out_of_service for counterpart in item.rows_in_all_tests
              if given(item.out_of_service) and given(counterpart.out_of_service) and given(counterpart.in_service)
                and counterpart.in_service == item.in_service)
    met: the tests agree on its service, which began on {item.in_service}
    not_met: this test has it in service from {item.in_service}, and another record gives dates that conflict with that
    does_not_apply: *no_dates
    remedy: Correct the records from the permanent log.
