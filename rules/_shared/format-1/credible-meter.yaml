about: >-
  A meter's temperature and pressure are credible. The bounds are ours, so they can only send a test to a reviewer;
  the pack says so in its interpretation `suspect-figures`.
takes:
  id: the rule's id.
  where: the meter, in words.
  sections: the sections that use the figures.
  temperature: the field that holds its temperature.
  pressure: the field that holds its gauge pressure.
  volume: the result that is calculated from them.
  for_each: the rows, if there are several.
  when: when the rule applies.
defaults: {for_each: "", when: ""}
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: Temperature and pressure at ${where} are credible (our cross-check)
  for_each: ${for_each}
  when: ${when}
  require: 0 degF <= ${temperature} <= 200 degF and abs(${pressure}) <= 28 inH2O
  review_if: true
  blocks: ${volume}
  waivable: false
  interpretations: [suspect-figures]
  remedy: Look for °R given as °F, or an absolute pressure given as a gauge one.
