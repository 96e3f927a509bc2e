fields:
  inspected: {type: date, label: date of the inspection, help: Optional.}
  tanks:
    type: list
    item: tank
    sections: ["(1)"]
    fields:
      name: {type: text}
      fill:
        choices: [top, bottom, side, splash]
        label: way of filling
        help: Write top for a pipe that extends down into the tank, and splash where there is none.
        sections: ["(1)"]
      depth_to_pipe_end:
        {unit: in, label: tape reading at the end of the pipe, help: For top fill., sections: ["(3)"]}
      depth_to_tank_bottom:
        {unit: in, label: tape reading at the tank bottom, positive: true, help: For top fill., sections: ["(4)"]}
      pipe_diameter: {unit: in, positive: true, help: For bottom or side fill., sections: ["(6)"]}
      pipe_top_height:
        unit: in
        label: fill line height
        help: From the tank bottom to the top of the line, for bottom or side fill.
        sections: ["(6)"]
      elbow:
        help: Only where a bottom or side fill line turns down inside the tank.
        sections: ["(7)", "(8)"]
        fields:
          tank_axis: {choices: [upright, horizontal], label: tank's axis}
          outlet_height: {unit: in, help: "Of the outlet's highest point, above the tank bottom."}
