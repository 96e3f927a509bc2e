include: oregon-vapor-checks
with:
  mean_is_ours: into_storage
  vent_sections: ["4.4.1", "5.4.1"]
  volume_sections: ["4.5.1", "5.5.1"]
  return_sections: ["4.5.2", "5.5.2"]
  efficiency_sections: ["4.5.3"]
  weather_sections: ["4.4.10", "5.4.10"]

rules:
  - include: oregon-site-checks
    with: {pressure_sections: ["4.5.1", "5.5.1"], leak_sections: ["4.4.6", "5.4.6"]}
