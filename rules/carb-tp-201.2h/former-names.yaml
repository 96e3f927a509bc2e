# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  earlier: earlier_samples
