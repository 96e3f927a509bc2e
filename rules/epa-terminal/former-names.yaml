# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  active: hc_with_flow
  delayed: analyzer_blocks
  frozen: stuck_runs
  frozen_flows: stuck_intervals
  frozen_time: stuck_time
  listed: table_rows
  metered: metered_rows
  names: is_named
  raised: mean_with_worst
  stretches: means_of_four
  taken: loadings_total
  unlisted: rows_missing
  unmetered: missed_loadings
  usual_logged: mean_logged_hc
  worst_window: highest_mean

define:
  stamp: 5 min if given_or(conduct.timed_at_end, false) else 0 min
