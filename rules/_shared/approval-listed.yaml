about: A definition that says whether the record lists an approval of a rule. The gate judges whether it is valid.
body:
  approval_listed: {takes: [id], is: given(approvals) and any(given(row.rule) and row.rule == id for row in approvals)}
