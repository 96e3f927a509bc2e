fields:
  start: {type: time, label: start of testing, date_alone: true}
  end: {type: time, label: end of testing, help: Optional.}
  terminal_commenced:
    type: date
    label: date on which construction of the terminal began
    help: Subparts R and BBBBBB need it for tests from July 8, 2024 to May 7, 2027.

  delivery_tank:
    sections: ["1.1"]
    fields:
      owner: {type: text}
      unit_number: {type: text}
      gasoline: {type: yes_no, label: "the tank is part of a truck, trailer or railcar that carries gasoline"}
      compartment_count: {type: count, label: number of compartments, positive: true, sections: ["8.2.1.5"]}

  apparatus:
    fields:
      pressure_source:
        {unit: inH2O, label: highest attainable pressure, words: [water pumped in], sections: ["6.1", "16.1"]}
      vacuum_source:
        {unit: inH2O, label: deepest attainable vacuum, words: [water drained out], sections: ["6.3", "16.1"]}
      pressure_relief: {unit: inH2O, label: pressure relief setting, sections: ["6.6"]}
      vacuum_relief: {unit: inH2O, label: vacuum relief setting, sections: ["6.6"]}
      fittings:
        type: yes_no
        label: a regulator, a supply hose, the caps and relief valves sized to the pumps were used
        sections: ["6.2", "6.4", "6.7", "6.8"]

  manometer:
    equipment: instrument
    sections: ["6.5"]
    fields:
      serial: {type: text}
      full_scale: {unit: inH2O, positive: true}
      precision: {unit: inH2O, positive: true}

  preparation:
    fields:
      emptied: {type: yes_no, label: the tank was emptied of all liquid, sections: ["8.1.2"]}
      purged: {type: yes_no, label: the tank was purged of vapor as far as possible, sections: ["8.1.3"]}
      steady_temperature:
        {type: yes_no, label: the tank's temperature was kept as steady as possible, sections: ["8.1.4"]}
      connected:
        type: yes_no
        label: the domes were opened and shut, and the tank was grounded, hosed and capped
        sections: ["8.2.1.1", "8.2.1.2", "8.2.1.3", "8.2.1.4"]
      stabilized:
        type: yes_no
        label: each run was brought up slowly, and had settled with the valve shut before timing began
        sections: ["8.2.2.3", "8.2.3.3"]
      usual_techniques:
        {type: yes_no, label: the tank was purged and pressurized in a way that the method allows, sections: ["16.2"]}
      valve_isolated:
        type: yes_no
        label: the vapor valve was shut on a repressurized tank, and its line vented and resealed
        help: Only for subparts R and XXa.

  compartments:
    type: list
    item: compartment
    help: One row for each compartment, or for each set of compartments that were connected and tested as one.
    sections: ["8.2.1.5"]
    fields:
      name: {type: text}
      interconnected:
        {type: count, label: number of compartments tested as one, positive: true, help: Leave it out for one.}
      capacity: {unit: gal, positive: true, help: Of all that was tested as one.}
      pressure_runs:
        type: list
        item: pressure run
        help: Every run, in order.
        sections: ["8.2.2.5"]
        fields:
          initial: {unit: inH2O, label: initial pressure, at_least: 0 inH2O}
          final: {unit: inH2O, label: final pressure, at_least: 0 inH2O}
          duration: {unit: min, positive: true}
          before_repair: &repair {type: yes_no, label: a leak was repaired after this run, help: Optional.}
      vacuum_runs:
        type: list
        item: vacuum run
        help: Every run, in order, with or without minus signs. Subpart XX alone needs none.
        sections: ["8.2.3.5"]
        fields:
          initial: {unit: inH2O, label: initial vacuum}
          final: {unit: inH2O, label: final vacuum}
          duration: {unit: min, positive: true}
          before_repair: *repair
      vapor_valve:
        label: vapor valve test
        help: Only for subparts R and XXa.
        fields:
          rise: {unit: inH2O, label: rise in pressure}
          duration: {unit: min, positive: true}
