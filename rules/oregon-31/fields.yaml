fields:
  test:
    choices: [storage_tank_loading, delivery_tank_loading]
    label: sort of test
    help: Deliveries into the plant's storage tanks (section 4), or the filling of trucks from them (section 5).
    sections: ["4.1", "5.1"]
  bulk_plant:
    type: yes_no
    label: the facility is a bulk gasoline plant
    help: It receives gasoline from terminals by rail or trailer, stores it, and sends it out by truck.
    sections: ["1.2", "3.1"]
  loadings_required: {type: count, positive: true, label: number of loadings that DEQ set, sections: ["4.2.2", "5.2.2"]}
  system:
    label: vapor control system
    fields:
      kind: {choices: [balance, secondary], help: A secondary system has a processing unit., sections: ["3.3", "3.4"]}
      vents:
        type: count
        label: number of vents
        help: Every vent of the storage tanks, restricted or not, and of any processing unit.
        sections: ["4.5.1", "5.5.1"]
      submerged_fill: {type: yes_no, label: the storage tanks are filled by submerged fill, sections: ["1.2"]}
  conduct:
    label: conduct of the test
    fields:
      normal_operation:
        type: yes_no
        label: the plant ran normally, at its highest safe rate and with its usual number of dispensers
        help: Any processing unit ran within its maker's parameters.
        sections: ["4.2.2", "5.2.2"]
      connected:
        type: yes_no
        label: the couplings, meters, relief valves and recorders were fitted as the method describes
        sections: ["4.4.1", "5.4.1"]
      normal_loading:
        type: yes_no
        label: the truck was connected, loaded or unloaded, and disconnected by the established procedure
        sections: ["4.4.5", "5.4.5"]
      emission_points_checked:
        type: yes_no
        label: every possible point of emission was checked for leaks
        sections: ["4.2.1", "5.2.1"]
  barometric_pressure:
    {unit: inHg, positive: true, help: The figure used in the calculation., sections: ["4.4.10", "5.4.10"]}
  weather:
    label: weather log
    sections: ["4.4.10", "5.4.10"]
    fields:
      start_pressure: {unit: inHg, positive: true, label: starting barometric pressure}
      start_temperature: {unit: degF, label: starting temperature}
      end_pressure: {unit: inHg, positive: true, label: final barometric pressure}
      end_temperature: {unit: degF, label: final temperature}

  loadings:
    include: oregon-loading-list
    with:
      receiver: the tank that is being emptied
      vent_sections: ["4.5.1", "5.5.1"]
      return_sections: ["4.5.2", "5.5.2"]
      volume_sections: ["4.4.14", "5.4.14"]
      leak_sections: ["4.4.6", "5.4.6"]
      reading_sections: ["4.4.9", "5.4.9"]
      follow_up_sections: ["5.4.12"]
    fields:
      recording_interval:
        unit: s
        positive: true
        words: [continuous]
        label: longest interval between recordings
        help: Of concentration, temperature and pressure during the loading.
        sections: ["4.4.9", "5.4.9"]
      truck_pressure:
        unit: inH2O
        label: highest pressure in the truck
        help: Optional. For the set of limits oregon-loading-leaks, when a delivery tank is filled.
