mutants:
  - {in: readings-on-scale, now: off_scale <= 0, reason: &count A count is never negative.}
  - {in: analyzer-moving, now: count(stuck_runs) <= 0, reason: *count}
  - {in: log-unbroken, now: count(thinly_logged) <= 0, reason: *count}
  - {in: every-interval, now: rows_missing <= 0, reason: *count}
  - {in: meter-follows-loadings, now: count(missed_loadings) <= 0, reason: *count}
  - {in: still_flows, now: each.volume <= 0 scf, reason: A volume is never negative.}
  - {in: shows_no_flow, now: row.standard_volume <= 0 scf, reason: A volume is never negative.}
  - {in: shows_no_flow, now: row.volume <= 0 ft3, reason: A volume is never negative.}
  - {in: whole_readings, now: each.duration >= 5 min, reason: No interval is longer.}
  - {in: first_day_gasoline, now: day(period.start) <= first_day, reason: No period starts before the first day.}
  - {in: enough-gasoline, now: each <= first_day + 1 day, reason: A second day is after the first.}
  - in: leak-survey-date
    now: first_day - 7 days <= leak_survey.date <= first_day
    reason: A survey on the first day meets the rule, so it never reaches a reviewer.
  - in: loadings_total
    now: loading.end - loading.start, 0.9 s
    reason: The second only keeps a loading of no length from dividing by zero.
  - {in: r_rate, now: until 2027-05-08, reason: &later "From that day on, the rules do not look at this figure."}
  - {in: bbbbbb_rate, now: until 2027-05-08, reason: *later}
outcomes:
  - {rule: response-time, never: violated, reason: A response time that is not in the record is asked for.}
  - {rule: no-limits-named, never: missing, reason: Whether the record names a subpart is always known.}
  - {rule: busiest-hours, never: missing, reason: It applies only if the record gives the answer.}
  - {rule: methane-excluded, never: missing, reason: Silence means that nothing was left out.}
