define:
  test_start: {label: start of sampling, is: min(sample.start for sample in samples)}
  test_end: {label: end of sampling, is: max(end_of(sample) for sample in samples)}
  first_day: {label: first day of testing, is: day(test_start)}
  last_day: {label: last day of testing, is: day(test_end)}

  carbon_number:
    label: calibration gas factor
    sections: ["12.3"]
    is: >-
      2 if calibration_gas == "ethane" else 3 if calibration_gas == "propane" else 4 if calibration_gas == "butane"
      else response_factor
  background_co2: {label: background CO2, sections: ["12.3"], is: "given_or(ambient_co2, 300 ppm)"}
  concentration_in:
    takes: [compound, sample]
    label: concentration
    is: >-
      max([each.concentration for each in compound.analyses if squeezed(each.sample) == squeezed(sample.name)]
          as "analyses of each other carbonyl for every valid stack sample")

results:
  inlet_standard_volume:
    for_each: sample in samples
    sections: ["12.2"]
    is: standard_volume(sample.inlet_volume, sample.inlet_temperature, sample.inlet_pressure, barometric_pressure)
  exhaust_volume:
    for_each: sample in samples
    sections: ["12.3", "12.1", "2.1"]
    interpretations: [equation-12.3]
    is: >-
      exhaust_gas_volume(sample.inlet_standard_volume, carbon_number, sample.inlet_hc,
        sample.exhaust_hc, sample.exhaust_co2, sample.exhaust_co, background_co2)
  flow:
    for_each: sample in samples
    label: exhaust flow
    sections: ["12.4"]
    is: exhaust_gas_flow(sample.exhaust_volume, sample.duration)
  exhaust_flow:
    label: mean exhaust flow
    sections: ["12.4"]
    is: mean(sample.flow for sample in samples)

  benzene_sample_rate:
    for_each: sample in samples
    label: benzene rate
    sections: ["12.5"]
    round: 3 digits
    is: compound_mass_rate(78.11, sample.benzene, sample.flow)
  benzene_rate:
    label: benzene emission rate
    sections: ["12.5"]
    interpretations: [mean-of-samples]
    round: 3 digits
    is: mean(sample.benzene_sample_rate for sample in samples)
  benzene_per_year:
    label: yearly benzene emission
    when: given(operating_time)
    sections: ["12.5"]
    interpretations: [yearly]
    round: 3 digits
    is: yearly_emission(benzene_rate, operating_time)
  benzene_background:
    when: count(ambient_samples) > 0
    sections: ["8.11"]
    interpretations: [background]
    intermediate: true
    round: 2 digits
    is: mean(sample.benzene for sample in ambient_samples)

  butadiene_sample_rate:
    for_each: sample in samples
    label: butadiene rate
    sections: ["12.5"]
    round: 3 digits
    is: compound_mass_rate(54.09, sample.butadiene, sample.flow)
  butadiene_rate:
    label: butadiene emission rate
    sections: ["12.5"]
    interpretations: [mean-of-samples]
    round: 3 digits
    is: mean(sample.butadiene_sample_rate for sample in samples)
  butadiene_per_year:
    label: yearly butadiene emission
    when: given(operating_time)
    sections: ["12.5"]
    interpretations: [yearly]
    round: 3 digits
    is: yearly_emission(butadiene_rate, operating_time)
  butadiene_background:
    when: count(ambient_samples) > 0
    sections: ["8.11"]
    interpretations: [background]
    intermediate: true
    round: 2 digits
    is: mean(sample.butadiene for sample in ambient_samples)

  formaldehyde_sample_rate:
    for_each: sample in samples
    label: formaldehyde rate
    sections: ["12.5"]
    round: 3 digits
    is: compound_mass_rate(30.03, sample.formaldehyde, sample.flow)
  formaldehyde_rate:
    label: formaldehyde emission rate
    sections: ["12.5"]
    interpretations: [mean-of-samples]
    round: 3 digits
    is: mean(sample.formaldehyde_sample_rate for sample in samples)
  formaldehyde_per_year:
    label: yearly formaldehyde emission
    when: given(operating_time)
    sections: ["12.5"]
    interpretations: [yearly]
    round: 3 digits
    is: yearly_emission(formaldehyde_rate, operating_time)
  formaldehyde_background:
    when: count(ambient_samples) > 0
    sections: ["8.11"]
    interpretations: [background]
    intermediate: true
    round: 2 digits
    is: mean(sample.formaldehyde for sample in ambient_samples)

  acetaldehyde_sample_rate:
    for_each: sample in samples
    label: acetaldehyde rate
    sections: ["12.5"]
    round: 3 digits
    is: compound_mass_rate(44.05, sample.acetaldehyde, sample.flow)
  acetaldehyde_rate:
    label: acetaldehyde emission rate
    sections: ["12.5"]
    interpretations: [mean-of-samples]
    round: 3 digits
    is: mean(sample.acetaldehyde_sample_rate for sample in samples)
  acetaldehyde_per_year:
    label: yearly acetaldehyde emission
    when: given(operating_time)
    sections: ["12.5"]
    interpretations: [yearly]
    round: 3 digits
    is: yearly_emission(acetaldehyde_rate, operating_time)
  acetaldehyde_background:
    when: count(ambient_samples) > 0
    sections: ["8.11"]
    interpretations: [background]
    intermediate: true
    round: 2 digits
    is: mean(sample.acetaldehyde for sample in ambient_samples)

  other_carbonyl_rate:
    for_each: compound in other_carbonyls
    label: emission rate
    when: given(other_carbonyls)
    sections: ["12.5", "1.1"]
    interpretations: [mean-of-samples]
    intermediate: false
    round: 3 digits
    is: >-
      mean(compound_mass_rate(compound.molecular_weight, concentration_in(compound, sample), sample.flow)
           for sample in samples)
  other_carbonyl_per_year:
    for_each: compound in other_carbonyls
    label: yearly emission
    when: given(other_carbonyls) and given(operating_time)
    sections: ["12.5"]
    interpretations: [yearly]
    intermediate: false
    round: 3 digits
    is: yearly_emission(compound.other_carbonyl_rate, operating_time)
  other_carbonyl_background:
    for_each: compound in other_carbonyls
    label: background
    when: given(compound.background)
    sections: ["8.11"]
    interpretations: [background]
    round: 2 digits
    is: compound.background
