the incinerator example: [the "passing-incinerator" example]
the processor example: [the "passing-processor" example]
the dome hatch read {reading}: ['the reading of leak check "dome hatch" is {reading}']
the transfer ended at {time}: ["the end of the delivery is 2026-05-12 {time}"]
the transfer began at {time}: ["the start of the delivery is 2026-05-12 {time}"]
the reading of {time} was taken at {other}:
  - the time of reading "2026-05-12 {time}" of vent "tank vent" is 2026-05-12 {other}
the reading of {time} was lost: ['reading "2026-05-12 {time}" of vent "tank vent" is left out']
the {quantity} at {hour}h{minute} read {value}:
  - the {quantity} of reading "2026-05-12 {hour}:{minute}" of vent "tank vent" is {value}
the vent has no readings: ['the readings of vent "tank vent" are not recorded']
the cargo tank delivered {volume}:
  - the gross volume of the delivery is {volume}
  - the volume received of tank "regular" is {volume}
the meter is a small one rated {rating}:
  - the maximum flow rating of meter "VM-1" is {rating}
  - the high test flow of meter "VM-1" is 800 cfh
  - the low test flow of meter "VM-1" is 16 cfh
  - the back pressure at the high flow of meter "VM-1" is 0.5 inH2O
  - the differential gauge's full scale of meter "VM-1" is 2 inH2O
the fuel is accounted for by {method}: ["the method of the auxiliary fuel is {method}"]
the fuel was not measured: [the auxiliary fuel volume of every interval is not recorded]
the exhaust at first held only {concentration} of CO2:
  - the exhaust CO2 of the first interval is {concentration}
  - the exhaust CO of the first interval is 0 ppm
  - the exhaust hydrocarbon concentration of the first interval is 0 ppm
the {set} cylinders hold {gas}:
  - the component of cylinder "{set}-MID" is {gas}
  - the component of cylinder "{set}-HIGH" is {gas}
  - the component of cylinder "{set}-INT" is {gas}
  - the component of cylinder "{set}-SRM" is {gas}
the stack showed only {concentration} of CO2:
  - the exhaust CO2 of every interval is {concentration}
  - the exhaust CO of every interval is 0 ppm
  - the exhaust hydrocarbon concentration of every interval is 0 ppm
the first 4 readings were lost:
  - the reading of 10:00 was lost
  - the reading of 10:00:15 was lost
  - the reading of 10:00:30 was lost
  - the reading of 10:00:45 was lost
the first 5 readings were lost: [the first 4 readings were lost, "the reading of 10:01 was lost"]
two readings in a row were lost after 10:13: ["the reading of 10:18 was lost", "the reading of 10:23 was lost"]
the whole test is moved {shift}: ["the delivery is moved {shift}", 'vent "tank vent" is moved {shift}']
the tester {says} that mixing the detectors was justified:
  - the tester {says} that the agency was given written evidence that mixing FID and NDIR causes no unacceptable bias
the tester {says} that the inlet and exhaust data line up:
  - the tester {says} that inlet and exhaust data are contemporaneous, over intervals shown to be accurate to 10 percent
the tester {says} that the probe stood where the procedure prescribes:
  - the tester {says} that the probe was at the point of greatest velocity, and no added stack altered the emissions
standard conditions with no drift:
  - provisional results are asked for
  - the pressure at the start is 29.92 inHg
  - the pressure at the end is 29.92 inHg
  - the zero response of every check of analyzer "HC-1" is 0 %
  - the high span response of every check of analyzer "HC-1" is 36 %
a second gauge reads to {scale}:
  - pressure gauge "PG-1" is copied as "PG-2"
  - the full scale of pressure gauge "PG-2" is {scale}
  - the pressure gauge of the vent is "PG-1, PG-2"
a second analyzer reads to {range}:
  - analyzer "HC-1" is copied as "HC-2"
  - the range of analyzer "HC-2" is {range}
  - the analyzer of the vent is "HC-1, HC-2"
the span gases have only a supplier's certificate: [the calibration gas cylinders are the file "certified.csv"]
the log begins 16 hours early, with 20 cubic feet of breathing: [the readings are the file "with-the-wait.csv"]
a burn like the second follows from 11:08:
  - interval 2 is copied
  - the start of the last interval is 2026-05-12 11:08
the log reads {m1} at {p1}, {m2} at {p2}, {m3} at {p3}, {m4} at {p4}:
  - the readings are the file "four-minutes.csv"
  - the meter total of reading 1 is {m1} ft3
  - the meter total of reading 2 is {m2} ft3
  - the meter total of reading 3 is {m3} ft3
  - the meter total of reading 4 is {m4} ft3
  - the pressure of reading 1 is {p1} inH2O
  - the pressure of reading 2 is {p2} inH2O
  - the pressure of reading 3 is {p3} inH2O
  - the pressure of reading 4 is {p4} inH2O
a first minute of {volume} cubic feet, and two more, read {c1}, {c2}, {c3} and {c4}:
  - the readings are the file "four-minutes.csv"
  - the meter total of reading 2 is {volume} ft3
  - the hydrocarbon concentration of reading 1 is {c1} %
  - the hydrocarbon concentration of reading 2 is {c2} %
  - the hydrocarbon concentration of reading 3 is {c3} %
  - the hydrocarbon concentration of reading 4 is {c4} %
the vent reads {level} for 2 minutes:
  - only the first 9 readings are kept
  - the hydrocarbon concentration of every reading is {level}
the vent reads {level} for 105 seconds:
  - only the first 8 readings are kept
  - the hydrocarbon concentration of every reading is {level}
ten intervals of a minute: [the intervals are the file "ten-minutes.csv"]
interval {n} shows {hc} of hydrocarbon, {co2} of CO2 and {co} of CO:
  - the exhaust hydrocarbon concentration of interval {n} is {hc}
  - the exhaust CO2 of interval {n} is {co2}
  - the exhaust CO of interval {n} is {co}
the meter counts whole cubic feet: [the readings are the file "whole-feet.csv"]
the meter reads {m2}, {m3}, {m4}, {m5}, {m6}, {m7}, {m8} and {m9} by the minute:
  - the readings are the file "eight-minutes.csv"
  - the meter total of reading 2 is {m2} ft3
  - the meter total of reading 3 is {m3} ft3
  - the meter total of reading 4 is {m4} ft3
  - the meter total of reading 5 is {m5} ft3
  - the meter total of reading 6 is {m6} ft3
  - the meter total of reading 7 is {m7} ft3
  - the meter total of reading 8 is {m8} ft3
  - the meter total of reading 9 is {m9} ft3
the meter shows {m1} at {t1}, {m2} at {t2}, {m3} at {t3} and {m4} at {t4}:
  - the log reads {m1} at 1, {m2} at 1, {m3} at 1, {m4} at 1
  - the time of reading 4 is 2026-05-12 {t4}
  - the time of reading 3 is 2026-05-12 {t3}
  - the time of reading 2 is 2026-05-12 {t2}
  - the time of reading 1 is 2026-05-12 {t1}
at standard conditions the meter shows {m1}, {m2}, {m3} and {m4}:
  - standard conditions with no drift
  - the log reads {m1} at 0, {m2} at 0, {m3} at 0, {m4} at 0
  - the temperature of every reading is 68 °F
four single readings were lost in the transfer:
  - the reading of 10:02 was lost
  - the reading of 10:03 was lost
  - the reading of 10:04 was lost
  - the reading of 10:05 was lost
the readings of 10:18 and 10:33 were lost: ["the reading of 10:18 was lost", "the reading of 10:33 was lost"]
the readings stop at 11:03, with conditions said to be as before:
  - the tester attests that pressure, concentration and flows were back as before when recording stopped
  - the last reading is left out
  - the hydrocarbon concentration of the last reading is 14 %
the incinerator burns no fuel: [the fuel is accounted for by none, the fuel was not measured]
the vent was read every second until {end}:
  - >-
    the readings read meter total 840 ft3, hydrocarbon concentration 30 %, temperature 70 °F, pressure 1 inH2O
    every 1 s from 2026-05-12 10:00:00 to 2026-05-12 {end}
ten intervals of a minute, with 4 % of CO2 alone in the stack:
  - ten intervals of a minute
  - the stack showed only 4 % of CO2
ten intervals of a minute, with much fuel in the first four:
  - ten intervals of a minute, with 4 % of CO2 alone in the stack
  - the auxiliary fuel volume of every interval is 0 scf
  - the auxiliary fuel volume of interval 1 is 1 scf
  - the auxiliary fuel volume of interval 2 is 1 scf
  - the auxiliary fuel volume of interval 3 is 1 scf
  - the auxiliary fuel volume of interval 4 is 1 scf
the incinerator was idle in the first interval:
  - the metered inlet volume of the first interval is 0 ft3
  - the auxiliary fuel volume of the first interval is 0 scf
  - the exhaust at first held only 0.03 % of CO2
no smoke was seen: [there are no visible emissions]
the processor's readings are left out, but not its instruments:
  - the processor example
  - the last vent is left out
  - the control device is none
  - the vapor return line is not recorded
the last of five noisy idle intervals is pasted after them:
  - no smoke was seen
  - the intervals are the file "noisy-idle.csv"
  - the last interval is copied
  - the start of the last interval is 2026-05-12 10:58
