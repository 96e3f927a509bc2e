# The gate's policy. Strata run in order, and `$name` must have one value throughout a step.
#
# The engine states these facts, with numbers for findings, rows and results:
#   finding    one that is violated or unsettled (missing, or left to a reviewer). Its `effect` is on the whole
#              `test`, on its `row`, or on named `results`.
#   approval   one that names a finding, and whether it is complete and dated before the test. A reviewer's
#              overruling is stated as such an approval.
#   blocks     a result that a finding names
#   needs      a result that is calculated from another
#   result     each result of the pack
strata:
  - name: Approvals
    per: row
    steps:
      - name: A prior approval waives a violation that may be waived
        when:
          - {is: finding, finding: $f, row: $row, outcome: violated, waivable: "yes"}
          - {is: approval, finding: $f, prior: "yes"}
        then: {is: waived, finding: $f, row: $row}

  - name: Voiding
    per: row
    steps:
      - name: A violation voids its row
        when: [{is: finding, finding: $f, row: $row, outcome: violated, effect: row}]
        unless: [{is: waived, finding: $f}]
        then: {is: voided, finding: $f, row: $row}

  - name: What stands against the test
    per: row
    steps:
      - name: A finding on the whole test shuts the gate
        when: [{is: finding, finding: $f, effect: test}]
        unless: [{is: waived, finding: $f}]
        then: {is: shuts, finding: $f}
      - name: So does doubt about a row that is still in use
        when: [{is: finding, finding: $f, row: $row, outcome: unsettled, effect: row}]
        unless: [{is: voided, row: $row}]
        then: {is: shuts, finding: $f}
      - name: A finding on a row in use withholds the results that it names
        when:
          - {is: finding, finding: $f, row: $row, effect: results}
          - {is: blocks, finding: $f, result: $result}
        unless: [{is: waived, finding: $f}, {is: voided, row: $row}]
        then: {is: withholds, finding: $f, result: $result}

  - name: Withholding
    per: result
    steps:
      - name: A result that any finding withholds is blocked
        when: [{is: withholds, result: $result}]
        then: {is: blocked, result: $result}

  - name: Dependence
    steps:
      - name: What is calculated from a blocked result is blocked in turn
        when:
          - {is: blocked, result: $source}
          - {is: needs, result: $result, source: $source}
        then: {is: blocked, result: $result}

  - name: Release
    steps:
      - name: Only this step releases a result
        when: [{is: result, result: $result}]
        unless: [{is: shuts}, {is: blocked, result: $result}]
        then: {is: released, result: $result}
