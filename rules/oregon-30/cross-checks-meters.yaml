include: oregon-meter-checks
with: {when: filling, volume_sections: ["3.4.1"], reading_sections: ["3.3.10"], usual_valve: 3.5 inH2O}

define:
  include: oregon-vent-readings
