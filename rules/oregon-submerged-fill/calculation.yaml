define:
  first_day: {label: day of the inspection, is: inspected}
  last_day: {label: day of the inspection, is: inspected}
  gap:
    for_each: tank in tanks
    label: gap under the fill pipe
    sections: ["(2)", "(3)", "(4)"]
    is: tank.depth_to_tank_bottom - tank.depth_to_pipe_end
  two_diameters: {for_each: tank in tanks, label: doubled pipe diameter, is: 2 * tank.pipe_diameter}
  guideline_height: {label: height in item (6), is: 18 in}
  defined_height: {label: height in the definition, is: 28 in}
  low_enough:
    takes: [height, tank]
    is: height < guideline_height or height < tank.two_diameters
  within_definition:
    takes: [height, tank]
    is: height <= defined_height or height <= tank.two_diameters
