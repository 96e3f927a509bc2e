about: >-
  Definitions that hold two records against each other: their `facility` groups, and their rates of dispensing. What
  only one of them gives is no conflict.
body:
  at_one_address:
    takes: [one, other]
    is: given(one.address) and given(other.address) and same_address(one.address, other.address)
  other_name:
    takes: [one, other]
    is: given(one.name) and given(other.name) and not same_name(one.name, other.name) and not at_one_address(one, other)
  other_city:
    takes: [one, other]
    is: given(one.city) and given(other.city) and not same_name(one.city, other.city)
  other_site:
    takes: [one, other]
    is: >-
      other_name(one, other) or other_city(one, other)
      or given(one.address) and given(other.address) and not at_one_address(one, other)
  # Sales vary with the hour and the day, so periods of different lengths need agree only roughly.
  rates_agree:
    takes: [one, one_time, other, other_time]
    is: max(one, other) <= min(one, other) * (1.1 if abs(one_time - other_time) <= one_time / 20 else 3)
