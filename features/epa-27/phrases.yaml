both {side} runs went from {start} to {end}:
  - the initial {side} of every {side} run is {start}
  - the final {side} of every {side} run is {end}
'{side} run {number} went from {start} to {end}':
  - the initial {side} of {side} run {number} is {start}
  - the final {side} of {side} run {number} is {end}
the record names only "{set}":
  - the built-in sets of limits are {set}
a third {side} run went from {start} to {end}:
  - '{side} run 2 is copied'
  - '{side} run 3 went from {start} to {end}'
