about: Definitions that say whether the record lists an approval of a rule, and whether it is dated before the test.
body:
  approval_listed: {takes: [id], is: given(approvals) and any(given(row.rule) and row.rule == id for row in approvals)}
  approved_in_time:
    takes: [id]
    is: >-
      given(approvals)
      and any(given(row.rule) and row.rule == id and given(row.date) and row.date < first_day for row in approvals)
