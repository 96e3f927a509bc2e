# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  at_rest: naturally_level
  distinctive: unlikely_to_recur
  rests_at: level_is_natural
  share_overlooked: share_allowed_open
