# Invented data. Top, bottom and side fill, with one pipe at exactly 6 inches.
# expect: verdict accepted
procedure: oregon-submerged-fill
id: invented-fill
tester: Invented Source Testing
facility: {name: Juniper Flat Fuel (invented), address: 1 Invented Road, city: Bend}
inspected: '2026-07-21'
tanks:
- {name: regular, fill: top, depth_to_pipe_end: 139.25 in, depth_to_tank_bottom: 144.5 in}
- {name: premium, fill: top, depth_to_pipe_end: 121.5 in, depth_to_tank_bottom: 127.5 in}
- {name: plant 1, fill: bottom, pipe_diameter: 3 in, pipe_top_height: 11 in}
- name: plant 2
  fill: side
  pipe_diameter: 3 in
  pipe_top_height: 52 in
  elbow: {tank_axis: horizontal, outlet_height: 4.5 in}
