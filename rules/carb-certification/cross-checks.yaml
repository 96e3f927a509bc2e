# The tests, held against each other.
define:
  include: linked-tests
  # Those that one certification runs at its test site. Phase I may be tested elsewhere.
  site_tests:
    label: tests at the test site
    is: '[test for test in tests if system.phase != "both" or test.record.procedure != "carb-tp-201.1a"]'
  latest_day:
    label: last day of testing
    is: max(last_day, operational_test.start) if given(operational_test.start) else last_day
  pressures: {takes: [decay], label: pressure readings, is: "[reading.pressure for reading in decay.readings]"}
  has_fallen: {takes: [decay], is: max(pressures(decay)) - min(pressures(decay)) >= 0.10 inH2O}

rules:
  - include: monthly-decay-gaps
    with: {when: has_fugitives}

  - id: tests-of-one-year
    origin: cross_check
    title: The tests were made within a year of each other
    found: A test is much older than the rest
    for_each: test in tests if is_valid(test)
    require: test.record.last_day + 12 months >= latest_day
    met: it ended on {test.record.last_day}, within a year of the rest
    not_met: >-
      it ended on {test.record.last_day}, but other testing went on until {latest_day}. The system may have changed
    does_not_apply: no valid test is listed
    remedy: List a recent test of this system, or show that the system has not changed since.

  - id: tests-of-one-site
    origin: cross_check
    title: The tests name one site
    found: A test names another site
    for_each: test in site_tests
    only_if_given: true
    require: >-
      not other_site(test.record.facility, facility)
      and not any(other_site(test.record.facility, other.record.facility) for other in site_tests)
    met: it does not differ from the other records on the site
    not_met:
      - when: other_name(test.record.facility, facility)
        say: it was made at {test.record.facility.name}, but the application names {facility.name}
      - when: other_site(test.record.facility, facility)
        say: its address is not that of the application
      - when: other_name(test.record.facility, other.record.facility)
        say: it was made at {test.record.facility.name}, but {other} at {other.record.facility.name}
      - when: other_city(test.record.facility, other.record.facility)
        say: it was made in {test.record.facility.city}, but {other} in {other.record.facility.city}
      - it was made at {test.record.facility.address}, but {other} at {other.record.facility.address}
    does_not_apply: no test is listed
    remedy: List the tests of this system's own site, or name the site alike in each record.

  - id: one-throughput
    origin: cross_check
    title: TP-201.2 and TP-201.2F agree on the throughput
    found: TP-201.2 and TP-201.2F disagree on the throughput
    for_each: test in phase_two_tests if is_valid(test) and not test.record.is_linked
    only_if_given: true
    require: >-
      all(rates_agree(test.record.station_rate, test.record.station_time,
                      other.record.station_rate, other.record.monitored_time)
          or test.record.is_untimed and test.record.station_throughput == other.record.monitoring.throughput
          for other in made_around(test))
    met: its rate of dispensing fits that of any TP-201.2F test made around it
    not_met: >-
      it has {test.record.station_rate * 24 h | gal} a day, but {other} has {other.record.station_rate * 24 h | gal}
    does_not_apply: no valid TP-201.2 test stands apart from its TP-201.2F test
    remedy: Give the gallons dispensed during each period alone, and the period's start and end.

  - id: one-tank-size
    origin: cross_check
    title: The TP-201.2F tests agree on each tank's capacity
    found: Two TP-201.2F tests give a tank different capacities
    for_each: test in fugitive_tests
    when: count(fugitive_tests) > 1
    only_if_given: true
    require: >-
      all(tank.capacity >= 0.99 * counterpart.capacity
          for decay in test.record.decay_tests for tank in decay.tanks
          for other in fugitive_tests for other_decay in other.record.decay_tests for counterpart in other_decay.tanks
          if other != test and counterpart.name == tank.name)
    met: no other TP-201.2F test gives any of its tanks a larger capacity
    not_met: it gives tank {tank.name} a capacity of {tank.capacity}, but {other} gives {counterpart.capacity}
    does_not_apply: &one_only there are not two TP-201.2F tests to compare
    remedy: Take each tank's actual capacity from the facility's records.

  - id: decays-not-copied
    origin: cross_check
    title: Each TP-201.2F test has its own decay readings
    found: Two TP-201.2F tests have the same decay readings
    for_each: test in fugitive_tests
    when: count(fugitive_tests) > 1
    only_if_given: true
    require: >-
      not any(same(pressures(decay), pressures(other_decay)) for decay in test.record.decay_tests
              for other in fugitive_tests for other_decay in other.record.decay_tests
              if other != test and other_decay.start != decay.start and has_fallen(decay))
    met: its decay readings are not those of another record
    not_met: >-
      its decay test of {day(decay.start)} has the very readings of one in {other}, made on {day(other_decay.start)}
    does_not_apply: *one_only
    remedy: Supply the field sheets of both decay tests.

  - id: results-not-copied
    origin: cross_check
    title: Tests made on different days have their own results
    found: Two tests made on different days have the very same result
    for_each: test in tests if is_valid(test) and test.record.procedure in ["carb-tp-201.1a", "carb-tp-201.2"]
    only_if_given: true
    require: >-
      not any(other.record.emission_factor == test.record.emission_factor and test.record.emission_factor > 0 lb/kgal
              for other in tests if other.record.procedure == test.record.procedure
              and other.record.first_day != test.record.first_day)
    met: no test of another day has the same emission factor
    not_met: its emission factor equals that of {other} to every digit, so one may be a copy of the other
    does_not_apply: no valid TP-201.1A or TP-201.2 test is listed
    remedy: Supply the field sheets of both tests.

  - id: one-calibration-history
    origin: cross_check
    title: No test cites an older calibration than another shows for that day
    found: Two records give different latest calibrations for one day
    for_each: test in tests, item in test.record.equipment if given(item.calibrated)
    require: >-
      all(counterpart.calibrated >= test.record.first_day for counterpart in item.rows_in_all_tests
          if given(counterpart.calibrated) and counterpart.calibrated > item.calibrated)
    met: no record shows a later calibration than that of {item.calibrated} before this test
    not_met: >-
      this test cites a calibration of {item.calibrated}, but another record shows one on {counterpart.calibrated}
    does_not_apply: no test gives a calibration date with a serial number
    remedy: Supply the calibration records.
