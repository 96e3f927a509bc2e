about: >-
  Cross-checks of the meter at one test point of TP-201.2, which has the fields of `test-point-fields`. The pack defines
  `advance`, `is_read` and `metered`.
takes:
  name: what the rules' ids start with.
  where: the meter, in words.
  point: the group or row that holds the readings.
  sections: the sections that use the figures.
  volume: the result that is calculated from them.
  hottest: the highest likely temperature.
  for_each: the rows, if there are several.
  when: when the test point was measured.
defaults: {for_each: "", when: "true", hottest: 140 degF}
body:
  - id: ${name}-meter-credible
    origin: cross_check
    sections: ${sections}
    title: Conditions at ${where} are likely
    found: The temperature or pressure at ${where} is unlikely
    for_each: ${for_each}
    when: ${when}
    only_if_given: true
    require: 0 degF <= ${point}.temperature <= ${hottest} and abs(${point}.pressure) <= 28 inH2O
    met: ${where} was at {${point}.temperature} and {${point}.pressure}
    not_met:
      - when: not holds3
        say: ${where} is put at {${point}.pressure}, and a gauge pressure within {limit3} is usual
      - ${where} is put at {${point}.temperature}, and {limit1} to {limit2} is usual
    does_not_apply: the record has no readings from ${where}
    other_reading:
      says: with the meter at standard temperature and no gauge pressure
      set:
        ${point}.temperature: 68 degF
        ${point}.pressure: 0 inH2O
    blocks: ${volume}
    remedy: Look for °R given as °F, or an absolute pressure given as a gauge one.

  - id: ${name}-meter-dial
    origin: cross_check
    sections: ${sections}
    title: The readings of ${where} fit its dial
    found: A reading of ${where} is beyond its dial
    for_each: ${for_each}
    when: (${when}) and given(${point}.rolls_over_at)
    only_if_given: true
    require: max(${point}.meter_start, ${point}.meter_end) < ${point}.rolls_over_at
    met: ${where} returns to zero at {limit}, and read no more than {value}
    not_met: ${where} read {value}, though it is said to return to zero at {limit}
    does_not_apply: the record does not say that ${where} returned to zero
    impossible: true
    remedy: Correct the readings, or the reading at which the meter returns to zero.

  - id: ${name}-volume-metered
    origin: cross_check
    sections: ${sections}
    title: The volume at ${where} follows from its readings
    found: The volume at ${where} does not follow from its readings
    for_each: ${for_each}
    when: (${when}) and is_read(${point}) and given(${point}.volume)
    require: >-
      abs(${point}.volume - advance(${point})) <= last_digit(${point}.volume) / 2 + last_digit(${point}.meter_end)
    met: the stated {${point}.volume} agree with the advance of ${where}
    not_met: the volume is given as {${point}.volume}, but ${where} advanced by {advance(${point})}
    does_not_apply: the record does not give both a volume and the readings of ${where}
    other_reading:
      says: with the volume between the two readings
      set:
        ${point}.volume: advance(${point})
    blocks: ${volume}
    remedy: Check the volume and the meter's readings against the field sheet.
