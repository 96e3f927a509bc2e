# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  among: is_named_in
  blank_intervals: low_exhaust_intervals
  bracketed: checked_both_sides
  bridged: skips_unreadable
  brisk_steps: clear_flow_steps
  burning: incinerator_tested
  busiest: busiest_interval
  closing: last_in_test
  closing_flow: last_flow
  counts: check_counts
  earliest: earliest_check
  excused: approval_listed
  expected_by: most_expected_by
  fingerprint: meter_signature
  frozen_runs: stuck_runs
  frozen_steps: stuck_steps
  highest_brisk_flow: highest_clear_flow
  large: is_large
  latest: latest_check
  leaps: steps_beyond_rating
  least_leap: rating_allowance
  mass_short: added_mass
  may_be: could_name
  near_field: in_field_or_its_standard
  nominal: longest_allowed
  opening: first_in_test
  opening_flow: first_flow
  outdone: falls_with_little_flow
  pressed_steps: steps_over_setting
  processing: processor_tested
  read_in: mean_hc_in
  readable: complete_readings
  repeats: repeated_times
  starved_intervals: undermetered_intervals
  ticking_time: least_flow_step
  timed: transfer_is_timed
  topped_vent_pressures: vent_peaks_read
  tops_inlet_gauges: is_widest_at_inlet
  undue_pressure: pressure_needing_flow
  unfrozen_hc: hc_if_not_stuck
  warmer_by: temperature_ratio
  weight: gas_weight
  widest: widest_range_of

define:
  hc_fingerprint: {for_each: vent in vents, is: sum(row.hc for row in vent.spaced_readings)}
