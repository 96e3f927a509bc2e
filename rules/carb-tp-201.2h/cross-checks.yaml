# Our own checks of the flows and the concentrations.
define:
  # Within about 1 percent of the standard atmosphere, up to 7,000 ft.
  expected_barometric: 29.92 inHg * (1 - given_or(site_elevation, 0 ft) / 30000 ft)
  sampled_time: sum(sample.duration for sample in samples)
  sampled_in_a_year: sampled_time * 365 / count(distinct([day(sample.start) for sample in samples]))
  usual_flow: median(sample.flow for sample in samples)
  usual_co2: median(sample.exhaust_co2 for sample in valid(samples))
  usual_benzene: median(sample.benzene for sample in valid(samples))
  usual_butadiene: median(sample.butadiene for sample in valid(samples))
  usual_formaldehyde: median(sample.formaldehyde for sample in valid(samples))
  usual_acetaldehyde: median(sample.acetaldehyde for sample in valid(samples))
  # The gas that must have passed through the DNPH to leave that mass, at 385 ft3 to the pound-mole.
  volume_drawn:
    takes: [mass, concentration, weight]
    is: 385 ft3 * (in_unit(mass, "lb") / (weight * in_unit(concentration, "fraction")))
  formaldehyde_volume:
    {for_each: sample in samples, unit: L, is: "volume_drawn(sample.formaldehyde_mass, sample.formaldehyde, 30.03)"}
  acetaldehyde_volume:
    {for_each: sample in samples, unit: L, is: "volume_drawn(sample.acetaldehyde_mass, sample.acetaldehyde, 44.05)"}
  lesser_volume: {for_each: sample in samples, is: "min(sample.formaldehyde_volume, sample.acetaldehyde_volume)"}
  quantified:
    {takes: [figure, mass], is: not (non_detect(figure) or non_detect(mass)) and figure > 0 ppb and mass > 0 ug}
  both_carbonyls_quantified:
    for_each: sample in samples
    is: >-
      quantified(sample.formaldehyde, sample.formaldehyde_mass)
      and quantified(sample.acetaldehyde, sample.acetaldehyde_mass)
  same_flow_data:
    takes: [one, other]
    is: >-
      one.inlet_volume == other.inlet_volume and one.inlet_hc == other.inlet_hc and one.exhaust_hc == other.exhaust_hc
      and one.exhaust_co2 == other.exhaust_co2 and one.exhaust_co == other.exhaust_co
  same_analyses:
    takes: [one, other]
    is: >-
      one.benzene == other.benzene and one.butadiene == other.butadiene and one.formaldehyde == other.formaldehyde
      and one.acetaldehyde == other.acetaldehyde and not (non_detect(one.benzene) and non_detect(one.butadiene))
      and not non_detect(one.formaldehyde)

rules:
  - id: barometer-credible
    origin: cross_check
    sections: ["12.2"]
    title: The barometric pressure is likely for the site
    found: The barometric pressure is unlikely for the site
    only_if_given: true
    require: abs(barometric_pressure - expected_barometric) <= 1.2 inHg
    met: the barometer read {barometric_pressure}, as may be expected
    not_met:
      - when: given(site_elevation)
        say: the barometer read {barometric_pressure}, but about {expected_barometric} is usual at {site_elevation}
      - the barometer read {barometric_pressure}, but about {expected_barometric} is usual near sea level
    other_reading:
      says: with the usual pressure
      set:
        barometric_pressure: expected_barometric
    remedy: Check the barometer's reading against the field sheet. If the site is high, give its elevation.

  - id: response-factor
    origin: cross_check
    sections: ["12.3"]
    title: The response factor is likely for a calibration gas
    found: The response factor is unlikely for a calibration gas
    when: calibration_gas == "other"
    only_if_given: true
    require: 1 <= response_factor <= 8
    met: a response factor of {response_factor} is likely for a gas of {limit1} to {limit2} carbon atoms
    not_met: >-
      the response factor is given as {response_factor}, but a calibration gas has {limit1} to {limit2} carbon atoms
    does_not_apply: the procedure gives the factor for {calibration_gas}
    remedy: Give the number of carbon atoms in a molecule of the calibration gas.

  - id: response-factor-agrees
    origin: cross_check
    sections: ["12.3"]
    title: The response factor is that of the calibration gas
    found: The response factor is not that of the calibration gas
    when: given(response_factor) and calibration_gas != "other"
    only_if_given: true
    require: response_factor == carbon_number
    met: the response factor of {response_factor} is that of {calibration_gas}
    not_met: the response factor is given as {response_factor}, but that of {calibration_gas} is {carbon_number}
    does_not_apply: the record does not give both a response factor and a gas that the procedure names
    other_reading:
      says: with the response factor as given
      set:
        carbon_number: response_factor
    remedy: Check which gas the hydrocarbon analyzers were calibrated with.

  - id: samples-together
    origin: cross_check
    sections: ["8.10"]
    title: The samples are from one test
    found: The samples were taken far apart
    only_if_given: true
    require: last_day <= first_day + 14 days
    met: the samples were taken close enough together to be one test
    not_met: sampling began on {first_day} and ended on {last_day}, which is long for one test
    remedy: Check the samples' dates against the chain of custody.

  - id: burning-time
    origin: cross_check
    sections: ["12.5"]
    title: The yearly burning time is credible for what the test saw
    found: The yearly burning time is too short for what the test saw
    when: given(operating_time)
    only_if_given: true
    require: operating_time >= 25 % * sampled_in_a_year
    met: "{operating_time} a year is credible beside the {sampled_time} of burning that were sampled"
    not_met: the processor is said to burn {operating_time} a year, but the test alone sampled {sampled_time} of burning
    does_not_apply: the record gives no yearly burning time
    other_reading:
      says: with as much burning every day as was sampled
      set:
        operating_time: sampled_in_a_year
    remedy: Check that the figure is for a whole year, and supply the record that it comes from.

  - id: inlet-meter-credible
    origin: cross_check
    sections: ["12.2"]
    title: The inlet meter's temperature and pressure are credible
    found: The inlet meter's temperature or pressure is unlikely
    for_each: sample in valid(samples)
    only_if_given: true
    require: 0 degF <= sample.inlet_temperature <= 130 degF and abs(sample.inlet_pressure) <= 28 inH2O
    met: its inlet was at {sample.inlet_temperature} and {sample.inlet_pressure}
    not_met:
      - when: not holds3
        say: its inlet pressure is given as {sample.inlet_pressure}, which is far more than a vapor line holds
      - its inlet temperature is given as {sample.inlet_temperature}, which is unlikely for vapor from a tank
    does_not_apply: no stack sample is valid
    other_reading:
      says: with the vapor at standard conditions
      set:
        sample.inlet_temperature: 68 degF
        sample.inlet_pressure: 0 inH2O
    remedy: Check the units. Look for °R or °C given as °F, or an absolute pressure given as a gauge one.

  - id: usual-units
    origin: cross_check
    sections: ["12.2"]
    title: The inlet volume is in a unit that a gas meter shows
    found: The inlet volume is in gallons
    for_each: sample in valid(samples)
    only_if_given: true
    require: not written_in(sample.inlet_volume, "gal")
    met: its inlet volume is not in gallons
    not_met: its inlet volume is given in gallons, but a gas meter usually counts cubic feet
    does_not_apply: no stack sample is valid
    other_reading:
      says: with that figure in cubic feet
      set:
        sample.inlet_volume: sample.inlet_volume * (1 ft3 / 1 gal)
    remedy: Check the unit against the meter's dial, and give the figure as it shows it.

  - id: inlet-concentration
    origin: cross_check
    sections: ["12.1"]
    title: The inlet concentration is credible for gasoline vapor
    found: The vapor at the inlet is very lean
    only_if_given: true
    require: max(sample.inlet_hc for sample in valid(samples)) >= 10 %
    met: the inlet held up to {value} of hydrocarbon, as gasoline vapor does
    not_met: the inlet held at most {value} of hydrocarbon, and vapor from a gasoline tank seldom holds under {limit}
    remedy: Check the inlet concentrations and their unit against the strip chart.

  - id: exhaust-diluted
    origin: cross_check
    sections: ["12.3"]
    title: The exhaust is no richer in carbon than the inlet
    found: The exhaust is richer in carbon than the vapor that was burned
    for_each: sample in samples
    only_if_given: true
    require: sample.exhaust_carbon <= carbon_number * sample.inlet_hc
    met: its exhaust held less carbon than the vapor at the inlet, as air is added to burn it
    not_met: its exhaust of {sample.exhaust_co2} CO2 holds more carbon than its inlet vapor of {sample.inlet_hc}
    voids: sample
    remedy: Check the concentrations and their units.

  - id: exhaust-co2
    origin: cross_check
    sections: ["12.3"]
    title: The exhaust's CO2 is credible for gasoline burned in air
    found: The exhaust holds more CO2 than burning gasoline gives
    for_each: sample in samples
    only_if_given: true
    require: sample.exhaust_co2 <= 15 %
    met: its exhaust held {value} of CO2, and gasoline burned in air gives up to about {limit}
    not_met: its exhaust is said to hold {value} of CO2, but gasoline burned in air gives at most about {limit}
    voids: sample
    remedy: Check that the figure is carbon dioxide and not oxygen, and check its unit.

  - id: flows-agree
    origin: cross_check
    sections: ["12.4"]
    title: The samples' exhaust flows are alike
    found: One sample's exhaust flow is unlike the others
    for_each: sample in samples
    only_if_given: true
    require: >-
      40 % * usual_flow <= sample.flow <= 4 * usual_flow
      and not (sample.exhaust_co2 > 150 % * usual_co2 and sample.flow < 65 % * usual_flow)
    met: its exhaust flow is like that of the other samples
    not_met: >-
      its {sample.inlet_volume} of {sample.inlet_hc} vapor in {sample.duration}, with {sample.exhaust_co2} of CO2, gives
      an exhaust flow far from that of the other samples
    other_reading:
      says: with the middle flow of the samples
      set:
        sample.inlet_volume: sample.inlet_volume * (usual_flow / sample.flow)
    remedy: Check this sample's volume, run time and concentrations against the field sheet.

  - id: samples-copied
    origin: cross_check
    sections: ["8.10"]
    title: Each sample has figures of its own
    found: Two samples have the same figures
    for_each: sample in valid(samples)
    only_if_given: true
    require: >-
      not any(other != sample and (same_flow_data(sample, other) or same_analyses(sample, other))
              for other in valid(samples))
    met: no other sample repeats its figures
    not_met:
      - when: same_analyses(sample, other)
        say: its four concentrations are exactly those of {other}
      - its inlet volume and its inlet and exhaust gases are exactly those of {other}
    does_not_apply: no stack sample is valid
    remedy: Supply each sample's own field sheet and laboratory report.

  - id: carbonyl-masses
    origin: cross_check
    sections: ["10.3"]
    title: The carbonyls' masses bear out their concentrations
    found: A carbonyl's concentration is at odds with the mass collected
    for_each: sample in valid(samples)
    when: sample.both_carbonyls_quantified
    only_if_given: true
    require: max(sample.formaldehyde_volume, sample.acetaldehyde_volume) <= 2.5 * sample.lesser_volume
    met: >-
      its masses and concentrations imply {sample.formaldehyde_volume} of gas for formaldehyde, and
      {sample.acetaldehyde_volume} for acetaldehyde
    not_met: >-
      its masses and concentrations imply {sample.formaldehyde_volume} of gas for formaldehyde, but
      {sample.acetaldehyde_volume} for acetaldehyde. Both come from one sample
    does_not_apply: formaldehyde and acetaldehyde were not both quantified
    other_reading:
      says: with both concentrations from the smaller volume
      set:
        sample.formaldehyde: sample.formaldehyde * (sample.formaldehyde_volume / sample.lesser_volume)
        sample.acetaldehyde: sample.acetaldehyde * (sample.acetaldehyde_volume / sample.lesser_volume)
    remedy: Check the concentrations, the masses and their units against the laboratory's report.

  - id: carbonyl-volume
    origin: cross_check
    sections: ["10.3"]
    title: The carbonyls' masses imply a credible sampling rate
    found: The carbonyls' concentrations are low for the masses collected
    for_each: sample in valid(samples)
    when: sample.both_carbonyls_quantified
    only_if_given: true
    require: in_unit(sample.lesser_volume, "L") / in_unit(sample.duration, "min") <= 4
    met: its masses and concentrations imply {sample.lesser_volume} of gas in {sample.duration}
    not_met: >-
      its masses and concentrations imply {sample.lesser_volume} of gas in {sample.duration}, which is more than a
      sampling train draws
    does_not_apply: formaldehyde and acetaldehyde were not both quantified
    remedy: Check the concentrations, the masses and their units against the laboratory's report.

  - {include: compound-checks, with: {name: benzene}}
  - {include: compound-checks, with: {name: butadiene}}
  - {include: compound-checks, with: {name: formaldehyde}}
  - {include: compound-checks, with: {name: acetaldehyde}}
