# These follow the fields of fields.yaml in a blank form.
fields:
  # Optional here, as section 12 sets no condition on calibration.
  include: equipment-lists
  vent_periods:
    fields: {include: test-point-fields}
