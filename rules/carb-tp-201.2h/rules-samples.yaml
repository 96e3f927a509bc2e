# What voids a sample, how many must remain, and when butadiene may come from a grab sample.
define:
  clock_tick: {label: rounding of a time on a field sheet, is: 1 min}
  end_of:
    takes: [sample]
    label: end of collection
    is: given_or(sample.end, sample.start + sample.duration)
  # An analysis that is only dated may have been made at any time that day.
  latest_analysis:
    takes: [sample]
    is: sample.analyzed + last_digit(sample.analyzed) if last_digit(sample.analyzed) > 1 h else sample.analyzed
  clear_of:
    takes: [delivery, sample]
    is: delivery.start >= end_of(sample) or sample.start - delivery.end >= 3 h
  earlier_samples:
    for_each: sample in samples
    label: earlier samples
    is: "[other for other in samples if other != sample and other.start <= sample.start]"
  follows_stack_sample:
    for_each: ambient in ambient_samples
    is: any(end_of(sample) - clock_tick < ambient.start <= end_of(sample) + 60 min for sample in samples)
  exhaust_carbon:
    for_each: sample in samples
    label: carbon in the exhaust
    type: concentration
    unit: ppm
    is: carbon_number * sample.exhaust_hc + sample.exhaust_co2 + sample.exhaust_co

rules:
  - include: sample-rules
    with: {samples: samples, sort: stack, one: A stack}
  - include: sample-rules
    with: {samples: ambient_samples, sort: ambient, one: An ambient, prefix: ambient-}

  - id: delivery-times
    kind: validity
    sections: ["7.7"]
    title: Each later delivery ends after it starts
    found: A later delivery does not end after it starts
    for_each: delivery in later_deliveries
    require: delivery.start < delivery.end
    met: it ran from {delivery.start} to {delivery.end}
    not_met: it is said to run from {delivery.start} to {delivery.end}
    does_not_apply: there were no later deliveries
    impossible: true
    remedy: Correct its start or its end.

  - id: three-samples
    kind: validity
    sections: ["5.2.1", "8.10"]
    title: At least three stack samples are valid
    found: There are too few valid stack samples
    require: count(valid(samples)) as "number of valid stack samples" >= 3
    review_if: not any(void(sample) for sample in samples)
    to_review: the record shows only {value} of the {limit} stack samples that are needed
    remedy: Supply any other samples that were taken, or collect more until three are valid.

  - id: one-ambient-sample
    kind: validity
    sections: ["5.2.1", "8.11"]
    title: At least one ambient sample is valid
    found: There is no valid ambient sample
    require: count(valid(ambient_samples)) as "number of valid ambient samples" >= 1
    interpretations: [ambient-samples]
    remedy: Repeat the sampling, and follow it with an ambient sample.

  - id: one-sample-per-burn
    kind: validity
    sections: ["8.10"]
    title: Each stack sample has a burn of its own
    found: Two stack samples come from one burn
    for_each: sample in samples
    require: >-
      all(sample.start + clock_tick > end_of(other) and sample.burn > other.burn for other in sample.earlier_samples)
    met:
      - when: count(sample.earlier_samples) == 0
        say: it is the first sample
      - it began in burn {sample.burn}, after the earlier samples had ended
    not_met:
      - when: not holds1
        say: it began at {sample.start}, before {other} had ended
      - it began in burn {sample.burn}, and {other} in burn {other.burn}
    voids: sample
    remedy: Collect this sample again in a burn of its own.

  - id: carbon-balance
    kind: validity
    sections: ["12.3"]
    title: The exhaust holds more carbon than the background air
    found: The exhaust holds no more carbon than air
    for_each: sample in samples
    require: sample.exhaust_carbon > background_co2
    met: its exhaust held {value} of carbon, against {limit} in air
    not_met: its exhaust held only {value} of carbon. No carbon balance is possible at {limit} or less
    impossible: true
    remedy: Correct the exhaust concentrations or their units. If they are as read, the probe drew only air.

  - id: nox-measured
    kind: preclusion
    sections: ["7.5", "7.4", "2.2"]
    title: NOx and pH were measured for each butadiene grab sample
    found: NOx or pH was not measured for a grab sample of butadiene
    for_each: sample in samples
    when: sample.butadiene_sampling == "grab"
    require: not says(sample.nox, "not measured") and not says(sample.ph, "not measured")
    met: its NOx and pH were measured
    not_met:
      - when: says(sample.nox, "not measured")
        say: its NOx was not measured, so butadiene cannot come from a grab sample
      - its pH was not measured, so butadiene cannot come from a grab sample
    does_not_apply:
      - its butadiene was measured directly
      - there are no stack samples
    blocks: &butadiene [butadiene_sample_rate, butadiene_background]
    interpretations: [nox-at-five]
    remedy: &direct Measure butadiene again, directly from the sample line. The other compounds stand.

  - id: nox-limit
    kind: preclusion
    sections: ["7.5", "7.4", "2.2", "3.1"]
    title: NOx was under 5 ppm for each butadiene grab sample
    found: NOx was too high for a grab sample of butadiene
    for_each: sample in samples
    when: sample.butadiene_sampling == "grab" and not says(sample.nox, "not measured")
    require: sample.nox <= 5 ppm if non_detect(sample.nox) else sample.nox < 5 ppm
    review_if: sample.nox <= 5 ppm
    met:
      - when: non_detect(sample.nox)
        say: its NOx was under the detection limit of {sample.nox}, and a grab sample serves under {limit1}
      - its NOx was {sample.nox}, and a grab sample serves under {limit1}
    not_met:
      - when: non_detect(sample.nox)
        say: its NOx is known only to be under {sample.nox}. Above {limit1}, butadiene must be measured directly
      - its NOx was {sample.nox}. Above {limit1}, butadiene must be measured directly
    to_review: >-
      its NOx was exactly {limit1}, for which the procedure neither allows a grab sample nor forbids one. A reviewer
      must decide
    does_not_apply:
      - when: sample.butadiene_sampling == "direct"
        say: its butadiene was measured directly
      - its NOx was not measured
    blocks: *butadiene
    interpretations: [nox-at-five]
    remedy: *direct

  - id: acidity
    kind: preclusion
    sections: ["7.5", "7.4", "2.2", "3.5"]
    title: The pH was 4 or higher for each butadiene grab sample
    found: The stack gas was too acid for a grab sample of butadiene
    for_each: sample in samples
    when: sample.butadiene_sampling == "grab" and not says(sample.ph, "not measured")
    require: sample.ph >= 4.0
    does_not_apply:
      - when: sample.butadiene_sampling == "direct"
        say: its butadiene was measured directly
      - its pH was not measured
    blocks: *butadiene
    remedy: *direct

  - id: ambient-after-stack
    kind: validity
    sections: ["8.11"]
    title: An ambient sample came right after a stack sample
    found: No ambient sample came right after a stack sample
    for_each: ambient in valid(ambient_samples)
    require: ambient.follows_stack_sample or any(other.follows_stack_sample for other in valid(ambient_samples))
    review_if: true
    met:
      - when: ambient.follows_stack_sample
        say: it began at {ambient.start}, soon after a stack sample ended
      - it is an extra one, and another came soon after a stack sample
    not_met: it began at {ambient.start}, which is not within the hour after a stack sample
    does_not_apply: there is no valid ambient sample
    interpretations: [ambient-samples]
    remedy: Show that it still gives the background during the test, or repeat the sampling.

  - id: ambient-upwind
    kind: validity
    sections: ["8.11.1"]
    title: Each ambient sample was taken upwind
    found: An ambient sample was not taken upwind
    for_each: sample in ambient_samples
    require: sample.upwind
    voids: sample
    remedy: Collect this sample again, upwind.

  - id: ambient-height
    kind: validity
    sections: ["8.11.2"]
    title: Each ambient sample was taken at least 8 ft up
    found: An ambient sample was taken too near the ground
    for_each: sample in ambient_samples
    require: sample.height >= 8 ft
    voids: sample
    remedy: Collect this sample again with the probe higher.

  - id: ambient-direct
    kind: advisory
    sections: ["8.11", "8.11.4"]
    title: Direct sampling of butadiene covered the background too
    found: The background of butadiene was not measured directly
    when: any(sample.butadiene_sampling == "direct" for sample in samples)
    require: any(sample.butadiene_sampling == "direct" for sample in ambient_samples)
    met: butadiene was measured directly in both the stack and the ambient air
    not_met: butadiene was measured directly in the stack, but not in the ambient air
    does_not_apply: no stack sample's butadiene was measured directly
    remedy: Analyze the ambient air with the same direct set-up.
