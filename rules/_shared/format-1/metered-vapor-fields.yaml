about: The readings at one test point of TP-201.2.
body:
  volume: {unit: ft3, label: metered volume}
  temperature: {unit: degF, label: meter temperature}
  pressure: {unit: inH2O, label: meter pressure}
  hc: {type: concentration, label: hydrocarbon concentration}
