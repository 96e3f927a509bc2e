about: >-
  Cross-checks on a loading that is credited with far more vapor than the others, in Oregon's Methods 30 and 31. They
  need oregon-vent-readings.
takes:
  when: when the test has loadings.
  sections: the equations for the returned volume.
defaults: {when: ""}
body:
  define:
    hose_rate:
      for_each: &each loading in loadings
      label: rate through each hose
      unit: gpm
      is: loading.volume / (loading.end - loading.start) / given_or(loading.hoses, 1)
    others:
      for_each: *each
      label: other loadings
      is: "[other for other in loadings if other.start != loading.start]"
    others_rate: {for_each: *each, unit: gpm, is: max(other.hose_rate for other in loading.others)}
    # A truck that arrives clean returns lean vapor, so the loading's own vents may speak for it too.
    richest_elsewhere:
      for_each: *each
      label: richest vapor elsewhere in the test
      is: >-
        max(max(other.vapor_return.hc for other in loading.others), max(vent.hc for vent in loading.vents))
    # Honest loadings differ too, so only a difference that could hide a failure raises a doubt.
    passes_with:
      takes: [loading, share]
      is: >-
        sum(vent.volume * vent.hc for vent in loading.vents)
        <= share * loading.volume * loading.vapor_return.hc * (1 - in_unit(with_permit(least_efficiency), "%") / 100)

  rules:
    - id: rate-like-its-fellows
      origin: cross_check
      sections: ${sections}
      title: No loading passes by moving far more gasoline than the others
      found: One loading moved its gasoline far faster than the others
      for_each: &compared loading in loadings if count(loading.others) > 0
      when: ${when}
      only_if_given: true
      require: >-
        loading.hose_rate <= 2 * loading.others_rate or passes_with(loading, loading.others_rate / loading.hose_rate)
      met: its rate of {loading.hose_rate} hides no failure
      not_met: >-
        its {loading.volume} were moved at {loading.hose_rate}, but no other loading ran over {loading.others_rate}
      does_not_apply: &alone there is no other loading to compare
      other_reading:
        says: with the volume that the others' rate would give
        set: {loading.volume: loading.volume * (loading.others_rate / loading.hose_rate)}
      remedy: Check the volume, its unit and the times. If several hoses ran at once, give their number.

    - id: return-like-its-fellows
      origin: cross_check
      sections: ${sections}
      title: No loading passes by returning far richer vapor than the others
      found: One loading returned far richer vapor than the others
      for_each: *compared
      when: ${when}
      only_if_given: true
      require: >-
        loading.vapor_return.hc <= 1.5 * loading.richest_elsewhere
        or passes_with(loading, loading.richest_elsewhere / loading.vapor_return.hc)
      met: its returned vapor of {loading.vapor_return.hc} hides no failure
      not_met: >-
        the returned vapor is given as {loading.vapor_return.hc}, but neither its vents nor another loading's return
        held over {loading.richest_elsewhere}
      does_not_apply: *alone
      other_reading:
        says: with the returned vapor no richer than that
        set: {loading.vapor_return.hc: loading.richest_elsewhere}
      remedy: Check the concentration against the recorder's chart.

  former_names: {fellows: others, fellows_rate: others_rate}
