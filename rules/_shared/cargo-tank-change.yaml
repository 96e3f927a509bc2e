about: The five-minute change allowed in a cargo tank, by its capacity, for pressure and for vacuum.
takes:
  id: the start of both rules' ids.
  source: the regulation.
  sections: the procedure's sections that give the readings.
  for_each: the tanks or compartments, as tested.
  pressure_change: the size of its change in pressure.
  vacuum_change: the size of its change in vacuum.
  allowed: the change allowed at that capacity.
body:
  - id: ${id}-pressure
    kind: standard
    sections: ${sections}
    source: ${source}
    title: The change in pressure is within the federal yearly limit
    found: The change in pressure is over the federal yearly limit
    for_each: ${for_each}
    require: ${pressure_change} <= (${allowed})
    met: the pressure changed by {value} in five minutes, and at most {limit} is allowed for this capacity
    not_met: the pressure changed by {value} in five minutes, and at most {limit} is allowed for this capacity
    remedy: Repair the tank, and test it by the method that the regulation prescribes.
  - id: ${id}-vacuum
    kind: standard
    sections: ${sections}
    source: ${source}
    title: The change in vacuum is within the federal yearly limit
    found: The change in vacuum is over the federal yearly limit
    for_each: ${for_each}
    require: ${vacuum_change} <= (${allowed})
    met: the vacuum changed by {value} in five minutes, and at most {limit} is allowed for this capacity
    not_met: the vacuum changed by {value} in five minutes, and at most {limit} is allowed for this capacity
    remedy: Repair the tank, and test it by the method that the regulation prescribes.
