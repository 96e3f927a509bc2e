title: "Oregon terminals above 20,000 gal a day: at most 80 mg/L (OAR 340-232-0090(1))"
takes:
  sections: the procedure's sections that give the emission factor.
  when: when the gasoline went into delivery tanks.
  second_figure: the factor from measured exhaust flow.
  second_figure_when: when the test gives it.

fields:
  daily_throughput:
    unit: gal/day
    label: terminal's daily throughput
    help: The thirty-day rolling average. Only for the set of limits oregon-terminals.
    positive: true

rules:
  - include: loading-limit
    with:
      id: oregon-terminals
      title: Emissions are within Oregon's limit for terminals
      source: OAR 340-232-0090(1)
      when: ${when} and daily_throughput > (76000 L/day if metric(daily_throughput) else 20000 gal/day)
      does_not_apply: >-
        the limit is for loading delivery tanks, at a terminal whose daily throughput is over the threshold
      limit: 80 mg/L
      sections: ${sections}
      second_figure: ${second_figure}
      second_figure_when: ${second_figure_when}
