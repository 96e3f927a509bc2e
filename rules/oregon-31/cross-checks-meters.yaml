include: oregon-meter-checks
with:
  volume_sections: ["4.5.1", "5.5.1"]
  reading_sections: ["4.4.9", "5.4.9"]
  # The least setting that OAR 340-232-0080 allows.
  usual_valve: 0.50 psi

define:
  include: oregon-vent-readings
