about: The conditions of TP-201.2H that void one sample, from the stack or from ambient air.
takes:
  samples: the list of samples.
  sort: "`stack` or `ambient`, for titles."
  prefix: what the rules' ids start with.
defaults: {prefix: ""}
body:
  - id: ${prefix}holding-time
    kind: validity
    sections: ["2.2", "9"]
    title: Each ${sort} sample was analyzed within 72 hours
    for_each: sample in ${samples}
    require: (sample.analyzed - sample.start) as "time from collection to analysis" <= 72 h
    voids: sample
    interpretations: [holding-time]
    remedy: Collect this sample again, and have it analyzed in time.

  - id: ${prefix}no-condensate
    kind: validity
    sections: ["3.6"]
    title: Each ${sort} sample was free of condensate
    for_each: sample in ${samples}
    require: sample.no_condensate
    voids: sample
    remedy: Collect this sample again through a dry line.

  - id: ${prefix}kept-dark
    kind: validity
    sections: ["3.7", "9"]
    title: Each ${sort} sample was kept from light
    for_each: sample in ${samples}
    require: sample.kept_dark
    voids: sample
    remedy: Collect this sample again, and shield it until it is analyzed.

  - id: ${prefix}bag-fill
    kind: validity
    sections: ["3.8", "8.7.2"]
    title: Each ${sort} bag was under 80 percent full
    for_each: sample in ${samples}
    when: sample.container == "bag"
    require: sample.fill < 80 %
    voids: sample
    remedy: Collect this sample again at a lower flow.

  - id: ${prefix}flown-bag-fill
    kind: validity
    sections: ["3.8"]
    title: Each ${sort} bag that traveled by air was under 50 percent full
    for_each: sample in ${samples}
    when: sample.container == "bag" and sample.shipped_by_air
    require: sample.fill < 50 %
    voids: sample
    remedy: Collect this sample again, and fill the bag less or send it by road.

  - id: ${prefix}wait-after-delivery
    kind: validity
    sections: ["7.7"]
    title: Each ${sort} sample began at least 3 hours after the last delivery
    for_each: sample in ${samples}
    require: (sample.start - last_delivery) as "time since the last delivery" >= 3 h
    voids: sample
    remedy: Collect this sample again, 3 hours or more after a delivery.

  - id: ${prefix}no-later-delivery
    kind: validity
    sections: ["7.7"]
    title: No later delivery fell during any ${sort} sample or in the 3 hours before it
    for_each: sample in ${samples}
    require: all(clear_of(delivery, sample) for delivery in later_deliveries)
    voids: sample
    remedy: Collect this sample again, 3 hours or more after a delivery.

  - id: ${prefix}sample-times
    kind: validity
    sections: ["8.7.1"]
    title: The times of each ${sort} sample are in order
    for_each: sample in ${samples}
    require: >-
      (not given(sample.end) or (sample.end - sample.start) as "time from start to end" >= sample.duration)
      and sample.analyzed >= end_of(sample)
    impossible: true
    remedy: Correct its start, run time, end or time of analysis.
