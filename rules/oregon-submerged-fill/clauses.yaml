clauses:
  "(1)": A fill pipe extends into the tank
  "(2)": Lowering the tape
  "(3)": Reading at the end of the pipe
  "(4)": Reading at the tank bottom
  "(5)": Top fill
  "(6)": Bottom fill
  "(7)": Elbows in upright tanks
  "(8)": Elbows in horizontal tanks
  "(9)": {title: Safety, not_checked: Whether the tools were non-sparking and the openings were closed again.}
  "(10)": {title: Judgment and courtesy, no_condition: It is advice on conduct.}
  "(11)": {title: Measuring devices, no_condition: It names a supplier.}
