a fourth sample is taken:
  - sample "run 3" is copied as "run 4"
  - sample "run 4" is moved 90 min later
  - the burn number of sample "run 4" is 4
  - the metered inlet volume of sample "run 4" is 17.3 ft3
  - the benzene concentration of sample "run 4" is 300 ppb
a delivery runs from {start} to {end}:
  - the later deliveries are the file "one-delivery.csv"
  - the start of the first delivery is 2026-05-05 {start}
  - the end of the first delivery is 2026-05-05 {end}
the three samples had the same burn:
  - the run time of every sample is 5 min
  - the metered inlet volume of every sample is 20 ft3
  - the inlet temperature of every sample is 70 degF
  - the inlet pressure of every sample is 2 inH2O
  - the inlet hydrocarbon concentration of every sample is 40 %
  - the exhaust hydrocarbon concentration of every sample is 60 ppm
  - the exhaust CO2 of every sample is 5 %
  - the exhaust CO of every sample is 45 ppm
run 2 repeats the burn of run 1:
  - the metered inlet volume of sample "run 2" is 21.0 ft3
  - the inlet hydrocarbon concentration of sample "run 2" is 41 %
  - the exhaust hydrocarbon concentration of sample "run 2" is 60 ppm
  - the exhaust CO2 of sample "run 2" is 5.1 %
  - the exhaust CO of sample "run 2" is 45 ppm
run 2 repeats the analyses of run 1:
  - the benzene concentration of sample "run 2" is 310 ppb
  - the butadiene concentration of sample "run 2" is 22 ppb
  - the formaldehyde concentration of sample "run 2" is 840 ppb
  - the acetaldehyde concentration of sample "run 2" is 260 ppb
the tester {says} that sampling followed the steps of section 8:
  - the tester {says} that samples were drawn only during burns, with the monitors running, by the steps of section 8
