title: "Oregon, while loading: leaks under 100% LEL at 2.5 cm, and pressure in the truck (OAR 340-232-0100(2))"
takes:
  sections: the procedure's sections on checking for leaks.
  truck_rules: the group oregon-truck-pressure, if the procedure records that pressure.
defaults: {truck_rules: []}

fields:
  leak_survey:
    label: leak survey
    help: Only for the set of limits oregon-loading-leaks.
    sections: ${sections}
    fields:
      highest_reading:
        type: lel
        label: highest reading
        help: As propane, in % LEL or by volume. 2.1 % by volume is 100 % LEL.
        accepts: {type: concentration, figure: 2.1 %, equals: 100 %LEL}
      all_sources_probed:
        type: yes_no
        label: every potential leak source was probed all around at 2.5 cm while gasoline was moving

rules:
  - id: oregon-loading-leaks
    kind: standard
    sections: ${sections}
    source: OAR 340-232-0100(2)(b)
    title: No leak reached 100 percent of the lower explosive limit
    found: A leak reached 100 percent of the lower explosive limit
    require: leak_survey.highest_reading < 100 %LEL
    remedy: Repair the leak and survey again.

  - id: oregon-leak-survey
    kind: standard
    sections: ${sections}
    source: OAR 340-232-0100(2)(b)
    title: The leak survey covered every source at 2.5 cm
    found: The leak survey did not cover every source at 2.5 cm
    require: leak_survey.all_sources_probed
    review_if: true
    remedy: Survey every source at 2.5 cm while gasoline is moving.

  - ${truck_rules}
