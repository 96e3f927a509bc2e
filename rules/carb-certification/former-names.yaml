# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  entries: rows_in_all_tests
