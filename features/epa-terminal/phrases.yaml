the record names only "{set}":
  - the built-in sets of limits are {set}
the rack is under "{set}" with a {kind} processor:
  - the built-in sets of limits are {set}
  - the type of the vapor processor is {kind}
  - the methane calibration gas is 500 ppm
  - the tester attests that the combustor is monitored as a flare is, and not by its temperature
the exhaust held {level} throughout:
  - the concentration of every interval is {level}
the table reads {level} and {volume} from {first} to {last}:
  - the intervals read concentration {level}, standard volume {volume}
    every 5 min from 2026-06-09 {first} to 2026-06-09 {last}
the table also reads {level} and {volume} from {first} to {last}:
  - the intervals also read concentration {level}, standard volume {volume}
    every 5 min from 2026-06-09 {first} to 2026-06-09 {last}
the raw log stands in place of the table:
  - the intervals are not recorded
  - the exhaust log is the file "round-log.csv"
  - the system response time is 60 s
the log reads {level} every {step} from {first} to {last}:
  - the exhaust log reads concentration {level} every {step} from 2026-06-09 {first} to 2026-06-09 {last}
the log also reads {level} every {step} from {first} to {last}:
  - the exhaust log also reads concentration {level} every {step} from 2026-06-09 {first} to 2026-06-09 {last}
only a log of the concentration is given, under subpart XXa:
  - the rack is under "subpart-xxa" with a recovery processor
  - the intervals are not recorded
  - the system response time is 0 s
the test was on {day}:
  - the start of period "first" is {day} 06:00
  - the end of period "first" is {day} 12:00
  - the intervals read concentration 5000 ppm, standard volume 5 scm every 5 min from {day} 06:00 to {day} 11:55
  - the time of the calibration is {day} 05:30
  - the drift checks read zero response 0 ppm, mid-level response 50000 ppm every 1 h from {day} 07:00 to {day} 12:00
  - the date of the leak survey is {day}
  - the date of the precision test is {day}
  - the date of notice is 2024-01-01
a second period began {hours} after the first:
  - period "first" is copied as "second"
  - period "second" is moved {hours} later
loading "{name}" took {gasoline} from {first} to {last}:
  - the gasoline taken of loading "{name}" is {gasoline}
  - the start of loading "{name}" is 2026-06-09 {first}
  - the end of loading "{name}" is 2026-06-09 {last}
the meter counted {volume} in each interval, at {temperature} and {pressure}:
  - the standard volume of every interval is not recorded
  - the metered volume of every interval is {volume}
  - the meter temperature of every interval is {temperature}
  - the meter pressure of every interval is {pressure}
the next day's exhaust held {level}:
  - the intervals also read concentration {level}, standard volume 5 scm
    every 5 min from 2026-06-10 06:00 to 2026-06-10 11:55
the logged meter stood still from {first} to {last}:
  - the exhaust log reads concentration 5000 ppm, meter dial 7 m3, meter temperature 20 degC, meter pressure 0 Pa
    every 1 min from 2026-06-09 {first} to 2026-06-09 {last}
the table has a row for each minute from {first} to {last}:
  - the intervals read concentration 5000 ppm, standard volume 5 scm
    every 1 min from 2026-06-09 {first} to 2026-06-09 {last}
