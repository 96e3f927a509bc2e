# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  alike: same_readings
  any_alike: has_copies
  non_orvr: episodes_without_orvr
  product: signature
  repeats: stuck_episodes
  saturated: saturated_hc
  twins: equal_episodes
