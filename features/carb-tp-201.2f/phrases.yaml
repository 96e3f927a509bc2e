the ambient temperature went from {start} to {end}:
  - the ambient temperature at the start of decay test "before" is {start}
  - the ambient temperature at the end of decay test "before" is {end}
the pressure in decay test "{name}" ended at {pressure}:
  - the final pressure of decay test "{name}" is {pressure}
  - the pressure of the last pressure reading of decay test "{name}" is {pressure}
the pressure in decay test "{name}" held at {pressure}:
  - the final pressure of decay test "{name}" is {pressure}
  - the pressure of every pressure reading of decay test "{name}" is {pressure}
the tanks of the first decay test have {ullage} of ullage:
  - tank "premium" of every decay test is left out
  - the gasoline volume of tank "regular" of decay test "before" is 0 gal
  - the capacity of tank "regular" of decay test "before" is {ullage}
an approved four-minute decay test read {first}, {second}, {third} and {fourth}:
  - an approval of "decay-duration" is dated 2026-04-01
  - the duration of decay test "before" is 4 min
  - only the first 4 pressure readings of decay test "before" are kept
  - the pressure of pressure reading 1 of decay test "before" is {first} inH2O
  - the pressure of pressure reading 2 of decay test "before" is {second} inH2O
  - the pressure of pressure reading 3 of decay test "before" is {third} inH2O
  - the pressure in decay test "before" ended at {fourth} inH2O
decay test "{name}" was voided by the weather and repeated {shift}:
  - decay test "{name}" is copied as "repeat"
  - decay test "repeat" is moved {shift}
  - the ambient temperature at the end of decay test "{name}" is 90 °F
decay test "{name}" is dated {date} with no time of day:
  - the start of decay test "{name}" is {date}
  - the wait after dispensing of decay test "{name}" is 90 min
  - the wait after a delivery of decay test "{name}" is 12 h
  - the tester attests that it was made in its window and clear of monitoring and sampling for decay test "{name}"
the pressure log follows the worked example:
  - the tabulated pressures are not recorded
  - the pressure log reads 1.5 inH2O every 30 min from 2026-04-07 12:00 to 2026-04-07 16:00
  - the pressure log also reads 2.0 inH2O every 30 min from 2026-04-07 16:30 to 2026-04-07 23:30
  - the pressure log also reads 3.0 inH2O every 30 min from 2026-04-08 00:00 to 2026-04-08 04:30
  - the pressure log also reads -0.5 inH2O every 30 min from 2026-04-08 05:00 to 2026-04-08 12:00
the log lacks the readings of the two hours after 18:00:
  - the tabulated pressures are not recorded
  - the pressure log reads 1.5 inH2O every 30 min from 2026-04-07 12:00 to 2026-04-07 16:00
  - the pressure log also reads 2.0 inH2O every 30 min from 2026-04-07 16:30 to 2026-04-07 18:00
  - the pressure log also reads 2.0 inH2O every 30 min from 2026-04-07 20:00 to 2026-04-07 23:30
  - the pressure log also reads 3.0 inH2O every 30 min from 2026-04-08 00:00 to 2026-04-08 04:30
  - the pressure log also reads -0.5 inH2O every 30 min from 2026-04-08 05:00 to 2026-04-08 12:00
monitoring ended at {end} on its first day:
  - the end of the monitoring period is 2026-04-07 {end}
a steady {pressure} was logged every {interval} until {end}:
  - the tabulated pressures are not recorded
  - monitoring ended at {end} on its first day
  - the pressure log reads {pressure} every {interval} from 2026-04-07 12:00 to 2026-04-07 {end}
a log of one reading every {interval} stood at {level} from {start} until 11:50, and then at {next}:
  - the tabulated pressures are not recorded
  - the start of the monitoring period is 2026-04-08 {start}
  - the pressure log reads {level} inH2O every {interval} from 2026-04-08 {start} to 2026-04-08 11:49
  - the pressure log also reads {next} inH2O every {interval} from 2026-04-08 11:50 to 2026-04-08 12:00
the log stepped from {early} to {late} at midnight:
  - the tabulated pressures are not recorded
  - the pressure log reads {early} inH2O every 30 min from 2026-04-07 12:00 to 2026-04-07 23:30
  - the pressure log also reads {late} inH2O every 30 min from 2026-04-08 00:00 to 2026-04-08 12:00
the two tanks are not manifolded and were tested one by one:
  - the tester denies that the tanks' vapor spaces are manifolded
  - the time taken to reach 2.00 inH2O of every decay test is 1.8 min
  - decay test "before" is copied as "premium before"
  - decay test "after" is copied as "premium after"
  - tank "premium" of decay test "before" is left out
  - tank "premium" of decay test "after" is left out
  - tank "regular" of decay test "premium before" is left out
  - tank "regular" of decay test "premium after" is left out
the default concentration was assumed:
  - the hydrocarbon measurement is not recorded
  - the method of the hydrocarbon measurement is default
  - the calibration gas is propane
a log stepped from {first} to {entry} at {time}, stayed at {level} until 11:49 and then read {next}:
  - the tabulated pressures are not recorded
  - the start of the monitoring period is 2026-04-08 09:48
  - the pressure log reads {first} inH2O every 1 min from 2026-04-08 09:48 to 2026-04-08 09:48
  - the pressure log also reads {entry} inH2O every 1 min from 2026-04-08 {time} to 2026-04-08 09:54
  - the pressure log also reads {level} inH2O every 1 min from 2026-04-08 09:55 to 2026-04-08 11:49
  - the pressure log also reads {next} inH2O every 1 min from 2026-04-08 11:50 to 2026-04-08 12:00
