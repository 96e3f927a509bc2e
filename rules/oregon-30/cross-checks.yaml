# For both sorts of test.
rules:
  - include: oregon-site-checks
    with: {pressure_sections: ["3.4.1", "4.5.1"], leak_sections: ["3.3.7"]}

  - id: one-sort-of-test
    origin: cross_check
    sections: ["3.3.2", "4.1.2"]
    title: The record holds one sort of test
    found: The record holds measurements of the other sort of test
    require: not given(incinerator.exhaust_hc) if filling else not (given(loadings) and count(loadings) > 0)
    met: the measurements are all of one sort of test
    not_met: the record has figures of both a delivery and an incinerator, and only one of them is judged
    remedy: Check the sort of test, and give each test a record of its own.

  - id: spanned-first
    origin: cross_check
    sections: ["3.3.3", "4.4.2"]
    title: Hydrocarbon analyzers were spanned before measuring began
    found: A hydrocarbon analyzer shows no span before measuring began
    for_each: analyzer in analyzers
    require: >-
      any(day(check.time) == first_day and check.time <= test_start and check.counted for check in analyzer.checks)
    met: it was zeroed and spanned that day, before testing began at {test_start}
    not_met: testing began at {test_start}, and no complete check is listed earlier that day
    remedy: Supply the zero and span check that was made while setting up.

  - id: cylinder-after-reference
    origin: cross_check
    sections: ["6.4"]
    title: Each cylinder was checked since the reference's assay
    found: A cylinder was checked before the reference's assay
    for_each: cylinder in cylinders
    require: cylinder.assayed >= reference_cylinder.assayed
    met: it was checked on {value}, and the reference was assayed on {limit}
    not_met: it was checked on {value}, but the reference's assay on record is the later one of {limit}
    remedy: Give the check made for this field test, and the assay of the reference that was then in force.

  - id: cylinder-not-reference
    origin: cross_check
    sections: ["6.4"]
    title: No calibration cylinder is its own reference
    found: A calibration cylinder is its own reference
    for_each: cylinder in cylinders
    require: squeezed(cylinder.serial) != squeezed(reference_cylinder.serial)
    met: it is not the reference cylinder
    not_met: it has the serial number of the reference cylinder
    remedy: Correct the serial numbers. The reference stays in the laboratory.

  - id: cylinders-distinct
    origin: cross_check
    sections: ["6.4"]
    title: Each calibration cylinder is listed once
    found: Two calibration cylinders have the same serial number
    for_each: cylinder in cylinders
    only_if_given: true
    require: count([other for other in cylinders if squeezed(other.serial) == squeezed(cylinder.serial)]) <= 1
    met: no other cylinder has its serial number
    not_met: another cylinder has the same serial number, so one may be missing from the log
    remedy: Correct the serial numbers, and list each cylinder once.

  # A full cylinder that has warmed reads a little over its filling pressure.
  - id: cylinders-not-fuller
    origin: cross_check
    sections: ["6.4"]
    title: No cylinder held more than its original pressure
    found: A cylinder held more than its original pressure
    require: >-
      all(cylinder.pressure <= 1.1 * cylinder.original_pressure for cylinder in cylinders)
      and reference_cylinder.pressure <= 1.1 * reference_cylinder.original_pressure
    met: no cylinder is much fuller than when it was new
    not_met:
      - {when: not holds1, say: "{cylinder} held {cylinder.pressure}, but only {cylinder.original_pressure} when new"}
      - the reference held {reference_cylinder.pressure}, but only {reference_cylinder.original_pressure} when new
    remedy: Check whether the two pressures were exchanged, which would hide a spent cylinder.
