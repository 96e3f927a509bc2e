about: The readings at one test point of TP-201.2. The volume is stated, or follows from the meter's readings.
body:
  volume: {unit: ft3, label: metered volume}
  meter_start: {unit: ft3, label: meter reading at the start, help: The two readings may stand in place of the volume.}
  meter_end: {unit: ft3, label: meter reading at the end}
  rolls_over_at:
    {unit: ft3, positive: true, label: reading at which the meter returns to zero, help: Only if it did so.}
  temperature: {unit: degF, label: meter temperature}
  pressure: {unit: inH2O, label: meter pressure}
  hc: {type: concentration, label: hydrocarbon concentration}
