about: >-
  The calculation of each loading in Oregon's Methods 30 and 31. The pack gives the results `loading_efficiency` and
  `efficiency`, whose formulas differ, and defines `loading.watch_until`, the time until which the vents must be read.
takes:
  when: when the test has loadings.
  vent_sections: the equations for the vented volume.
  return_sections: the equations for the returned volume.
  efficiency_sections: the equations for the efficiency.
defaults: {when: ""}
body:
  interpretations:
    vent-figures:
      sections: ${vent_sections}
      text: >-
        The tester's volume and average concentration for each vent are used as given, and are held against the
        readings. They cover the loading and the hour after it, or the longer time that the system took to return to
        normal. Air drawn in is not subtracted.

  define:
    last_reading:
      for_each: loading in loadings
      label: time of the last reading
      is: max(loading.end, max(reading.time for vent in loading.vents for reading in vent.readings))
    hour_after: {for_each: loading in loadings, label: hour after the loading, is: loading.end + 60 min}
    # What the vents pass after this belongs to no loading, or to the next.
    counted_until:
      for_each: loading in loadings
      label: end of the time that counts
      is: >-
        min(min(max(loading.hour_after, loading.watch_until), other.start) if other.start > loading.start
            else max(loading.hour_after, loading.watch_until)
            for other in loadings)
    with_permit: {takes: [least], is: "max(least, given_or(limits.efficiency.at_least, least))"}
    least_efficiency: {type: efficiency, is: 90 %}

  results:
    vent_volume:
      for_each: loading in loadings, vent in loading.vents
      when: ${when}
      label: standard volume discharged
      sections: ${vent_sections}
      interpretations: [vent-figures]
      is: metered_standard_volume(vent.volume, vent.temperature, barometric_pressure)
    vented_hydrocarbon:
      for_each: loading in loadings
      when: ${when}
      label: hydrocarbon vented
      sections: ${efficiency_sections}
      unit: scf
      is: sum(vent.hc * vent.vent_volume for vent in loading.vents)
    returned_volume:
      for_each: loading in loadings
      when: ${when}
      label: standard volume returned
      sections: ${return_sections}
      worse_when: neither
      is: >-
        returned_vapor_volume(
          loading.volume, loading.vapor_return.temperature, loading.vapor_return.pressure, barometric_pressure)
