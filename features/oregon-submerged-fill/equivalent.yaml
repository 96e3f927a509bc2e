outcomes:
  - rule: elbow-turns-down
    never: missing
    reason: It judges only tanks that give both heights.
