# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  followed: next_within_hour
