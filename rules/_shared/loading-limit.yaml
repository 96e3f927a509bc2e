about: >-
  A limit on the pack's `emission_factor`. Where the pack has a second, sounder figure for the same emissions, a test
  that passes by the first alone goes to a reviewer.
takes:
  id: the rule's id.
  title: the rule's title.
  source: the regulation.
  sections: the procedure's sections that give the factor.
  when: when the limit applies.
  limit: the limit.
  second_figure: the second figure.
  second_figure_when: when the test gives it.
  does_not_apply: the reason when the limit does not apply.
defaults: {does_not_apply: the limit is for loading delivery tanks}
body:
  - id: ${id}
    kind: standard
    sections: ${sections}
    source: ${source}
    title: ${title}
    found: Emissions are over the limit of ${source}
    when: ${when}
    require: emission_factor <= ${limit}
    met: the emission factor is {value | mg/L}, and at most {limit | mg/L} is allowed
    not_met: the emission factor is {value | mg/L}, and at most {limit | mg/L} is allowed
    does_not_apply: ${does_not_apply}
    remedy: Repair the vapor control system and repeat the test.
  - id: ${id}-confirmed
    origin: cross_check
    kind: standard
    sections: ${sections}
    source: ${source}
    title: ${title}, by measured exhaust flow too
    found: The measured exhaust flow puts emissions over the limit of ${source}
    when: (${when}) and ${second_figure_when}
    require: ${second_figure} <= ${limit}
    review_if: emission_factor <= ${limit}
    met: by the measured exhaust flow the emission factor is {value | mg/L}, which is within {limit | mg/L} too
    not_met: by the measured exhaust flow the emission factor is {value | mg/L}, which is over {limit | mg/L} too
    to_review: >-
      by the measured exhaust flow the emission factor is {value | mg/L}, which is over {limit | mg/L}. By the method's
      equation it is only {review_value | mg/L}. A reviewer decides which counts
    does_not_apply: this is for an incinerator that is held to the limit and whose exhaust flow is given
    remedy: Check the exhaust flow and the burn time. If they are right, repair the incinerator and repeat the test.
