# Definitions name what rules use. Results are given only if the test is valid.
define:
  first_day: date

results:
  pressure_loss:
    sections: ["3"]
    round: 1 decimal
    worse_when: higher
    is: initial_pressure - final_pressure
