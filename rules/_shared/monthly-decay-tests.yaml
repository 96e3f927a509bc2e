about: >-
  Definitions for the monthly decay tests of TP-201.2F 2.1.1. The pack has the fields `operational_test`, and defines
  `other_decay_days`: the days of the decay tests that are reported in full.
body:
  listed_decay_days: {label: monthly decay tests, is: "[done.date for done in operational_test.decay_tests]"}
  operational_days: {label: days of the operational test, is: "days(operational_test.start, operational_test.end)"}
  decay_days:
    label: days with a decay test
    is: "[each for each in operational_days if each in listed_decay_days or each in other_decay_days]"
  whole_months:
    label: whole calendar months
    is: >-
      [opening for opening in distinct(month_start(each) for each in operational_days)
       if opening >= operational_test.start and opening + 1 month <= operational_test.end + 1 day]
  tested_months: {label: months with a decay test, is: "[month_start(each) for each in decay_days]"}
  # The operational test is cut into stretches at each decay test.
  stretch_starts:
    label: starts of the stretches between decay tests
    is: "[each for each in operational_days if each == operational_test.start or each in decay_days]"
  stretch_end:
    takes: [since]
    label: end of the stretch
    is: >-
      min(each for each in decay_days if each > since) if any(each > since for each in decay_days)
      else operational_test.end
