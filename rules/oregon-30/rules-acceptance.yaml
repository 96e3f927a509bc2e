# What holds for both sorts of test.
include: oregon-ninety-percent
with: {sections: ["1.0"]}

rules:
  - id: sort-of-test
    kind: applicability
    sections: ["3.3.2", "4.1.2", "3.1.2"]
    title: The sort of test suits the system
    found: The sort of test does not suit the system
    require: system.kind != "incinerator" if filling else system.kind == "incinerator"
    met: the system is of the {system.kind} kind, and was tested by the section that is meant for it
    not_met:
      - {when: filling, say: "the system has an incinerator, but was tested as a tank filling"}
      - the system is of the {system.kind} kind, but was tested as an incinerator
    remedy: Test an incinerator by section 4, and any other system by section 3.

  - id: system-sealed
    kind: validity
    sections: ["1.0"]
    title: The control system was sealed during the test
    found: The control system was not sealed during the test
    require: conduct.sealed
    remedy: Seal the system and repeat the test.

  - id: no-unauthorized-maintenance
    kind: validity
    sections: ["1.0"]
    title: There was no unauthorized maintenance
    found: There was unauthorized maintenance
    require: conduct.no_unauthorized_maintenance
    not_met: >-
      the tester states that there was maintenance which the manual does not call for, or which was not notified and
      reported
    remedy: Repeat the test, altering nothing that the maintenance manual does not call for.

  - id: normal-operation
    kind: validity
    sections: ["3.3.1", "4.2.1"]
    title: The station ran normally
    found: The station did not run normally
    require: conduct.normal_operation
    remedy: Repeat the test under the station's normal conditions.
