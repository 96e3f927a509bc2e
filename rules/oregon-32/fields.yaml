fields:
  start: {type: time, label: start of testing, sections: ["7.1.7"]}
  end: {type: time, label: end of testing, sections: ["8.4"]}

  delivery_tank:
    sections: ["1.2"]
    fields:
      owner: {type: text}
      unit_number: {type: text}
      compartment_count: {type: count, label: number of compartments, positive: true, sections: ["7.1.9", "8.5"]}
      vapor_collection:
        type: yes_no
        label: "this is a gasoline truck tank in use, fitted for vapor collection"
        sections: ["1.2"]

  apparatus:
    fields:
      pressure_source: {unit: inH2O, label: highest attainable pressure, sections: ["4.1"]}
      vacuum_source: {unit: inH2O, label: deepest attainable vacuum, sections: ["4.3"]}
      pressure_relief: {unit: inH2O, label: pressure relief setting, sections: ["4.8"]}
      vacuum_relief: {unit: inH2O, label: vacuum relief setting, sections: ["4.8"]}
      fittings:
        type: yes_no
        label: a low pressure regulator, both caps, a supply hose and relief valves sized to the pumps were used
        sections: ["4.2", "4.5", "4.6", "4.7", "4.8"]

  manometer:
    equipment: instrument
    sections: ["4.4"]
    fields:
      serial: {type: text}
      full_scale: {unit: inH2O, positive: true}
      readability: {unit: inH2O, positive: true}
      vertical:
        type: yes_no
        label: the manometer stood vertically, or is of a sort that need not
        words: [not applicable]

  preparation:
    fields:
      purged_and_empty: {type: yes_no, label: the tank was empty and purged of gasoline vapor, sections: ["5.1"]}
      sheltered: {type: yes_no, label: the tank stood out of the sun and away from other heat, sections: ["5.2"]}
      inspected:
        type: yes_no
        label: the whole tank was inspected, and any defect mended, before the test
        sections: ["6.1"]
      connected:
        type: yes_no
        label: the domes were opened and closed, the tank was grounded, and its hoses were attached and capped
        sections: ["7.1.1", "7.1.2", "7.1.3", "7.1.4", "8.1"]
      stabilized:
        type: yes_no
        label: pressure and vacuum were applied slowly, and had settled with the valve shut before timing began
        sections: ["7.1.6", "7.1.7", "8.2", "8.3"]

  compartments:
    type: list
    item: compartment
    help: One row for each compartment, or for each set of compartments that were connected and tested as one.
    sections: ["7.1.9", "8.5"]
    fields:
      name: {type: text}
      interconnected:
        type: count
        label: number of compartments tested as one
        positive: true
        help: Leave it out for a single compartment.
        sections: ["7.1.5"]
      capacity:
        unit: gal
        positive: true
        help: Of all that was tested as one. Only the federal sets of limits need it.
      pressure_test:
        sections: ["7.1.7", "7.1.8"]
        fields:
          initial: {unit: inH2O, label: initial pressure, at_least: 0 inH2O}
          final: {unit: inH2O, label: final pressure, at_least: 0 inH2O}
          duration: {unit: min, positive: true}
      vacuum_test:
        help: Write both readings with a minus sign, or both without.
        sections: ["8.3", "8.4"]
        fields:
          initial: {unit: inH2O, label: initial reading}
          final: {unit: inH2O, label: final reading}
          duration: {unit: min, positive: true}
