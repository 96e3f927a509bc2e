fields:
  processor:
    label: vapor processor
    fields:
      type: {choices: [recovery, combustion, flare], help: Combustion is an enclosed one with a stack.}
      name: {type: text}
      existing:
        type: yes_no
        label: the processor is an existing one in the sense of 60.502(c)
        help: Only for subpart XX. It was begun before December 17, 1980, and has not been refurbished since.
      commenced:
        type: date
        label: date on which the processor was begun or last refurbished
        help: Optional. Refurbishing is new parts, within two years, that cost over half as much as a new processor.
        sections: ["60.501"]
      vapor_holder:
        {type: yes_no, label: "the processor runs intermittently, from a vapor holder", sections: ["60.503(c)(2)"]}
      same_holder_level:
        {type: yes_no, label: testing began and ended at one level of the vapor holder, help: Only with a holder.}
      cycles: {type: count, label: number of startups and shutdowns, help: Only with a holder. Count each pair once.}
      monitored_as_flare:
        type: yes_no
        label: the combustor is monitored as a flare is, and not by its temperature
        help: Optional. Only under 60.502a(c)(1)(iii).

  terminal:
    fields:
      commenced:
        type: date
        label: date on which construction began
        help: Subparts R and BBBBBB need it for tests from July 8, 2024 to May 7, 2027.
      construction:
        {choices: [new, modified, reconstructed], label: kind of construction, help: Subpart XXa needs it.}
      revised_early:
        type: yes_no
        label: the terminal follows the rules of 2024 ahead of their date
        help: Optional. Only for subparts R and BBBBBB.
      table_3_rate:
        unit: mg/L
        label: emission limit from table 3
        positive: true
        help: Only for a combustor under subpart BBBBBB's rules of 2024.
      table_3_concentration:
        type: concentration
        unit: ppm
        label: concentration limit from table 3
        positive: true
        help: Only for a recovery unit under subpart BBBBBB's rules of 2024.
      daily_throughput: {unit: gal/day, positive: true, help: The thirty-day average. Only for Oregon.}
      loading_positions: {type: count, label: number of loading positions, positive: true, sections: ["60.503(d)(2)"]}
      started_up: {type: date, label: date of first startup, help: Optional. Only for an initial test.}
      full_rate_reached: {type: date, label: date of reaching full throughput, help: Optional. Likewise.}
      previous_test: {type: date, label: date of the previous test, help: Optional.}

  notice:
    sections: ["60.8(d)"]
    fields:
      given: {type: date, label: date of notice}
      scheduled: {type: date, label: date first scheduled, help: Only if the test was put off.}
      new_date_given: {type: date, label: date of notice of the delay, help: Only if the test was put off.}
      new_date_agreed: {type: yes_no, label: the agency agreed to the new date, help: Optional.}

  leak_survey:
    sections: ["60.503(b)"]
    fields:
      date: {type: date}
      complete: {type: yes_no, label: every potential leak source was probed by Method 21 while gasoline was loaded}
      highest_reading:
        {type: concentration, unit: ppm, label: highest reading after repairs, help: As methane.}
      background: {type: concentration, unit: ppm, help: Optional. Only 60.503a subtracts it.}

  leak_detector:
    equipment: instrument
    sections: ["Method 21 6"]
    fields:
      serial: {type: text}
      suitable:
        type: yes_no
        label: the instrument and its gases met Method 21, and it was calibrated before use
      methane: {type: concentration, unit: ppm, label: methane calibration gas, positive: true}
      precision: {type: percent, label: calibration precision, signed: true}
      precision_tested: {type: date, label: date of the precision test}
      response_time: {unit: s, label: response time}
      first_response: {type: concentration, unit: ppm, label: response before the survey, help: Only for 60.503a.}
      last_response: {type: concentration, unit: ppm, label: response after the survey, help: Only for 60.503a.}

  analyzer:
    equipment: instrument
    sections: ["60.503(c)(6)"]
    fields:
      serial: {type: text}
      method: {choices: [25A, 25B, other], label: test method}
      gas: {choices: [propane, butane, other], label: calibration compound}
      density: {unit: mg/scm, label: density of the compound, positive: true, help: Only for another compound.}
      span: {type: concentration, unit: ppm, label: span value, positive: true}
      low_gas: {type: concentration, unit: ppm, label: low-level gas, positive: true}
      mid_gas: {type: concentration, unit: ppm, label: mid-level gas, positive: true}
      high_gas: {type: concentration, unit: ppm, label: high-level gas, positive: true}
      certified_gases:
        {type: yes_no, label: "the gases were certified and within their shelf life, and the zero gas was pure enough"}
      sampling_system:
        type: yes_no
        label: the probe, its place, the heating and the recorder met the analyzer's method
      response_time: {unit: s, label: system response time, at_most: 1 h, help: The mean of three trials.}
      unadjusted: {type: yes_no, label: the analyzer was not adjusted between a calibration and its drift checks}
      methane_excluded: {type: yes_no, label: methane or ethane was left out of the concentrations, help: Optional.}

  meter:
    label: volume meter
    equipment: instrument
    help: At a recovery unit's exhaust, or a combustor's inlet. A limit on concentration needs none.
    sections: ["60.503(c)(5)"]
    fields:
      serial: {type: text}
      suitable:
        type: yes_no
        label: the meter, its gauges and the barometer met Method 2A and were calibrated by it
      leak_checked: {type: yes_no, label: the meter's connections were checked and found tight}
      coefficient: {type: number, label: calibration coefficient, positive: true}
      spread:
        {type: number, label: widest spread of coefficients, at_least: 0, help: Among the runs at one flow rate.}
      coefficient_after: {type: number, label: coefficient after the test, positive: true}
      thermometer: {unit: degF, label: thermometer's reading after the test}
      reference_thermometer: {unit: degF, label: reference thermometer's reading}

  gauge:
    label: pressure gauge
    equipment: instrument
    help: Optional under 60.503a.
    sections: ["60.503(d)(1)"]
    fields:
      serial: {type: text}
      full_scale: {unit: inH2O, positive: true}
      precision: {unit: inH2O, label: gauge precision, positive: true}
      used_as_prescribed:
        type: yes_no
        label: the gauge was calibrated, tapped in by the truck, and read every five minutes

  conduct:
    label: conduct of the test
    fields:
      representative:
        {type: yes_no, label: "the terminal and its processor ran normally, with no malfunction", sections: ["60.8(c)"]}
      busiest_hours: {type: yes_no, label: the test took in the hours of highest throughput, help: Optional.}
      all_racks:
        type: yes_no
        label: the gasoline is that of all racks on this processor, by the terminal's records
        sections: ["60.503(c)(7)"]
      method_2b:
        type: yes_no
        label: the exhaust volumes were found by Method 2B, whose other analyzers passed their checks
        help: Only for a combustor.
      response_allowed_for:
        {type: yes_no, label: the table of intervals allows for the response time, help: Not needed with a log.}
      timed_at_end:
        {type: yes_no, label: the table gives the time at which each interval ends, help: Leave it out for starts.}
