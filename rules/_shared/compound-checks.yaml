about: >-
  Our cross-checks of one compound's concentrations in the samples of TP-201.2H. The pack defines their median, as
  `usual_benzene` and so on.
takes:
  name: the compound, which is also its field.
body:
  - id: ${name}-not-zero
    origin: cross_check
    sections: ["4.1"]
    title: No sample's ${name} is given as zero
    found: A sample's ${name} is given as zero
    for_each: sample in samples
    only_if_given: true
    require: sample.${name} > 0 ppb
    met:
      - when: non_detect(sample.${name})
        say: its ${name} is given with its detection limit, {value}
      - its ${name} is {value}
    not_met: its ${name} is given as zero, which no analysis can show
    blocks: ["${name}_sample_rate"]
    remedy: Give a non-detect with its detection limit, such as "<5 ppb".

  - id: ${name}-agrees
    origin: cross_check
    sections: ["12.5"]
    title: The samples' concentrations of ${name} are alike
    found: One sample's ${name} is unlike the others
    # A non-detect beside detections is usual, unless they are far above its limit.
    for_each: >-
      sample in valid(samples)
      if sample.${name} > 0 ppb and (not non_detect(sample.${name}) or sample.${name} < 10 % * usual_${name})
    only_if_given: true
    require: 30 % * usual_${name} <= sample.${name} <= 8 * usual_${name}
    met: its {sample.${name}} of ${name} is like the middle value of the samples, {usual_${name}}
    not_met: its ${name} is {sample.${name}}, but the middle value of the samples is {usual_${name}}
    does_not_apply: no ${name} was detected in a valid sample
    other_reading:
      says: with the middle value
      set:
        sample.${name}: usual_${name}
    remedy: Check the concentration and its unit against the laboratory's report.

  - id: ${name}-above-ambient
    origin: cross_check
    sections: ["8.11"]
    title: The stack has no less ${name} than the ambient air
    found: The stack has less ${name} than the ambient air
    when: any(not non_detect(sample.${name}) for sample in valid(samples))
    only_if_given: true
    require: >-
      max(sample.${name} for sample in valid(samples))
      >= 75 % * min(ambient.${name} for ambient in valid(ambient_samples))
    met: the stack held up to {value} of ${name}, which is credible beside the ambient air
    not_met: >-
      the stack held at most {value} of ${name}, but the ambient air is given as
      {min(ambient.${name} for ambient in valid(ambient_samples))}
    does_not_apply: there is no detected ${name} in the stack to hold against an ambient sample
    blocks: ["${name}_sample_rate"]
    remedy: Check that ppm were not given as ppb, and that the stack and ambient samples were not exchanged.
