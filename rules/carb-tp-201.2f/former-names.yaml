# Definitions by the names that an agency's file or another pack's link may still use.
former_names:
  by_date: date_only
  carried_on: final_if_continued
  disorders: order_faults
  has_a_curve: fell_to_the_end
  largest_size: largest_magnitude
  least_size: least_magnitude
  settling: settling_fall
  split: divided_at_change
  stand_ins: replacements
