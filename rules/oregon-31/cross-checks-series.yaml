include: oregon-series-checks
with:
  reading_sections: ["4.4.9", "5.4.9"]
  follow_up_sections: ["4.4.12", "5.4.12"]
  ends_when_normal: not into_storage and given(loading.time_to_normal)
  runs_on: loading.next_within_hour
