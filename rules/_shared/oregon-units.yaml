about: Which of the two figures of an Oregon limit on pressure holds for a reading. It is a part of `define`.
body:
  # A column of water in millimeters is held to the figure in inches.
  in_pascals:
    takes: [figure]
    is: metric(figure) and not written_in(figure, "mmH2O") and not written_in(figure, "cmH2O")
