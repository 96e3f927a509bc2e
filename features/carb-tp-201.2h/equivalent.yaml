mutants:
  - in: benzene-range
    now: 20 ppb < (sample.benzene * 6) as "benzene concentration as carbon" <= 10000 ppb
    reason: No decimal number times 6 is exactly 20.
  - in: benzene-range
    now: 20 ppb <= (sample.benzene * 6) as "benzene concentration as carbon" < 10000 ppb
    reason: No decimal number times 6 is exactly 10,000.
  - in: carbonyl-masses
    now: max(sample.formaldehyde_volume, sample.acetaldehyde_volume) < 2.5 * sample.lesser_volume
    reason: &endless The figure comes from a division that does not end, so it never lies exactly on the bound.
  - in: carbonyl-volume
    now: in_unit(sample.lesser_volume, "L") / in_unit(sample.duration, "min") < 4
    reason: *endless
  - in: other-carbonyl-limit
    now: compound.other_carbonyl_per_year < compound.yearly_limit
    reason: *endless
  - in: latest_analysis
    now: last_digit(sample.analyzed) >= 1 h
    reason: &step A time is written to the second, the minute or the day.
  - {in: latest_analysis, now: last_digit(sample.analyzed) > 1.1 h, reason: *step}
  - {in: latest_analysis, now: last_digit(sample.analyzed) > 0.9 h, reason: *step}
