fields:
  incinerator:
    help: Only if the control device is an incinerator.
    sections: ["8.1.2.1"]
    fields:
      calibration_gas: {choices: [propane, butane, methane], help: Of the inlet and exhaust hydrocarbon analyzers.}
      meter: {type: text, label: inlet meter, help: Its serial number.}
      pressure_gauge: {type: text, help: &several "Its serial number, or several with commas between them."}
      thermometer: {type: text, help: Its serial number.}
      inlet_analyzer: {type: text, help: *several}
      exhaust_analyzer: {type: text, label: exhaust hydrocarbon analyzer, help: *several}
      co2_analyzer: {type: text, label: CO2 analyzer, help: *several}
      co_analyzer: {type: text, label: CO analyzer, help: *several, words: [not applicable]}
      co_monitored: {type: yes_no, label: carbon monoxide was monitored, sections: ["8.1.2.3(4)"]}
      co_effect:
        type: percent
        label: effect of leaving out carbon monoxide
        help: On the emission factor. Only if it was not monitored.
        words: [not applicable]
        sections: ["8.1.2.3(4)"]
      sample_returned:
        type: yes_no
        label: the inlet sample was taken ahead of the meter and returned whole and unaltered
        sections: ["8.1.2.5"]
      contemporaneous:
        type: yes_no
        label: inlet and exhaust data are contemporaneous, over intervals shown to be accurate to 10 percent
        sections: ["8.1.2.2"]
      specifications_reported:
        type: yes_no
        label: any performance specifications that the agency asked for are in the report
        words: [not applicable]
        sections: ["8.1.2.7"]

      port:
        label: sampling port
        sections: ["8.1.2.6"]
        fields:
          stack_diameter: {unit: in, positive: true}
          after_disturbance: {unit: in, label: distance after the last bend or change of size, words: [not applicable]}
          before_disturbance:
            {unit: in, label: distance before the next bend or change of size, words: [not applicable]}
          above_flame: {unit: in, signed: true, label: height above the visible flame}
          below_exit: {unit: in, signed: true, label: distance from the stack exit}
          representative:
            type: yes_no
            label: the probe was at the point of greatest velocity, and no added stack altered the emissions

      auxiliary_fuel:
        sections: ["8.1.2.2", "8.1.2.3"]
        fields:
          method:
            choices: [none, analyzer, supplier_analysis, fixed_ratio, omitted]
            help: How the fuel is accounted for. "None" means that the incinerator burns none.
          metered:
            type: yes_no
            label: its volume was measured with a calibrated meter
            words: [not applicable]
            sections: ["8.1.2.3(2)"]
          analyzer: {type: text, help: *several, words: [not applicable]}
          calibration_gas: {choices: [propane, butane, methane]}
          carbon_concentration:
            type: number
            positive: true
            help: From the supplier's analysis, as 1 × methane + 2 × ethane + 3 × propane and so on, in fractions.
            sections: ["11.5.4.2"]
          ratio:
            type: number
            at_least: "0"
            label: fixed ratio
            help: The exhaust volume due to the fuel, over that due to the vapor.
            sections: ["8.1.2.3(5)"]
          effect:
            {type: percent, label: effect of leaving it out, help: On the emission factor., sections: ["8.1.2.3(3)"]}

      intervals:
        type: list
        item: interval
        key: start
        help: Totals and means for each interval, with no break between intervals.
        sections: ["8.1.2.2"]
        fields:
          start: {type: time}
          duration: {unit: min, positive: true}
          inlet_volume: {unit: ft3, label: metered inlet volume}
          inlet_temperature: {unit: degF}
          inlet_pressure: {unit: inH2O}
          inlet_hc: {type: concentration, label: inlet hydrocarbon concentration}
          auxiliary_volume: {unit: scf, label: auxiliary fuel volume, words: [not applicable]}
          auxiliary_hc: {type: concentration, label: auxiliary fuel concentration, words: [not applicable]}
          exhaust_hc: {type: concentration, unit: ppm, label: exhaust hydrocarbon concentration}
          exhaust_co2: {type: concentration, label: exhaust CO2}
          exhaust_co: {type: concentration, unit: ppm, label: exhaust CO, words: [not applicable]}

      visible_emissions:
        type: list
        item: observation
        key: start
        help: Write `none` if the stack was watched and nothing was seen.
        sections: ["8.1.2.4"]
        fields:
          start: {type: time}
          duration: {unit: s, positive: true}
          ringelmann: {type: number, label: Ringelmann number, at_least: "0", at_most: "5"}
          water_vapor: {type: yes_no, label: the plume was uncombined water vapor}
