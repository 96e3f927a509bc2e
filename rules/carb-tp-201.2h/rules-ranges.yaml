# The ranges of the analytical methods.
rules:
  - id: benzene-range
    kind: advisory
    sections: ["4.1"]
    title: Benzene was within the method's range
    found: Benzene is outside the method's range
    for_each: sample in samples
    when: not non_detect(sample.benzene)
    require: 20 ppb <= (sample.benzene * 6) as "benzene concentration as carbon" <= 10000 ppb
    met: its {sample.benzene} of benzene is {value1} as carbon, within the method's {limit1} to {limit2}
    not_met: its {sample.benzene} of benzene is {value1} as carbon, outside the method's {limit1} to {limit2}
    does_not_apply: no benzene was detected
    remedy: Ask the laboratory how it quantified a value outside the method's range.

  - id: grab-butadiene-range
    kind: advisory
    sections: ["4.1"]
    title: Grab-sampled butadiene was within the method's range
    found: Butadiene from a grab sample is outside the method's range
    for_each: sample in samples
    when: sample.butadiene_sampling == "grab" and not non_detect(sample.butadiene)
    require: 20 ppb <= (sample.butadiene * 4) as "butadiene concentration as carbon" <= 10000 ppb
    met: its {sample.butadiene} of butadiene is {value1} as carbon, within the method's {limit1} to {limit2}
    not_met: its {sample.butadiene} of butadiene is {value1} as carbon, outside the method's {limit1} to {limit2}
    does_not_apply:
      - when: sample.butadiene_sampling == "direct"
        say: its butadiene was measured directly
      - no butadiene was detected
    remedy: Ask the laboratory how it quantified a value outside the method's range.

  - id: direct-butadiene-range
    kind: advisory
    sections: ["4.1"]
    title: Butadiene measured directly was within the method's range
    found: Butadiene measured directly is outside the method's range
    for_each: sample in samples
    when: sample.butadiene_sampling == "direct" and not non_detect(sample.butadiene)
    require: 1 ppb <= sample.butadiene <= 100 ppb
    does_not_apply:
      - when: sample.butadiene_sampling == "grab"
        say: its butadiene came from a grab sample
      - no butadiene was detected
    remedy: Ask the laboratory how it quantified a value outside the method's range.

  - id: formaldehyde-range
    kind: advisory
    sections: ["4.1"]
    title: The mass of formaldehyde was within the method's range
    found: The mass of formaldehyde is outside the method's range
    for_each: sample in samples
    when: not non_detect(sample.formaldehyde)
    require: 0.02 ug <= sample.formaldehyde_mass <= 200 ug
    does_not_apply: no formaldehyde was detected
    remedy: Ask the laboratory how it quantified a value outside the method's range.

  - id: acetaldehyde-range
    kind: advisory
    sections: ["4.1"]
    title: The mass of acetaldehyde was within the method's range
    found: The mass of acetaldehyde is outside the method's range
    for_each: sample in samples
    when: not non_detect(sample.acetaldehyde)
    require: 0.02 ug <= sample.acetaldehyde_mass <= 200 ug
    does_not_apply: no acetaldehyde was detected
    remedy: Ask the laboratory how it quantified a value outside the method's range.
