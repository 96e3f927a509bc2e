include: oregon-vapor-checks
with:
  when: filling
  mean_is_ours: filling
  vent_sections: ["3.2.1", "3.3.2"]
  volume_sections: ["3.4.1"]
  return_sections: ["3.4.2"]
  efficiency_sections: ["3.4.3"]
  weather_sections: ["3.3.11"]
