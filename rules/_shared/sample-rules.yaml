about: The conditions of TP-201.2H that void one sample, from the stack or from ambient air.
takes:
  samples: the list of samples.
  sort: "`stack` or `ambient`, for titles."
  one: the same with its article, to open a heading.
  prefix: what the rules' ids start with.
defaults: {prefix: ""}
body:
  - id: ${prefix}holding-time
    kind: validity
    sections: ["2.2", "9"]
    title: Each ${sort} sample was analyzed within 72 hours
    found: ${one} sample was not shown to be analyzed in time
    for_each: sample in ${samples}
    require: latest_analysis(sample) - sample.start <= 72 h
    review_if: sample.analyzed - sample.start < 72 h
    met:
      - when: last_digit(sample.analyzed) > 1 h
        say: it was analyzed at most {value | h} after collection began, and {limit} is allowed
      - it was analyzed {value | h} after collection began, and {limit} is allowed
    not_met: it was analyzed {review_value | h} or more after collection began, and at most {limit} is allowed
    to_review: >-
      its analysis is dated {day(sample.analyzed)}, the day on which its {limit} ran out. The time of day is needed
    voids: sample
    interpretations: [holding-time]
    remedy: Collect this sample again, and have it analyzed in time.

  - id: ${prefix}no-condensate
    kind: validity
    sections: ["3.6"]
    title: Each ${sort} sample was free of condensate
    found: ${one} sample held condensate
    for_each: sample in ${samples}
    require: sample.no_condensate
    not_met: water condensed in its line or its container
    voids: sample
    remedy: Collect this sample again through a dry line.

  - id: ${prefix}kept-dark
    kind: validity
    sections: ["3.7", "9"]
    title: Each ${sort} sample was kept from light
    found: ${one} sample was exposed to light
    for_each: sample in ${samples}
    require: sample.kept_dark
    voids: sample
    remedy: Collect this sample again, and shield it until it is analyzed.

  - id: ${prefix}bag-fill
    kind: validity
    sections: ["3.8", "8.7.2"]
    title: Each ${sort} bag was under 80 percent full
    found: ${one} bag was too full
    for_each: sample in ${samples}
    when: sample.container == "bag"
    require: sample.fill < 80 %
    does_not_apply: it was not collected in a bag
    voids: sample
    remedy: Collect this sample again at a lower flow.

  - id: ${prefix}flown-bag-fill
    kind: validity
    sections: ["3.8"]
    title: Each ${sort} bag sent by air was under 50 percent full
    found: ${one} bag was too full to travel by air
    for_each: sample in ${samples}
    when: sample.container == "bag" and sample.shipped_by_air
    require: sample.fill < 50 %
    does_not_apply: it was not a bag that traveled by air
    voids: sample
    remedy: Collect this sample again, and fill the bag less or send it by road.

  - id: ${prefix}wait-after-delivery
    kind: validity
    sections: ["7.7"]
    title: Each ${sort} sample began 3 hours or more after a delivery
    found: ${one} sample began too soon after a delivery
    for_each: sample in ${samples}
    require: (sample.start - last_delivery) as "time since the last delivery" >= 3 h
    met: it began {value | h} after the last delivery, and {limit} is enough
    not_met:
      - when: sample.start < last_delivery
        say: it began at {sample.start}, before the preceding delivery ended at {last_delivery}
      - it began {value | h} after the last delivery, and at least {limit} is required
    voids: sample
    remedy: Collect this sample again, 3 hours or more after a delivery.

  - id: ${prefix}no-later-delivery
    kind: validity
    sections: ["7.7"]
    title: No later delivery came too near any ${sort} sample
    found: ${one} sample was taken during a delivery, or too soon after
    for_each: sample in ${samples}
    require: all(clear_of(delivery, sample) for delivery in later_deliveries)
    met: no later delivery fell during it, or too shortly before
    not_met: >-
      it began at {sample.start}, and a delivery ran from {delivery.start} to {delivery.end}. None is allowed during a
      sample or in the {limit2} before it
    voids: sample
    remedy: Collect this sample again, 3 hours or more after a delivery.

  - id: ${prefix}sample-times
    kind: validity
    sections: ["8.7.1"]
    title: The times of each ${sort} sample are in order
    found: ${one} sample's times cannot all be true
    for_each: sample in ${samples}
    require: >-
      (not given(sample.end) or sample.end + clock_tick - sample.start >= sample.duration)
      and sample.analyzed + max(last_digit(sample.analyzed), clock_tick) > end_of(sample)
    met: its collection and its analysis are in order
    not_met:
      - when: not holds1
        say: it is said to have run for {sample.duration} between {sample.start} and {sample.end}
      - it is said to have been analyzed at {sample.analyzed}, before its collection ended
    impossible: true
    remedy: Correct its start, run time, end or time of analysis.
