# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  agreeing: agreeing_pairs
  finals: final_readings
  halved: lower_limits
  lowest_start: lowest_pressure_start
  sets_named: subpart_named
