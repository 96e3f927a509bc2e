rules:
  - id: tanks-inspected
    kind: validity
    sections: ["(1)"]
    title: At least one tank was inspected
    found: No tank was inspected
    require: count(tanks) >= 1
    met: the inspection covers {tanks}
    not_met: the record lists no tank
    impossible: true
    remedy: List every gasoline storage tank at the site.

  - id: no-splash-fill
    kind: standard
    sections: ["(1)"]
    title: No tank is splash filled
    found: A tank is splash filled
    for_each: tank in tanks
    require: tank.fill != "splash"
    met: the tank has {tank.fill} fill
    not_met: the tank is splash filled, which is forbidden
    remedy: Fit a submerged fill pipe.

  - id: pipe-inside-tank
    kind: validity
    sections: ["(3)", "(4)"]
    title: The fill pipe ends no lower than the tank bottom
    found: The fill pipe would end below the tank bottom
    for_each: tank in tanks if tank.fill == "top"
    require: tank.depth_to_pipe_end <= tank.depth_to_tank_bottom
    met: the tape read {value} at the end of the pipe, and {tank.depth_to_tank_bottom} at the tank bottom
    not_met: >-
      the tape is said to have read {value} at the end of the pipe, but only {tank.depth_to_tank_bottom} at the tank
      bottom
    does_not_apply: no tank is filled from the top
    impossible: true
    remedy: Check whether the two tape readings were swapped, or measure again.

  - id: top-fill
    kind: standard
    sections: ["(5)"]
    title: The fill pipe ends within 6 inches of the tank bottom
    found: The fill pipe ends too far above the tank bottom
    for_each: tank in tanks if tank.fill == "top"
    when: tank.gap >= 0 in
    require: tank.gap <= 6 in
    met: &gap the fill pipe ends {value} above the tank bottom, and at most {limit} is allowed
    not_met: *gap
    does_not_apply: this is for a top fill pipe that ends above the tank bottom
    remedy: Lengthen the fill pipe.

  - id: bottom-fill
    kind: standard
    sections: ["(6)"]
    title: The fill line's top is under 18 inches or two diameters
    found: The fill line stands too high
    for_each: tank in tanks if tank.fill in ["bottom", "side"] and not given(tank.elbow)
    require: low_enough(tank.pipe_top_height, tank)
    review_if: within_definition(tank.pipe_top_height, tank)
    met:
      - when: tank.pipe_top_height < guideline_height
        say: >-
          the top of the fill line is {tank.pipe_top_height} above the tank bottom, which is under {guideline_height}
      - >-
        the top of the fill line is {tank.pipe_top_height} above the tank bottom, which is under twice its diameter of
        {tank.pipe_diameter}
    not_met: >-
      the top of the fill line is {tank.pipe_top_height} above the tank bottom. It must be under {guideline_height}, or
      under twice its diameter of {tank.pipe_diameter}
    to_review: >-
      the top of the fill line is {tank.pipe_top_height} above the tank bottom. That misses the guideline's
      {guideline_height} or two diameters, but meets the definition that it quotes, of {defined_height} or two
      diameters. A reviewer must decide this
    does_not_apply: no tank has a bottom or side fill line without an elbow
    interpretations: [side-fill-height]
    remedy: Lower the fill line, or fit an elbow that turns down.

  - id: elbow-turns-down
    kind: validity
    sections: ["(7)", "(8)"]
    title: An elbow's outlet is no higher than its fill line
    found: An elbow's outlet is higher than its fill line
    for_each: tank in tanks if given(tank.elbow.outlet_height) and given(tank.pipe_top_height)
    require: tank.elbow.outlet_height <= tank.pipe_top_height
    met: the elbow turns down from {tank.pipe_top_height} to {value} above the tank bottom
    not_met: >-
      the elbow's outlet is given as {value} above the tank bottom, but its fill line as only {tank.pipe_top_height}
    does_not_apply: no tank gives the heights of both an elbow and its fill line
    impossible: true
    remedy: Check whether the two heights were swapped, or measure again.

  - id: elbow-upright-tank
    kind: standard
    sections: ["(7)"]
    title: An elbow in an upright tank ends low enough
    found: An elbow in an upright tank ends too high
    for_each: tank in tanks if tank.fill in ["bottom", "side"] and given(tank.elbow)
    when: tank.elbow.tank_axis == "upright"
    require: low_enough(tank.elbow.outlet_height, tank) or low_enough(tank.pipe_top_height, tank)
    review_if: within_definition(tank.elbow.outlet_height, tank)
    met: >-
      the elbow's outlet is {tank.elbow.outlet_height} above the tank bottom, which is under {guideline_height} or two
      pipe diameters
    not_met: >-
      the elbow's outlet is {tank.elbow.outlet_height} above the tank bottom. It must be under {guideline_height}, or
      under twice the pipe's diameter of {tank.pipe_diameter}
    to_review: >-
      the elbow's outlet is {tank.elbow.outlet_height} above the tank bottom. That misses the guideline's
      {guideline_height} or two diameters, but meets the definition that it quotes, of {defined_height} or two
      diameters. A reviewer must decide this
    does_not_apply: this is for an elbow in an upright tank
    interpretations: [elbows, side-fill-height]
    remedy: Extend the elbow toward the tank bottom.

  - id: elbow-horizontal-tank
    kind: standard
    sections: ["(8)"]
    title: An elbow in a horizontal tank ends low enough
    found: An elbow in a horizontal tank ends too high
    for_each: tank in tanks if tank.fill in ["bottom", "side"] and given(tank.elbow)
    when: tank.elbow.tank_axis == "horizontal"
    require: tank.elbow.outlet_height <= 6 in or low_enough(tank.pipe_top_height, tank)
    review_if: within_definition(tank.pipe_top_height, tank)
    met:
      - {when: holds, say: "the elbow's outlet is {value} above the tank bottom, and at most {limit} is allowed"}
      - the fill line itself is low enough, at {tank.pipe_top_height} above the tank bottom
    not_met: the elbow's outlet is {value} above the tank bottom, and at most {limit} is allowed
    to_review: >-
      the elbow's outlet is {value} above the tank bottom, and at most {limit} is allowed. But the fill line, at
      {tank.pipe_top_height}, meets the definition that the guideline quotes. A reviewer must decide this
    does_not_apply: this is for an elbow in a horizontal tank
    interpretations: [elbows, side-fill-height]
    remedy: Extend the elbow toward the tank bottom.
