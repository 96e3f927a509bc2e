tank "{name}" has a {diameter} line that stands {height} high:
  - the pipe diameter of tank "{name}" is {diameter}
  - the fill line height of tank "{name}" is {height}
