# Where the method applies, and how the test is run.
include: oregon-ninety-percent
with: {sections: ["1.1"]}

rules:
  - id: bulk-plant
    kind: applicability
    sections: ["1.2", "3.1", "4.1", "5.1"]
    title: The facility is a bulk plant
    found: The facility is not a bulk plant
    require: bulk_plant
    remedy: Test a service station by Method 30, and a terminal by Method 33.

  - id: sort-of-test
    kind: validity
    sections: ["4.1", "5.1"]
    title: The record says which way the gasoline went
    found: The record does not say which way the gasoline went
    require: recorded(test)
    met: this is a test of {test}
    waivable: false
    remedy: Say whether storage tanks or delivery tanks were loaded.

  - id: submerged-fill
    kind: applicability
    sections: ["1.2"]
    title: The storage tanks are filled by submerged fill
    found: The storage tanks are not filled by submerged fill
    require: system.submerged_fill
    remedy: Fit the tanks for submerged fill and repeat the test.

  - id: number-of-loadings
    kind: validity
    sections: ["4.2.2", "5.2.2", "5.4.16"]
    title: As many loadings were tested as DEQ set
    found: Fewer loadings were tested than DEQ set
    require: >-
      count(loadings) >= loadings_required
      or supplied([loading for loading in loadings if false] as "remaining loadings that DEQ set")
    met: the number of loadings tested is {value}, and DEQ set {limit}
    not_met: the number of loadings tested is {value}, but DEQ set {limit}
    remedy: Supply the remaining loadings, or test them.

  - id: normal-operation
    kind: validity
    sections: ["4.2.2", "5.2.2"]
    title: The plant ran normally
    found: The plant did not run normally
    require: conduct.normal_operation
    remedy: Repeat the test under normal conditions, at the highest safe rate.

  - id: emission-points
    kind: validity
    sections: ["4.2.1", "5.2.1"]
    title: Every possible point of emission was checked
    found: Not every possible point of emission was checked
    require: conduct.emission_points_checked
    remedy: Repeat the test, checking the whole system for leaks.

  - id: connections
    kind: validity
    sections: [
      "4.4.1", "4.4.2", "4.4.3", "4.4.4", "5.4.1", "5.4.2", "5.4.3", "5.4.4",
      "4.3.6", "4.3.7", "4.3.8", "4.3.9", "4.3.10"]
    title: The instruments were connected as prescribed
    found: The instruments were not connected as prescribed
    require: conduct.connected
    remedy: Repeat the test with the prescribed couplings, relief valves and recorders.

  - id: normal-loading
    kind: validity
    sections: ["4.4.5", "4.4.8", "4.4.11", "5.4.5", "5.4.8", "5.4.11"]
    title: The loadings followed the established procedure
    found: A loading did not follow the established procedure
    require: conduct.normal_loading
    remedy: Repeat the test, loading by the operator's established procedure.
