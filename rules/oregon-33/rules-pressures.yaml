# The pressures in delivery tanks, in the vapor holder and in fixed roof tanks.
define:
  into_fixed_roof_tanks: >-
    test == "fixed_roof_loading" or incinerating and incinerator.serves == "fixed_roof_tanks"
  time_monitored: {for_each: tank in tanks, unit: days, is: tank.end - tank.start}
  trucks_needed:
    label: number of delivery tanks that the agency set
    is: 0 if says(schedule.trucks, "not applicable") else schedule.trucks
  in_period: {for_each: truck in trucks, is: truck.end > start and truck.start < end}
  reading_interval: {unit: min, is: 5 min}
  longest_at_the_ends:
    for_each: truck in trucks
    is: max(first(truck.readings).time - truck.start, truck.end - last(truck.readings).time)
  longest_wait:
    for_each: truck in trucks
    label: longest time without a reading
    unit: min
    is: >-
      max(truck.longest_at_the_ends,
          max(min(step.later.time, truck.end) - max(step.earlier.time, truck.start) for step in pairs(truck.readings)))
      if count(truck.readings) > 1 else truck.longest_at_the_ends
  in_order: {for_each: truck in trucks, is: all(step.later.time > step.earlier.time for step in pairs(truck.readings))}
  clock_tick: {for_each: truck in trucks, is: min(last_digit(reading.time) for reading in truck.readings)}

rules:
  - id: monitoring-times
    kind: validity
    sections: ["4.3"]
    title: Each tank's monitoring ends after it starts
    found: A tank's monitoring does not end after it starts
    for_each: tank in tanks
    require: tank.end > tank.start
    met: &monitored monitoring is given as running from {tank.start} to {tank.end}
    not_met: *monitored
    impossible: true
    remedy: Correct its start or its end.

  - id: monitoring-length
    kind: validity
    sections: ["4.3"]
    title: Each tank was monitored for as long as the agency set
    found: A tank was not monitored for as long as the agency set
    for_each: tank in tanks
    require: >-
      says(schedule.monitoring_period, "not applicable") or as_long_as(tank.time_monitored, schedule.monitoring_period)
    review_if: nearly_as_long_as(tank.time_monitored, schedule.monitoring_period)
    met:
      - it was monitored for {tank.time_monitored}, and the agency set {schedule.monitoring_period}
      - it was monitored for {tank.time_monitored}, and the agency set no period
    not_met: it was monitored for {tank.time_monitored}, but the agency set {schedule.monitoring_period}
    interpretations: [periods]
    remedy: Repeat the monitoring for the whole period.

  - id: monitoring-covers-test
    kind: validity
    sections: ["5.2.7", "5.2.8", "6.2.6", "6.2.7", "7.2.9"]
    title: Each tank was monitored throughout the test period
    found: A tank was not monitored throughout the test period
    for_each: tank in tanks
    require: tank.start <= start and tank.end >= end
    met: it was monitored from {tank.start} to {tank.end}, which takes in the test period
    not_met: it was monitored from {tank.start} to {tank.end}, but the test ran from {start} to {end}
    interpretations: [periods]
    remedy: Repeat the test while the tanks are being monitored.

  - id: fixed-roof-tank-monitored
    kind: validity
    sections: ["6.2.5", "7.2.9"]
    title: A fixed roof tank was monitored while such tanks were loaded
    found: No fixed roof tank was monitored
    when: into_fixed_roof_tanks
    require: any(tank.kind == "fixed_roof" for tank in tanks)
    met: "{tank} is a fixed roof tank, and was monitored"
    not_met: fixed roof tanks were loaded, but the record shows the monitoring of no such tank
    does_not_apply: the gasoline went into delivery tanks
    remedy: List the fixed roof tanks that were loaded, with their pressures.

  - id: truck-count
    kind: validity
    sections: ["5.2.6", "4.3", "6.2.11", "7.2.9"]
    title: As many delivery tanks were monitored as the agency set
    found: Too few delivery tanks were monitored
    require: >-
      count(valid(trucks)) >= trucks_needed
      or count(trucks) < trucks_needed
        and supplied([truck for truck in trucks if false] as "remaining delivery tanks that the agency set")
    met: the number of delivery tanks monitored is {value}, and the agency set {limit}
    not_met: the number of delivery tanks that were properly monitored is {value}, but the agency set {limit}
    remedy: Supply the readings of the remaining delivery tanks, or repeat the test and monitor enough of them.

  - id: some-truck-monitored
    kind: validity
    sections: ["5.2.6", "4.3"]
    title: A delivery tank was monitored while such tanks were loaded
    found: No delivery tank was monitored
    when: into_delivery_tanks
    require: count(valid(trucks)) >= 1
    met: the number of delivery tanks monitored is {value}
    not_met: delivery tanks were loaded, but none was properly monitored
    does_not_apply: the gasoline went into fixed roof tanks
    remedy: Repeat the test and monitor the filling of delivery tanks.

  - id: truck-times
    kind: validity
    sections: ["5.2.6"]
    title: Each filling ends after it starts
    found: A filling does not end after it starts
    for_each: truck in trucks
    require: truck.end > truck.start
    met: &filled the filling is given as running from {truck.start} to {truck.end}
    not_met: *filled
    impossible: true
    remedy: Correct its start or its end.

  - id: truck-in-period
    kind: validity
    sections: ["5.2.6", "4.3"]
    title: Each delivery tank was filled during the test period
    found: A delivery tank was filled outside the test period
    for_each: truck in trucks
    require: truck.in_period
    met: its filling began at {truck.start}
    not_met: it was filled from {truck.start} to {truck.end}, but the test ran from {start} to {end}
    voids: truck
    interpretations: [truck-readings]
    remedy: Check the times of this filling.

  - id: truck-leak-check
    kind: validity
    sections: ["5.2.6", "5.1.10"]
    title: Each delivery tank and its connections were tight
    found: A delivery tank or a connection was not shown to be tight
    for_each: truck in trucks if truck.in_period
    require: truck.leak_tight
    does_not_apply: no delivery tank was monitored in the test period
    remedy: Seal the leak and repeat the test, as vapor that leaks does not reach the flowmeter.

  - id: truck-readings
    kind: validity
    sections: ["5.2.6"]
    title: Each delivery tank has a pressure reading from its filling
    found: A delivery tank has no pressure reading from its filling
    for_each: truck in trucks
    require: count(truck.filling_pressures) >= 1
    met: the number of readings during its filling is {value}
    not_met: no reading was taken during its filling
    voids: truck
    waivable: false
    remedy: Supply the readings taken while this tank was filled.

  - id: truck-reading-interval
    kind: validity
    sections: ["5.2.6"]
    title: Each delivery tank's pressure was read every 5 minutes
    found: A delivery tank's pressure was read too seldom
    for_each: truck in trucks if count(truck.readings) > 0
    require: truck.in_order and truck.longest_wait <= reading_interval + max(0.1 * reading_interval, truck.clock_tick)
    review_if: truck.in_order and truck.longest_wait <= 1.5 * reading_interval and count(trucks) <= trucks_needed
    met: the longest time without a reading was {truck.longest_wait}, and one is due every {reading_interval}
    not_met:
      - {when: not truck.in_order, say: its readings are not in order of time}
      - it was not read for {truck.longest_wait}, and a reading is due every {reading_interval}
    does_not_apply: no delivery tank has readings
    voids: truck
    interpretations: [truck-readings]
    remedy: List every reading once and in order, or repeat the test.

  - id: truck-pressure
    kind: advisory
    sections: ["5.3.1"]
    title: No delivery tank reached 1 psi
    found: A delivery tank reached 1 psi
    for_each: truck in trucks if count(truck.filling_pressures) >= 1
    require: truck.highest_pressure < 1 psi
    does_not_apply: no delivery tank has readings
    interpretations: [pressure-reports]
    remedy: Report this pressure, and look for a restriction in the vapor return line.

  - id: truck-pressure-on-scale
    kind: advisory
    sections: ["5.3.1", "5.1.9"]
    title: Each truck's pressure stayed within the manometer's range
    found: A delivery tank's pressure reached the end of the manometer's range
    for_each: truck in trucks if count(truck.filling_pressures) >= 1
    require: truck.highest_pressure < manometer.full_scale
    does_not_apply: no delivery tank has readings
    remedy: The true pressure may have been higher, and 1 psi is 27.7 inH2O. Use a manometer of wider range.

  - id: monitored-continuously
    kind: validity
    sections: ["5.3.3", "6.3.2"]
    title: Each tank without a log was monitored continuously
    found: A tank was not monitored continuously
    for_each: tank in tanks if not given(tank.log)
    require: tank.continuous
    does_not_apply: no tank was monitored without a log
    blocks: [times_above_setting, hours_above_setting]
    remedy: Supply the pressure log, or repeat the monitoring.

  - id: periods-fit
    kind: validity
    sections: ["5.3.3", "6.3.2"]
    title: Each tabulated period lies within its tank's monitoring
    found: A tabulated period lies outside its tank's monitoring
    for_each: tank in tanks if not given(tank.log)
    require: >-
      all(period.start >= tank.start and (period.start + period.duration) as "end of the period" <= tank.end
          for period in tank.periods_above)
    met: every tabulated period lies within the monitoring
    not_met: the period from {period.start} lasts {period.duration}, but monitoring ran from {tank.start} to {tank.end}
    does_not_apply: no tank was monitored without a log
    impossible: true
    remedy: Correct the period, or the start and end of monitoring.

  - id: tank-pressure
    kind: advisory
    sections: ["5.3.3", "6.3.2"]
    title: No tank's pressure rose above its valve's setting
    found: A tank's pressure rose above its valve's setting
    for_each: tank in tanks
    require: tank.times_above_setting == 0
    met: its pressure never rose above the valve's setting of {tank.valve_setting}
    not_met: >-
      its pressure was above the valve's setting of {tank.valve_setting} for {tank.hours_above_setting} in all. The
      number of such periods is {value}
    interpretations: [pressure-reports]
    remedy: Report the count and the hours. Vapor vented through the valve is not in the emission factor.
