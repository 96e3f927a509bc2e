clauses:
  CP-201: {title: The certification procedure, not_checked: All of it.}
