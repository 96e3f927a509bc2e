# Each fueling, held against its own gallons and against the others.
define:
  sleeve_ratio:
    for_each: episode in episodes
    label: volume drawn for each of gasoline
    is: metered(episode.sleeve) / episode.dispensed
  usual_ratio:
    {label: usual volume drawn for each of gasoline, is: median(episode.sleeve_ratio for episode in episodes)}
  return_ratio:
    for_each: episode in episodes
    label: volume returned for each of gasoline
    is: metered(episode.vapor_return) / episode.dispensed
  richest_sleeve: {label: highest concentration in the sleeve, is: max(episode.sleeve.hc for episode in episodes)}
  # Outdoor air itself holds about this much.
  reads_nothing: {takes: [point], is: point.hc < 2 ppm and not non_detect(point.hc)}
  episodes_without_orvr: {label: episodes without ORVR, is: "[episode for episode in episodes if not episode.orvr]"}
  is_blank:
    for_each: episode in episodes
    is: reads_nothing(episode.sleeve) or episode.sleeve.hc < richest_sleeve / 500 and not non_detect(episode.sleeve.hc)
  blank_episodes:
    {label: episodes that read nothing, is: "[episode for episode in episodes_without_orvr if episode.is_blank]"}
  # A nozzle seals well on a vehicle here and there. A dead analyzer reads nothing for one after another.
  blanks_are_scattered: >-
    count(blank_episodes) <= count(episodes_without_orvr) / 3
    and count([pair for pair in pairs(episodes_without_orvr) if pair.earlier.is_blank and pair.later.is_blank])
        < count(blank_episodes) / 2
  stuck_episodes:
    label: episodes that read the same as the one before
    is: >-
      [pair.later for pair in pairs(episodes_without_orvr) if pair.later.sleeve.hc == pair.earlier.sleeve.hc
       and not pair.later.is_blank and not non_detect(pair.later.sleeve.hc)
       and pair.later.sleeve.hc > 20 * last_digit(pair.later.sleeve.hc)]
  # Episodes with equal figures have equal products, which finds a copy without comparing every pair.
  signature:
    for_each: episode in episodes
    label: product of its figures
    is: >-
      in_unit(episode.dispensed, "gal") * in_unit(metered(episode.sleeve), "ft3")
      * (in_unit(episode.sleeve.hc, "ppm") + in_unit(episode.sleeve.temperature, "degF"))
  equal_episodes:
    takes: [episode]
    label: episodes with the same figures
    is: "[other for other in episodes if other.signature == episode.signature]"
  has_copies: count(distinct(episode.signature for episode in episodes)) < count(episodes)
  copies:
    label: episodes that repeat another
    is: "[episode for episode in episodes if first(equal_episodes(episode)) != episode]"

rules:
  - include: test-point-checks
    with:
      name: sleeve
      where: the sleeve's meter
      point: episode.sleeve
      sections: ["12.1.1"]
      volume: sleeve_volume
      for_each: episode in episodes

  - include: test-point-checks
    with:
      name: return
      where: the return line's meter
      point: episode.vapor_return
      sections: ["12.2.1"]
      volume: returned_volume
      for_each: episode in episodes

  - id: sleeve-saw-vapor
    origin: cross_check
    sections: ["12.1"]
    title: The nozzle sleeve caught some hydrocarbon
    found: The nozzle sleeve caught no hydrocarbon
    when: count(episodes) > 0
    require: any(not reads_nothing(episode.sleeve) for episode in episodes)
    met: the sleeve read up to {richest_sleeve | ppm}
    not_met: the sleeve never read over {richest_sleeve | ppm}, which is no more than outdoor air holds
    does_not_apply: &no_episodes the record lists no dispensing episode
    blocks: [sleeve_mass]
    remedy: &analyzer Check the concentration's unit, and show that the analyzer and its sample line were working.

  - id: sleeve-kept-reading
    origin: cross_check
    sections: ["12.1"]
    title: The sleeve's analyzer worked throughout
    found: The sleeve read nothing for vehicles without ORVR
    when: richest_sleeve >= 200 ppm
    only_if_given: true
    require: count(blank_episodes) <= count(episodes_without_orvr) / 10 or blanks_are_scattered
    met: the sleeve caught hydrocarbon from the vehicles without ORVR, with no long lapse
    not_met: >-
      the sleeve read next to nothing for {count(blank_episodes)} of the {count(episodes_without_orvr)} vehicles without
      ORVR, first in {first(blank_episodes)}. It read up to {richest_sleeve | ppm} for others
    does_not_apply: the sleeve's readings are all too low to show a lapse
    other_reading:
      says: with those episodes at the highest concentration
      for_each: episode in blank_episodes
      set: {episode.sleeve.hc: richest_sleeve}
    blocks: [sleeve_mass]
    remedy: *analyzer

  - id: sleeve-not-stuck
    origin: cross_check
    sections: ["12.1"]
    title: The sleeve's reading changed from one vehicle to the next
    found: The sleeve read the same for one vehicle after another
    when: not has_copies
    only_if_given: true
    require: count(stuck_episodes) <= max(count(episodes_without_orvr) / 4, 1)
    met: the sleeve's reading seldom or never repeats among the vehicles without ORVR
    not_met: >-
      {count(stuck_episodes)} of the {count(episodes_without_orvr)} vehicles without ORVR have exactly the reading of
      the one before, as with a stuck analyzer. The first is {first(stuck_episodes)}, at
      {first(stuck_episodes).sleeve.hc | ppm}
    does_not_apply: another cross-check weighs the episodes that repeat
    other_reading:
      says: with those episodes at the highest concentration
      for_each: episode in stuck_episodes
      set: {episode.sleeve.hc: richest_sleeve}
    blocks: [sleeve_mass]
    remedy: Check these readings against the analyzer's chart.

  - id: sleeve-drew-enough
    origin: cross_check
    sections: ["12.1"]
    title: The sleeve drew more than the gasoline displaced
    found: The sleeve drew less than the gasoline displaced
    for_each: episode in episodes
    only_if_given: true
    require: episode.sleeve_ratio >= 1
    met: the sleeve drew {metered(episode.sleeve)} while {episode.dispensed} were dispensed
    not_met: >-
      the sleeve drew only {metered(episode.sleeve)} while {episode.dispensed | gal} displaced {episode.dispensed | ft3}
      of vapor, so it could not catch all that escaped
    does_not_apply: *no_episodes
    blocks: [sleeve_mass]
    remedy: &gallons Check the sleeve's volume and the gallons dispensed against the field sheet.

  - id: sleeve-drew-steadily
    origin: cross_check
    sections: ["12.1"]
    title: The sleeve drew about as much for each gallon throughout
    found: The sleeve drew far less in one episode than in the others
    for_each: episode in episodes if episode.sleeve_ratio >= 1
    only_if_given: true
    require: episode.sleeve_ratio >= usual_ratio / 2
    met: its volume is in line with those of the other episodes
    not_met: >-
      the sleeve drew {metered(episode.sleeve)} for {episode.dispensed}, where the other episodes suggest
      {usual_ratio * episode.dispensed | ft3}
    does_not_apply: no episode has a volume to compare
    other_reading:
      says: with the usual volume for each gallon
      set: {episode.sleeve.volume: usual_ratio * episode.dispensed}
    blocks: [sleeve_mass]
    remedy: *gallons

  - id: episodes-not-copied
    origin: cross_check
    sections: ["12.1"]
    title: Each episode has its own readings
    found: Two episodes have the same readings
    only_if_given: true
    require: not has_copies
    met: no episode repeats the gallons and the sleeve readings of another
    not_met: "{first(copies)} repeats the gallons and the sleeve readings of {first(equal_episodes(first(copies)))}"
    other_reading:
      says: with each repeat at the highest concentration
      for_each: episode in copies
      set: {episode.sleeve.hc: richest_sleeve}
    blocks: [sleeve_mass]
    remedy: Supply the field sheets of these episodes.

  - id: return-fits-gasoline
    origin: cross_check
    sections: ["12.2"]
    title: The vapor returned is in balance with the gasoline
    found: Far more vapor was returned than the gasoline displaced
    for_each: episode in episodes
    only_if_given: true
    require: episode.return_ratio <= 1.5
    met: "{metered(episode.vapor_return)} came back for {episode.dispensed}"
    not_met: >-
      {metered(episode.vapor_return)} came back, but {episode.dispensed | gal} of gasoline take up only
      {episode.dispensed | ft3}
    does_not_apply: *no_episodes
    other_reading:
      says: with one volume returned for each of gasoline
      set: {episode.vapor_return.volume: episode.dispensed}
    blocks: [returned_mass]
    remedy: Check the return line's volume and its unit, or show that the system draws this much air.

  - id: return-not-too-rich
    origin: cross_check
    sections: ["12.2"]
    title: The vapor returned is no richer than gasoline vapor can be
    found: The vapor returned is richer than gasoline vapor is likely to be
    for_each: episode in episodes
    only_if_given: true
    require: episode.vapor_return.hc <= (75 % if calibration_gas == "propane" else 57 %)
    met: the return line read {episode.vapor_return.hc}
    not_met: >-
      the return line read {episode.vapor_return.hc} as {calibration_gas}, which is above saturated gasoline vapor
    does_not_apply: *no_episodes
    other_reading:
      says: with the vapor at saturation
      set: {episode.vapor_return.hc: 50 % if calibration_gas == "propane" else 38 %}
    blocks: [returned_mass]
    remedy: Check the concentration and the calibration gas.
