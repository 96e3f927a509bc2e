outcomes:
  - rule: every-compartment
    never: violated
    reason: A compartment that the record does not show is asked for.
