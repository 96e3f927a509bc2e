# The procedure's own conditions, in the order of its text.
rules:
  - id: emptied
    kind: validity
    sections: ["1"]
    title: The tank was emptied
    found: The tank was not emptied
    require: emptied
    remedy: Empty the tank and repeat the test.

  - id: initial-pressure
    kind: validity
    sections: ["2"]
    title: The test started at a high enough pressure
    found: The test started at too low a pressure
    require: initial_pressure >= 10.0 inH2O
    remedy: Repeat the test from the right pressure.

  - id: pressure-loss
    kind: standard
    sections: ["4"]
    title: The tank held its pressure
    found: The tank lost too much pressure
    require: pressure_loss <= 2.0 inH2O
    remedy: Repair the leak and repeat the test.
