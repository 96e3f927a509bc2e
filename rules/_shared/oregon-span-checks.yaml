about: >-
  Which of an analyzer's zero and span checks count, in Oregon's methods. A check may be logged in one row, or in a row
  for each gas. It is a part of `define`, and needs oregon-analyzer-spans.
takes:
  required: the gases of a complete check, as an expression.
body:
  part_rows:
    for_each: analyzer in analyzers
    label: checks that have only some of the gases
    is: "[check for check in analyzer.checks if not check.complete]"
  parts_so_far:
    for_each: &checks analyzer in analyzers, check in analyzer.checks
    label: parts of the check
    is: "[part for part in analyzer.part_rows if 0 min <= check.time - part.time <= 30 min]"
  # Only the last row of a check counts, so that one check is not taken for two.
  last_part:
    for_each: *checks
    is: not any(0 min < part.time - check.time <= 30 min for part in analyzer.part_rows)
  counted:
    for_each: *checks
    is: >-
      check.complete
      or check.last_part and all(any(gas in part.gases for part in check.parts_so_far) for gas in ${required})
  began:
    for_each: *checks
    label: start of the check
    is: check.time if check.complete else min(part.time for part in check.parts_so_far)
