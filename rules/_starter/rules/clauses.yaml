# Every numbered clause of the procedure. A rule or a result cites it, or it says why none does.
clauses:
  "1": Preparation
  "2": Pressurizing
  "3": Reading
  "4": Limit
  "5": {title: Approved deviations, no_condition: A record lists them under approvals.}
