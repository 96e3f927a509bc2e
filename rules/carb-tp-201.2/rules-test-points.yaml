# Section 12 sets no condition on the test, but its total needs every test point.
rules:
  - id: test-times
    kind: validity
    sections: ["12"]
    title: The test ends after it starts
    found: The test does not end after it starts
    when: given(start) or given(end)
    require: start < end
    met: the test ran from {value} to {limit}
    not_met: the test is said to start at {value} and to end at {limit}
    does_not_apply: the record gives no times for the test
    impossible: true
    remedy: Correct its start or its end.

  - id: episodes-measured
    kind: validity
    sections: ["12.1"]
    title: At least one fueling was measured
    found: No fueling was measured
    require: count(episodes) >= 1
    met:
      - {when: value == 1, say: the record has one dispensing episode}
      - the record has {value} dispensing episodes
    not_met: the record lists no dispensing episode
    remedy: Give the readings of each dispensing episode.

  - id: both-kinds-of-vehicle
    kind: advisory
    sections: ["12.1"]
    title: Vehicles with and without ORVR were measured
    found: Only one kind of vehicle was measured
    require: any(episode.orvr for episode in episodes) and any(not each.orvr for each in episodes)
    met: the episodes include vehicles with ORVR and vehicles without
    not_met:
      - {when: count(episodes) == 0, say: no vehicle was measured}
      - {when: any(each.orvr for each in episodes), say: every vehicle had ORVR}
      - no vehicle had ORVR
    remedy: The procedure asks for a factor for each kind. Check the episodes against the vehicle matrix.

  - id: vent-accounted-for
    kind: validity
    sections: ["12.3"]
    title: The vent was measured or is declared absent
    found: The vent is not accounted for
    require: has_periods or given(vent) or says(vent, "none")
    met:
      - {when: has_vent, say: the record gives the vent's readings}
      - the record declares that the system has no vent but the processor's
    not_met: the record says nothing of the vent
    blocks: [vent_factor]
    remedy: Give the vent's readings, or write "none".

  - id: vent-period-times
    kind: validity
    sections: ["12.3"]
    title: Each vent period ends after it starts
    found: A vent period does not end after it starts
    for_each: period in vent_periods if given(period.start) or given(period.end)
    when: has_periods
    require: period.start < period.end
    met: it ran from {value} to {limit}
    not_met: it is said to start at {value} and to end at {limit}
    does_not_apply: the record lists no vent periods with times
    impossible: true
    remedy: Correct its start or its end.

  - id: processor-accounted-for
    kind: validity
    sections: ["12.4"]
    title: The processor was measured or is declared absent
    found: The processor is not accounted for
    require: given(processor) or says(processor, "none")
    met:
      - {when: has_processor, say: the record gives the processor's readings}
      - the record declares that the system has no processor
    not_met: the record says nothing of the processor
    blocks: [processor_factor]
    remedy: Give the processor's readings, or write "none".

  - id: fugitives-accounted-for
    kind: validity
    sections: ["12.5"]
    title: Fugitives were determined or are declared absent
    found: Fugitives are not accounted for
    require: given(fugitives) or says(fugitives, "none")
    met:
      - {when: given(fugitives.record), say: the record links a TP-201.2F test}
      - {when: given(fugitives), say: the record states the fugitive factor}
      - the record declares that the tanks never hold positive pressure
    not_met: the record says nothing of fugitives
    blocks: [fugitive_factor]
    remedy: Link the TP-201.2F record, state its result, or write "none".

  - id: fugitives-stated
    kind: advisory
    sections: ["12.5"]
    title: The fugitive factor is taken on the tester's word
    when: fugitives_stated
    caution: >-
      The record states the factor and links no TP-201.2F record, so nothing behind it was checked. The system's
      emission factor and its efficiency rest on it.
    does_not_apply: the record takes no fugitive factor on the tester's word
    remedy: Link the TP-201.2F record, or review that test separately.

  - id: fugitives-declared-absent
    kind: advisory
    sections: ["12.5"]
    title: Fugitives are taken as zero on the tester's word
    when: says(fugitives, "none")
    caution: The record declares that the tanks never hold positive pressure. No reading in it shows that.
    does_not_apply: the record does not declare fugitives absent
    remedy: Check the declaration against the tanks' pressure log.
