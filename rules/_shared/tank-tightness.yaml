about: A limit on a Method 27 compartment's mean change in pressure or in vacuum.
takes:
  id: the rule's id.
  side: pressure or vacuum.
  sections: the method's step that compares the change.
  source: the regulation.
  limit: the change that is allowed, for the row `tank`.
  interpretations: those that it rests on.
defaults: {interpretations: [two-units]}
body:
  id: ${id}
  kind: standard
  sections: ${sections}
  source: ${source}
  title: The tank held its ${side}, by ${source}
  found: The tank lost too much ${side}
  for_each: tank in compartments
  require: tank.${side}_change <= (${limit})
  met: the ${side} changed by {value} on average, and {limit} is allowed
  not_met: the ${side} changed by {value} on average, but only {limit} is allowed
  interpretations: ${interpretations}
  remedy: Repair the leaks, and repeat the ${side} test.
