# Checks of your own, which send a test to a reviewer.
rules:
  - id: pressure-fell
    origin: cross_check
    sections: ["3"]
    title: The pressure did not rise
    found: The pressure rose
    require: final_pressure <= initial_pressure
    met: the pressure went from {limit} to {value}
    not_met: the pressure rose from {limit} to {value}, which a leak cannot cause
    remedy: Look for warming of the tank, or for readings that were swapped.
