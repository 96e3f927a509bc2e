# Those on the runs themselves are in _shared/tank-runs.yaml.
define:
  # Two runs that agreed end the test, and a later run should bear them out.
  worst_shown:
    takes: [runs]
    label: worst change shown
    is: >-
      max(max(mean_change(pair) for pair in pairs(counting(runs))
              if agree(pair) or pair.later == judged_pair(runs).later),
          mean_change(judged_pair(runs)) if last(counting(runs)) == judged_pair(runs).later
          else change(last(counting(runs))))
  scaled_down: {takes: [run], is: "change(run) * min(5 min / run.duration, 1)"}
  time_held:
    label: time of all the runs
    is: >-
      sum(run.duration for tank in compartments for run in tank.pressure_runs)
      + sum(sum(run.duration for run in tank.vacuum_runs) for tank in compartments if given(tank.vacuum_runs))
  final_readings: {takes: [runs], is: "[run.final for run in runs]"}

rules:
  - id: runs-in-turn
    origin: cross_check
    sections: ["8.2.1.5"]
    title: There was time to make the runs in turn
    found: There was too little time to make the runs in turn
    only_if_given: true
    require: time_held < end - start + last_digit(end)
    met: the runs took {value} in all, and testing lasted {end - start}
    not_met: the runs add up to {value}, but testing lasted only {end - start}
    remedy: Correct the times, or explain how the compartments were tested side by side.

  - id: compartments-counted-once
    origin: cross_check
    sections: ["8.2.1.5"]
    title: No compartment is counted twice
    found: A compartment seems to be counted twice
    only_if_given: true
    require: >-
      compartments_tested <= delivery_tank.compartment_count
      and count(distinct(squeezed(tank.name) for tank in compartments)) >= count(compartments)
    met: each compartment is listed once
    not_met:
      - {when: not holds1, say: "the tests cover {value1} compartments, but the tank has only {limit1}"}
      - two rows name the same compartment
    remedy: Check the number of compartments and their names.

  # Tight compartments often read alike by chance, so only those that lose something count.
  - id: compartments-differ
    origin: cross_check
    sections: ["8.2.1.5"]
    title: Each compartment has readings of its own
    found: Two compartments have the same readings throughout
    for_each: tank in compartments if mean_change(tank.pressure_pair) > 0.3 inH2O
    only_if_given: true
    require: >-
      not any(other != tank and same(final_readings(other.pressure_runs), final_readings(tank.pressure_runs))
              and same(final_readings(other.vacuum_runs), final_readings(tank.vacuum_runs))
              and same([run.initial for run in other.pressure_runs], [run.initial for run in tank.pressure_runs])
              for other in compartments)
    met: no other compartment has the same readings
    not_met: every reading is the same as in {other}
    does_not_apply: no compartment lost enough for equal readings to be surprising
    remedy: Check the field sheets. If the compartments were connected and tested as one, give them one row.

  - id: capacity-credible
    origin: cross_check
    sections: ["8.2.2.6"]
    title: The capacity suits a cargo tank
    found: The capacity is small for a cargo tank
    only_if_given: true
    require: sum(tank.capacity for tank in compartments) >= 1500 gal
    met: the tank holds {value} in all
    not_met: the tank holds only {value} in all, and the limits are looser for a small tank
    other_reading:
      says: with ten times the capacity
      for_each: tank in compartments
      set: {tank.capacity: 10 * tank.capacity}
    remedy: Check the capacity against the tank's plate. Give that of all the compartments that were tested as one.

  - id: capacity-like-the-others
    origin: cross_check
    sections: ["8.2.2.6"]
    title: No compartment is far smaller than the others
    found: A compartment is far smaller than the others
    for_each: tank in compartments
    only_if_given: true
    require: tank.capacity >= 500 gal or 4 * tank.capacity >= max(other.capacity for other in compartments)
    met: it holds {tank.capacity}
    not_met: it holds only {tank.capacity}, beside one of {limit2}, and the limits are looser for a small compartment
    other_reading: {says: with ten times the capacity, set: {tank.capacity: 10 * tank.capacity}}
    remedy: Check the capacity against the tank's plate.

  - id: valve-pressure-rose
    origin: cross_check
    title: The return line did not fall below atmospheric pressure
    found: The pressure behind the vapor valve fell
    for_each: tank in compartments
    when: valve_due
    only_if_given: true
    require: tank.vapor_valve.rise >= -0.2 inH2O
    met: the line's pressure did not fall
    not_met: the line was vented, and its pressure then read {value}
    does_not_apply: no vapor valve test is judged
    other_reading: {says: with the minus sign dropped, set: {tank.vapor_valve.rise: abs(tank.vapor_valve.rise)}}
    remedy: Check the sign of the reading.

  - id: subpart-fits-terminal
    origin: cross_check
    title: The subpart fits the terminal's age
    found: Subpart XX is named for a terminal that is too new for it
    when: only_subpart_xx
    only_if_given: true
    require: terminal_commenced <= 2022-06-10
    met: the terminal was begun on {value}
    not_met: the terminal was begun on {value}, and subpart XXa covers those begun after {limit}
    does_not_apply: the record does not rest on subpart XX alone
    remedy: Check which subpart applies to the terminal.
