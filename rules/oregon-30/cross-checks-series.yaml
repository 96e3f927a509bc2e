include: oregon-series-checks
with:
  when: filling
  reading_sections: ["3.3.10"]
  follow_up_sections: ["3.3.13"]
  ends_when_normal: system.kind == "secondary" and given(loading.time_to_normal)
  runs_on: "false"
