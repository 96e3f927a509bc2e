rules:
  - id: measurements-suit-fill
    origin: cross_check
    sections: ["(5)", "(6)"]
    title: Each tank's measurements suit its way of filling
    found: A tank has measurements of another way of filling
    for_each: tank in tanks if tank.fill != "splash"
    require: >-
      not (given(tank.pipe_top_height) or given(tank.elbow.outlet_height)) if tank.fill == "top"
      else not given(tank.depth_to_pipe_end)
    met: the measurements are those of {tank.fill} fill
    not_met: >-
      the tank is said to have {tank.fill} fill, but has measurements of another kind of fill pipe, which are not judged
    does_not_apply: no tank has a fill pipe
    remedy: Check the way of filling, and list a tank with two fill pipes twice.

  - id: diameter-credible
    origin: cross_check
    sections: ["(6)"]
    title: Each fill line has a credible diameter
    found: A fill line is too wide to be believed
    for_each: tank in tanks if given(tank.pipe_diameter)
    only_if_given: true
    require: tank.pipe_diameter <= 12 in and tank.pipe_diameter <= given_or(tank.pipe_top_height, tank.pipe_diameter)
    met: the fill line is {value1} wide
    not_met:
      - when: not holds2
        say: >-
          the fill line is {tank.pipe_diameter} wide, yet its top is only {tank.pipe_top_height} above the tank bottom
      - the fill line is {value1} wide, and few are over {limit1}
    does_not_apply: no tank gives a pipe diameter
    other_reading:
      says: with a usual diameter, and the larger figure as the height
      set:
        tank.pipe_diameter: min(tank.pipe_diameter, given_or(tank.pipe_top_height, tank.pipe_diameter), 12 in)
        tank.pipe_top_height: max(tank.pipe_diameter, given_or(tank.pipe_top_height, tank.pipe_diameter))
    remedy: Check the diameter's unit, and whether the diameter and the height were exchanged.

  - id: side-line-above-bottom
    origin: cross_check
    sections: ["(6)"]
    title: A side fill line stands above the tank bottom
    found: A side fill line is too low to fit above the tank bottom
    for_each: tank in tanks if tank.fill == "side"
    only_if_given: true
    require: tank.pipe_top_height >= tank.pipe_diameter
    met: the top of the line is {value} above the tank bottom
    not_met: a line {limit} wide cannot enter the side with its top only {value} above the tank bottom
    does_not_apply: no tank is filled from the side
    other_reading: {says: with the height read as feet, set: {tank.pipe_top_height: 12 * tank.pipe_top_height}}
    remedy: Check the height's unit. Feet written as inches would hide a high line.

  - id: depth-credible
    origin: cross_check
    sections: ["(4)"]
    title: Each tape reading suits a storage tank
    found: A tank is too shallow to be believed
    for_each: tank in tanks if given(tank.depth_to_tank_bottom)
    require: tank.depth_to_tank_bottom >= 24 in
    met: the tank bottom is {value} down
    not_met: the tank bottom is only {value} down, and few tanks are under {limit} deep
    does_not_apply: no tank gives a tape reading at its bottom
    remedy: Check the unit of both tape readings. Feet written as inches would hide a short pipe.
