# Sections 4.5 and 5.5, which print the same equations.
include: oregon-loading-calculation
with:
  vent_sections: ["4.5.1", "5.5.1", "4.5", "5.5"]
  return_sections: ["4.5.2", "5.5.2", "4.5", "5.5"]
  efficiency_sections: ["4.5.3", "5.5.3", "4.5", "5.5"]

define:
  include: oregon-units
  test_start: {label: start of testing, is: min(loading.start for loading in loadings)}
  test_end: {label: end of testing, is: max(loading.last_reading for loading in loadings)}
  first_day: {label: first day of testing, is: day(test_start)}
  last_day: {label: last day of testing, is: day(test_end)}

  into_storage: test == "storage_tank_loading"
  analyzer_range: {label: highest range of the analyzers, is: max(analyzer.highest_range for analyzer in analyzers)}
  next_transfer:
    for_each: loading in loadings
    label: start of the next loading within the hour
    is: >-
      min(min(loading.hour_after, other.start if other.start > loading.start else loading.hour_after)
          for other in loadings)
  next_within_hour: {for_each: loading in loadings, is: into_storage and loading.next_transfer < loading.hour_after}
  watch_until:
    for_each: loading in loadings
    label: end of the time to be watched
    is: >-
      max(loading.end, loading.next_transfer - follow_up_interval) if loading.next_within_hour
      else loading.end + loading.time_to_normal if not into_storage and given(loading.time_to_normal)
      else loading.hour_after
  pooled_efficiency:
    label: efficiency of the loadings pooled
    is: >-
      bulk_plant_efficiency(
        sum(loading.returned_volume * loading.vapor_return.hc for loading in loadings), 100 %,
        sum(loading.vented_hydrocarbon for loading in loadings))

results:
  loading_efficiency:
    for_each: loading in loadings
    label: efficiency
    sections: ["4.5.3", "5.5.3", "4.4.14", "5.4.14"]
    interpretations: [efficiency-formula]
    round: 2 decimals
    is: bulk_plant_efficiency(loading.returned_volume, loading.vapor_return.hc, loading.vented_hydrocarbon)
  efficiency:
    label: control efficiency
    sections: ["4.5.3", "5.5.3", "4.5", "5.5"]
    interpretations: [mean-of-loadings]
    round: 2 decimals
    is: mean(loading.loading_efficiency for loading in loadings)
