# The whole test, and the TP-201.2F record that it links to.
define:
  include: linked-tests
  is_linked: given(fugitives.record)
  # A test point with no times of its own is taken to cover the test. An undated test stands for a day.
  test_time: {label: length of the test, unit: h, is: end - start if given(start) and given(end) else 24 h}
  time_of: {takes: [point], label: length of the period, is: point.end - point.start if is_timed(point) else test_time}
  vent_time:
    label: time for which the vent was measured
    is: >-
      time_of(vent) if not has_periods
      else sum(period.end - period.start for period in vent_periods) if all(is_timed(each) for each in vent_periods)
      else test_time
  fugitive_time: {label: time of monitoring, is: fugitives.record.monitoring.end - fugitives.record.monitoring.start}
  vent_rate: {label: rate of dispensing at the vent, is: vent_throughput / vent_time}
  processor_rate: {label: rate of dispensing at the processor, is: processor.throughput / time_of(processor)}
  fugitive_rate: {label: rate of dispensing in TP-201.2F, is: fugitives.record.monitoring.throughput / fugitive_time}
  station_rate: {label: rate of dispensing, is: vent_rate if has_vent else processor_rate}
  station_time: {label: length of the period, is: vent_time if has_vent else time_of(processor)}
  # A test point with no times and the very gallons of the monitoring period was measured over that period.
  is_untimed: has_one_vent and not is_timed(vent) or not has_vent and not is_timed(processor)
  station_throughput: {label: throughput, is: vent_throughput if has_vent else processor.throughput}
  times_differ_by:
    label: difference between the two records' times
    is: max(abs(fugitives.record.phase_two_test.start - start), abs(fugitives.record.phase_two_test.end - end))
  windows_still_hold: >-
    any(start - decay.end >= 24 h and start - decay.latest_start <= 72 h for decay in fugitives.record.decay_tests)
    and any(decay.latest_start >= end and decay.end - end <= 24 h for decay in fugitives.record.decay_tests)
  fugitive_rounding:
    label: rounding of the stated factor
    is: >-
      min(last_digit(fugitives.emission_factor) / 2, 0.0005 lb/kgal) if given(fugitives.emission_factor) else 0 lb/kgal

  # A figure in the wrong one of two units is far too small. Gas is not metered in gallons, nor hydrocarbon read in ppb.
  in_gallons:
    takes: [point]
    is: written_in(point.volume, "gal") if given(point.volume) else written_in(point.meter_end, "gal")
  in_ppb: {takes: [point], is: 'written_in(point.hc, "ppb") and point.hc < 50 ppm'}
  unit_factor:
    takes: [point]
    is: (1 ft3 / 1 gal if in_gallons(point) else 1) * (1 ppm / 1 ppb if in_ppb(point) else 1)
  has_odd_units: {takes: [point], is: in_gallons(point) or in_ppb(point)}
  episodes_in_odd_units: "[episode for episode in episodes if has_odd_units(episode.sleeve)]"
  vent_in_odd_units: >-
    any(has_odd_units(period) for period in vent_periods) if has_periods else has_vent and has_odd_units(vent)
  # A check after the test may be listed too, in a row of its own.
  late_instruments: >-
    [each for each in instruments
     if given(each.calibrated) and each.calibrated > last_day
       and not any(given(other.calibrated) and other.calibrated <= last_day and is_same_instrument(each, other)
                   for other in instruments)]
  is_same_instrument:
    takes: [one, other]
    is: given(one.serial) and given(other.serial) and squeezed(one.serial) == squeezed(other.serial)
  unready_cylinders: >-
    [each for each in cylinders
     if given(each.assayed) and each.assayed > last_day or given(each.in_service) and each.in_service > last_day
       or given(each.out_of_service) and each.out_of_service < first_day]

rules:
  - id: barometer-likely
    origin: cross_check
    sections: ["12.1.1"]
    title: The barometric pressure is a likely one
    found: The barometric pressure is unlikely
    only_if_given: true
    require: 23 inHg <= barometric_pressure <= 31.5 inHg
    met: the barometer read {barometric_pressure}
    not_met: >-
      the barometer is put at {barometric_pressure}, and stations from the mountains to the sea see {limit1} to {limit2}
    other_reading: {says: at standard pressure, set: {barometric_pressure: 29.92 inHg}}
    remedy: Check the barometric pressure against the field sheet.

  - id: usual-units
    origin: cross_check
    sections: ["12.1", "12.3", "12.4"]
    title: Gas volumes and concentrations are in units that such instruments show
    found: A gas volume is in gallons, or a concentration in ppb
    only_if_given: true
    require: >-
      count(episodes_in_odd_units) <= 0 and not vent_in_odd_units and not (has_processor and has_odd_units(processor))
    met: no emitted gas is metered in gallons or read in ppb
    not_met:
      - when: not holds1
        say: >-
          the sleeve of {first(episodes_in_odd_units)} shows {metered(first(episodes_in_odd_units).sleeve)} at
          {first(episodes_in_odd_units).sleeve.hc | ppm}, written in gallons or in ppb
      - {when: vent_in_odd_units, say: the vent's readings are written in gallons or in ppb}
      - the processor's readings are written in gallons or in ppb
    other_reading:
      says: with those figures in cubic feet and ppm
      set:
        nozzle_factor: >-
          mass_per_thousand_gallons(sum(episode.sleeve_mass * unit_factor(episode.sleeve) for episode in episodes),
                                    sum(episode.dispensed for episode in episodes))
        vent_factor: >-
          vent_factor * (max(unit_factor(period) for period in vent_periods) if has_periods
                         else unit_factor(vent) if has_vent else 1)
        processor_factor: processor_factor * (unit_factor(processor) if has_processor else 1)
    remedy: Check the unit against the instrument's dial, and give the figures as it shows them.

  - id: equipment-dates
    origin: cross_check
    title: The equipment listed was ready in time for the test
    found: The equipment's dates do not fit the test
    when: given(start) and (given(instruments) or given(cylinders))
    only_if_given: true
    require: >-
      (not given(instruments) or count(late_instruments) <= 0)
      and (not given(cylinders) or count(unready_cylinders) <= 0)
    met: no calibration, assay or period of service in the record rules out its use in this test
    not_met:
      - >-
        the calibration of {first(late_instruments)} is dated {first(late_instruments).calibrated}, after the test
        ended on {last_day}
      - by its dates, {first(unready_cylinders)} was not assayed and in service when the test began on {first_day}
    does_not_apply: the record lists no equipment, or gives no times for the test
    remedy: Give the calibration or assay that was in force during the test, and check the test's own dates.

  - id: throughput-likely
    origin: cross_check
    sections: ["12.3", "12.4"]
    title: The throughput is one that a station could dispense
    found: The throughput is more than a station is likely to dispense
    when: given(start) and (has_vent or has_processor)
    only_if_given: true
    require: station_rate * 1 h <= 4000 gal
    met: the station dispensed {value} an hour
    not_met: the throughput comes to {value} an hour, and the busiest stations stay under about {limit}
    does_not_apply: the record gives no throughput with its times
    blocks: [emission_factor]
    remedy: &throughput Give the gallons dispensed during each period alone, and the period's start and end.

  - id: throughputs-agree
    origin: cross_check
    sections: ["12.3", "12.4"]
    title: The vent and the processor have one throughput
    found: The vent and the processor have different throughputs
    when: has_vent and has_processor
    only_if_given: true
    require: rates_agree(vent_rate, vent_time, processor_rate, time_of(processor))
    met: the throughputs of {vent_throughput} at the vent and {processor.throughput} at the processor agree
    not_met: >-
      the station is said to have dispensed {vent_throughput} while the vent was measured, but {processor.throughput}
      while the processor was. Their periods do not explain that
    does_not_apply: the record does not have both a vent and a processor
    other_reading:
      says: with the lower rate of dispensing at both
      set:
        vent_factor: vent_factor * max(vent_rate / processor_rate, 1)
        processor_factor: processor_factor * max(processor_rate / vent_rate, 1)
    blocks: [emission_factor]
    remedy: *throughput

  - id: fugitives-of-this-test
    origin: cross_check
    sections: ["12.5"]
    title: The linked TP-201.2F test was made around this test
    found: The linked TP-201.2F test was made around other times
    when: is_linked and given(fugitives.record.phase_two_test.start)
    require: times_differ_by == 0 min or times_differ_by <= 2 h and windows_still_hold
    met: both records put this test on {first_day}, between the decay tests
    not_met:
      - >-
        this test ran from {start} to {end}, but the linked record puts it from {fugitives.record.phase_two_test.start}
        to {fugitives.record.phase_two_test.end}
    does_not_apply: no TP-201.2F record with times is linked
    blocks: [fugitive_factor]
    remedy: Link the TP-201.2F record that belongs to this test, and give the same start and end in both.

  - id: fugitives-of-this-site
    origin: cross_check
    sections: ["12.5"]
    title: The linked TP-201.2F test names no other site
    found: The linked TP-201.2F test names another site
    when: is_linked
    require: not other_site(facility, fugitives.record.facility)
    met: the two records do not differ on the site
    not_met:
      - when: other_name(facility, fugitives.record.facility)
        say: this test was made at {facility.name}, but the linked one at {fugitives.record.facility.name}
      - when: other_city(facility, fugitives.record.facility)
        say: this test was made in {facility.city}, but the linked one in {fugitives.record.facility.city}
      - this test was made at {facility.address}, but the linked one at {fugitives.record.facility.address}
    does_not_apply: no TP-201.2F record is linked
    blocks: [fugitive_factor]
    remedy: Link the TP-201.2F record of this site, or name the site alike in both.

  - id: linked-throughput-agrees
    origin: cross_check
    sections: ["12.5"]
    title: The linked TP-201.2F test has the same throughput
    found: The linked TP-201.2F test has another throughput
    when: is_linked and (has_vent or has_processor) and given(start)
    only_if_given: true
    require: >-
      rates_agree(station_rate, station_time, fugitive_rate, fugitive_time)
      or is_untimed and station_throughput == fugitives.record.monitoring.throughput
    met: this record has {station_rate * 24 h | gal} a day, and the linked one {fugitive_rate * 24 h | gal}
    not_met: this record has {station_rate * 24 h | gal} a day, but the linked one {fugitive_rate * 24 h | gal}
    does_not_apply: there is no linked throughput to compare
    other_reading:
      says: with the lower rate of dispensing in both
      set:
        vent_factor: vent_factor * max(station_rate / fugitive_rate, 1)
        processor_factor: processor_factor * max(station_rate / fugitive_rate, 1)
        fugitives.record.emission_factor: fugitives.record.emission_factor * max(fugitive_rate / station_rate, 1)
    blocks: [emission_factor]
    remedy: *throughput

  - id: stated-fugitives-agree
    origin: cross_check
    sections: ["12.5"]
    title: A stated fugitive factor is that of the linked test
    found: The stated fugitive factor is higher than that of the linked test
    when: is_linked and given(fugitives.emission_factor)
    only_if_given: true
    require: fugitives.emission_factor <= 1.01 * fugitives.record.emission_factor + fugitive_rounding
    met: the stated factor is no higher than the linked test's, which is used
    not_met: the record states {fugitives.emission_factor}, but the linked test gives {fugitives.record.emission_factor}
    does_not_apply: the record does not both state a factor and link a test
    other_reading: {says: with the stated factor, set: {fugitive_factor: fugitives.emission_factor}}
    blocks: [fugitive_factor]
    remedy: Check that the right TP-201.2F record is linked, or correct the stated factor.
