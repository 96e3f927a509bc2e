a fugitives test in order:
  - the passing example of carb-tp-201.2f
no ground strap was used:
  - the tester denies that a ground strap was used
the morning of decay test "{name}" was too warm:
  - the ambient temperature at the end of decay test "{name}" is 80 °F
the pressure rose in decay test "{name}":
  - the final pressure of decay test "{name}" is 2.01 inH2O
  - the pressure of the last pressure reading of decay test "{name}" is 2.01 inH2O
decay test "{name}" was repeated an hour later:
  - decay test "{name}" is copied as "repeat"
  - decay test "repeat" is moved 1 h later
nothing is filled in:
  - a blank record of carb-tp-201.2f
