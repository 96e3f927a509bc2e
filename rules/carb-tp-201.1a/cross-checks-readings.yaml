# Our own checks of each vent's concentrations, temperatures and timing.
define:
  mean_hc_in: {takes: [step], is: "mean([step.earlier.as_read, step.later.as_read])"}
  added_mass:
    takes: [vent, steps, concentration]
    is: >-
      sum(mass_at(vent, max(advance(vent, step), 0 ft3), max(concentration - mean_hc_in(step), 0 %)) for step in steps)
  expected_hc: {for_each: vent in vents, is: most_expected_by(vent.its_analyzers)}
  # A tank's vapor is rich. A processor's exhaust may be lean, and is doubted only where it reads next to nothing.
  credible_hc:
    for_each: vent in vents
    is: >-
      20 % * floor_of(vent.its_analyzers) if vent.at_processor
      else max(floor_of(vent.its_analyzers), 25 % * vent.expected_hc if vent.peak_hc < 25 % * vent.expected_hc else 0 %)
  worst_hc: {for_each: vent in vents, is: vent.peak_hc if vent.peak_hc >= 60 % * vent.expected_hc else vent.expected_hc}
  rich_from:
    for_each: vent in vents
    is: >-
      min(row.time for row in vent.spaced_readings if row.hc >= 50 % * vent.spaced_peak_hc)
  spaced_peak_hc: {for_each: vent in vents, is: max(vent.spaced_hc)}
  # Gas that is flowing out does not lose this much of its strength from one reading to the next.
  sudden_falls:
    for_each: vent in vents
    is: >-
      [step for step in vent.outward
       if step.later.hc < (35 % if vent.at_processor else 70 %) * step.earlier.hc and step.later.time <= delivery.end]
  after_fall:
    takes: [vent, step]
    is: >-
      count(vent.sudden_falls) > 0 and first(vent.sudden_falls).later.time <= step.earlier.time < delivery.end
      and max(step.earlier.hc, step.later.hc) < 85 % * first(vent.sudden_falls).earlier.hc
  lean_steps:
    for_each: vent in vents
    is: >-
      [step for step in vent.outward
       if mean_hc_in(step) < vent.credible_hc or after_fall(vent, step)
         or (vent.inside_system and step.earlier.time >= vent.rich_from
             and mean_hc_in(step) < 40 % * vent.spaced_peak_hc)]
  # The air that stood in the riser, or was drawn in, comes out lean.
  air_in_vent: {for_each: vent in vents, is: "0.5 ft3 + volume_in(vent, vent.inward)"}
  stuck_runs:
    for_each: vent in vents
    is: >-
      [run for run in steady_runs(vent.spaced_readings, "hc")
       if run.duration >= 2 min and run.value >= vent.credible_hc
         and count(covering(vent.spaced_readings, run.start, run.end)) >= 8
         and (run.value < 90 % * vent.peak_hc or run.value < 60 % * vent.expected_hc or run.duration > 30 min)]
  stuck_steps:
    for_each: vent in vents
    is: >-
      [step for run in vent.stuck_runs for step in pairs(covering(vent.spaced_readings, run.start, run.end))
       if advance(vent, step) > 0 ft3]
  hc_if_not_stuck:
    for_each: vent in vents
    is: vent.peak_hc if all(run.value < 90 % * vent.peak_hc for run in vent.stuck_runs) else vent.expected_hc
  spaced_hc: {for_each: vent in vents, is: "[row.hc for row in vent.spaced_readings]"}
  repeated_times: {for_each: vent in vents, is: "[step for step in vent.irregular_steps if gap(step) == 0 s]"}
  typical_temperature: {for_each: vent in vents, is: median(row.temperature for row in vent.spaced_readings)}

  steps_around:
    takes: [readings, start, end]
    is: pairs(spaced(covering(readings, start, end), 1 min))
  lead_steps:
    for_each: vent in vents
    is: steps_around(vent.readings_before, delivery.start - 2 h, delivery.start)
  usual_flow:
    for_each: vent in vents
    is: max(flow_in(vent, last(vent.lead_steps)), 0 cfm) if count(vent.lead_steps) > 0 else 0 cfm
  early_bursts:
    {for_each: vent in vents, is: "[step for step in vent.lead_steps if flow_in(vent, step) > starting_flow]"}
  late_bursts:
    for_each: vent in vents
    is: >-
      [step for step in steps_around(vent.readings_after, monitoring_end, monitoring_end + 2 h)
       if flow_in(vent, step) > max(starting_flow, vent.highest_flow)]
  burst_volume: {for_each: vent in vents, is: "volume_in(vent, vent.early_bursts) + volume_in(vent, vent.late_bursts)"}
  burst_start:
    for_each: vent in vents
    is: first(vent.early_bursts).earlier.time if count(vent.early_bursts) > 0 else first(vent.late_bursts).earlier.time
  last_flow: {for_each: vent in vents, is: "max(flow_in(vent, last(vent.minute_steps)), 0 cfm)"}
  first_in_test: {for_each: vent in vents, is: first(vent.test_readings)}
  last_in_test: {for_each: vent in vents, is: last(vent.test_readings)}
  pressure_returned:
    for_each: vent in vents
    is: "vent.last_in_test.pressure <= max(vent.first_in_test.pressure, 0 inH2O) + 0.25 inH2O"
  flow_to_come:
    for_each: vent in vents
    is: vent.last_flow if vent.pressure_returned else max(vent.highest_flow, starting_flow)

rules:
  - id: vent-concentration
    origin: cross_check
    sections: ["5.4"]
    title: The analyzer read vapor while gas flowed
    found: Gas flowed while the analyzer read too little
    for_each: vent in vents if not vent.at_sleeve
    only_if_given: true
    require: volume_in(vent, vent.lean_steps) <= vent.air_in_vent
    met: no more gas read lean than the air in the vent can explain
    not_met: >-
      {value} of the {vent.outflow} vented read as little as {min(mean_hc_in(step) for step in vent.lean_steps)}, from
      {first(vent.lean_steps).earlier.time}. Up to {vent.expected_hc} was expected
    does_not_apply: no vent was metered in line
    other_reading:
      says: with that gas at the highest concentration read or expected
      set:
        vent.vented_mass: vent.vented_mass + added_mass(vent, vent.lean_steps, vent.worst_hc)
    remedy: Check the unit of the readings, and show from the strip chart that the sample line was connected and tight.

  - id: analyzer-not-stuck
    origin: cross_check
    sections: ["8.1.1(9)"]
    title: The concentration did not stick while gas flowed
    found: The concentration stuck at one value while gas flowed
    for_each: vent in vents
    only_if_given: true
    require: count(vent.stuck_steps) <= 0
    met: its concentration did not stick at one value while gas flowed
    not_met: >-
      it read exactly {first(vent.stuck_steps).later.hc} from {first(vent.stuck_steps).earlier.time}, while
      {volume_in(vent, vent.stuck_steps)} flowed out
    other_reading:
      says: with that gas at the highest concentration read or expected
      set:
        vent.vented_mass: vent.vented_mass + added_mass(vent, vent.stuck_steps, vent.hc_if_not_stuck)
    remedy: Compare the readings with the strip chart.

  - id: concentrations-copied
    origin: cross_check
    sections: ["8.1.1(9)"]
    title: Each analyzer has readings of its own
    found: Two analyzers have the same readings
    for_each: vent in vents
    when: count(vents) > 1 and count(distinct(vent.spaced_hc)) >= 10
    only_if_given: true
    require: not any(other.analyzer != vent.analyzer and same(other.spaced_hc, vent.spaced_hc) for other in vents)
    met: no other analyzer read what its own did
    not_met: its concentrations are those of {other}, which had another analyzer
    does_not_apply:
      - when: count(vents) > 1
        say: its concentration hardly changed
      - there are no two vents to compare
    remedy: Supply each analyzer's own readings, or correct the serial number.

  - id: vent-temperature
    origin: cross_check
    sections: ["5.3"]
    title: Each vent's temperature is near that of the air
    found: A vent's gas is far warmer or colder than the air
    for_each: vent in vents
    only_if_given: true
    require: abs(vent.typical_temperature - mean_ambient) <= 50 degF
    met: its gas was at about {vent.typical_temperature}, and the air at {mean_ambient}
    not_met: its gas is given as about {vent.typical_temperature}, but the air was at {mean_ambient}
    other_reading:
      says: with the gas at the temperature of the air
      set:
        vent.vented_mass: vent.vented_mass * temperature_ratio(vent.typical_temperature)
    remedy: Check the temperatures and their unit.

  - id: readings-distinct
    origin: cross_check
    sections: ["8.1.1(9)"]
    title: No time has two readings
    found: A time has two readings
    for_each: vent in vents
    only_if_given: true
    require: count(vent.repeated_times) <= 0
    met: each of its readings has a time of its own
    not_met: it has more than one reading at {first(vent.repeated_times).later.time}
    other_reading:
      says: with the gas between those readings at the highest concentration
      set:
        vent.vented_mass: vent.vented_mass + added_mass(vent, vent.repeated_times, vent.peak_hc)
    remedy: Export the readings again, with their times to the second or finer.

  - id: readings-readable
    kind: advisory
    origin: cross_check
    sections: ["8.1.1(9)"]
    title: Every reading in the test is readable
    found: Some readings are unreadable
    for_each: vent in vents
    when: vent.unreadable == 0 or vent.skips_unreadable
    only_if_given: true
    require: vent.unreadable <= 0
    met: all of its readings in the test are complete
    not_met: >-
      a figure is absent or unreadable in {value} of its readings. The readings on either side are joined, so no volume
      is lost
    does_not_apply: too many of its readings are incomplete to be passed over
    remedy: Supply those figures from the strip chart, if it has them.

  - id: venting-outside-test
    origin: cross_check
    sections: ["8.1.1(7)"]
    title: No heavy venting lies just outside the test
    found: A vent flowed heavily just outside the test
    for_each: vent in vents if vent.inside_system
    when: vent.has_readings_outside
    only_if_given: true
    require: count(vent.early_bursts) + count(vent.late_bursts) <= 0
    met: the readings around the test show no heavy venting
    not_met: >-
      it vented {vent.burst_volume} quickly from {vent.burst_start}, which is outside the test. The transfer's times or
      the logger's clock may be wrong
    does_not_apply: there are no readings of a tank vent from outside the test
    other_reading:
      says: with that gas counted
      set:
        vent.vented_mass: vent.vented_mass + mass_at(vent, vent.burst_volume, vent.peak_hc)
    remedy: Check the transfer's times against the strip chart and the logger's clock.

  - id: flow-had-stopped
    origin: cross_check
    sections: ["8.1.1(12)"]
    title: Where readings stop early, the vent was back to normal
    found: The readings stop before the vent was back to normal
    for_each: vent in vents
    when: vent.last_reading < monitoring_end - 1 min
    only_if_given: true
    require: >-
      (vent.at_sleeve or vent.last_flow <= 125 % * vent.usual_flow + vent.tick / gap(last(vent.minute_steps)))
      and vent.pressure_returned
      and abs(vent.last_in_test.hc - vent.first_in_test.hc)
      <= 25 % * vent.first_in_test.hc + floor_of(vent.its_analyzers)
    met: its last readings of flow, pressure and concentration are like those before the delivery
    not_met: >-
      its readings stop at {vent.last_reading} with {vent.last_flow | cfm}, {vent.last_in_test.pressure} and
      {vent.last_in_test.hc}. The test began with {vent.first_in_test.pressure} and {vent.first_in_test.hc}
    does_not_apply: the readings go on to the end of the test
    other_reading:
      says: with venting to the end of the test
      set:
        vent.vented_mass: >-
          vent.vented_mass + mass_at(vent, vent.flow_to_come * (monitoring_end - vent.last_reading),
          vent.last_in_test.as_read)
    remedy: Supply the later readings, or repeat the test.

  - id: sleeve-ordered
    origin: cross_check
    sections: ["8.1.2"]
    title: A sleeve replaced a meter only where the agency ordered it
    found: A vent sleeve was used that the agency did not order
    for_each: vent in vents if vent.at_sleeve
    require: vent_sleeve_ordered
    met: the agency ordered the vent sleeve method
    not_met: it was measured with a sleeve, though the agency did not order that method
    does_not_apply: no vent was measured with a sleeve
    remedy: Supply the agency's order, or repeat the test with a meter in the vent line.
