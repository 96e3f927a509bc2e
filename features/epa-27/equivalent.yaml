mutants:
  - in: earlier_change
    now: until 2027-05-08
    reason: From that day on, the rules do not look at this table.
  - {in: change_from_target, now: abs(run.initial) > lowest_start, reason: At the lowest start the scale is one.}
outcomes:
  - {rule: pressure-runs, never: violated, reason: A run that is not in the record is asked for.}
  - {rule: vacuum-runs, never: violated, reason: A run that is not in the record is asked for.}
  - {rule: no-limits-named, never: missing, reason: Whether the record names a subpart is always known.}
