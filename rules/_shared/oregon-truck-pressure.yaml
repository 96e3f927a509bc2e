about: Oregon's limits on the pressure in a truck that is being loaded, for the set of limits oregon-loading-leaks.
takes:
  sections: the procedure's sections that give the pressure.
  for_each: the trucks, or the loadings.
  highest: the highest pressure on record for one.
  lowest: the lowest.
  in_pascals: whether it was read in pascals.
  when: when the rules apply.
  pressure_in_doubt: when a high pressure was not read in a truck that was being loaded.
  vacuum_in_doubt: the same for a vacuum.
defaults: {when: "", pressure_in_doubt: "", vacuum_in_doubt: ""}
body:
  - id: oregon-truck-pressure
    kind: standard
    sections: ${sections}
    source: OAR 340-232-0100(2)(a)
    title: The truck's pressure stayed within 18 inH2O (4,500 Pa)
    found: The truck's pressure was over 18 inH2O (4,500 Pa)
    for_each: ${for_each}
    when: ${when}
    require: ${highest} <= (4500 Pa if ${in_pascals} else 18 inH2O)
    review_if: ${pressure_in_doubt}
    met: the highest pressure on record is {value}, and at most {limit} is allowed
    not_met: the pressure reached {value}, and at most {limit} is allowed
    to_review: >-
      the pressure reached {value}, and at most {limit} is allowed in a truck that is being loaded. This truck was
      unloading, so the limit may not apply. A reviewer must decide this
    does_not_apply: the record gives no truck's pressure
    remedy: Clear the restriction in the vapor line, or load more slowly, and repeat the test.

  - id: oregon-truck-vacuum
    kind: standard
    sections: ${sections}
    source: OAR 340-232-0100(2)(a)
    title: The truck's vacuum stayed within 6 inH2O (1,500 Pa)
    found: The truck's vacuum was over 6 inH2O (1,500 Pa)
    for_each: ${for_each}
    when: ${when}
    require: ${lowest} >= (-1500 Pa if ${in_pascals} else -6 inH2O)
    review_if: ${vacuum_in_doubt}
    met: the lowest pressure on record is {value}, and it may go down to {limit}
    not_met: the pressure fell to {value}, and it may go no lower than {limit}
    to_review: >-
      the pressure fell to {value}, and it may go no lower than {limit} in a truck that is being loaded. It was not read
      in such a truck, so the limit may not apply. A reviewer must decide this
    does_not_apply: the record gives no truck's pressure
    remedy: Reduce the suction on the vapor line, and repeat the test.
