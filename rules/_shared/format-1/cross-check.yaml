about: A cross-check of our own, which can only send a test to a reviewer. The pack includes oregon-cross-checks.
takes:
  id: the rule's id.
  title: the rule's title.
  sections: the sections whose figures it checks.
  require: what credible figures satisfy.
  remedy: what the tester should look at.
  for_each: the rows, if there are several.
  when: when the rule applies.
defaults: {for_each: "", when: ""}
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: ${title} (our cross-check)
  for_each: ${for_each}
  when: ${when}
  require: ${require}
  review_if: true
  waivable: false
  interpretations: [cross-checks]
  remedy: ${remedy}
