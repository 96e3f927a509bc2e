# Words that testers' reports and rule packs use for one thing. The first of each line stands for the rest.
same:
  - [start, initial, begin, beginning, began, begun, opening, commenced, from, init]
  - [end, final, finish, finished, stop, stopped, closing, completed, completion, until]
  - [before, pre]
  - [after, post]
  - [last, latest, previous, recent, prior]
  - [highest, maximum, max, top, high, peak, upper]
  - [lowest, minimum, bottom, low, least, lower]
  - [mean, average, avg]
  - [duration, length, period, hold, held]
  - [date, day, dated]
  - [elapsed, minute, minutes]
  - [temperature, temp]
  - [pressure, press]
  - [barometric, baro, atmospheric]
  - [ambient, outdoor, outside, air]
  - [volume, vol, gallons, quantity]
  - [concentration, conc]
  - [hydrocarbon, hc, thc, nmhc, nmoc, voc, toc]
  - [gasoline, fuel, product]
  - [capacity, size]
  - [serial, sn]
  - [number, count, qty, num]
  - [identifier, id]
  - [calibration, calibrated, cal, calib]
  - [assay, assayed, certified, certification]
  - [facility, site, station, plant, gdf]
  - [address, street]
  - [telephone, phone, tel]
  - [city, town]
  - [firm, company, contractor]
  - [owner, carrier]
  - [resolution, readability, graduation, graduations, division, divisions]
  - [scale, range, fs]
  - [accuracy, tolerance]
  - [error, deviation]
  - [delivery, delivered, drop]
  - [dispensing, dispensed, sale, sales]
  - [throughput, thruput]
  - [nitrogen, n2]
  - [exhaust, outlet, stack]
  - [gauge, gage, manometer]
  - [meter, flowmeter]
  - [recorder, datalogger, logger]
  - [kind, type]
  - [compartment, comp, cpt]
  - [truck, tanker, trailer]
  - [outcome, verdict, result, results]
  - [vacuum, vac]
# Phrases, which are replaced before a text is split into words.
phrases:
  s/n: serial
  no.: number
  "#": number
  full scale: scale
  run time: duration
  flow rate: flow
  report number: test identifier
  job number: test identifier
  certificate number: test identifier
  test number: test identifier
  tested by: testing firm
  test date: date
# A label with one word of a pair does not mean a field that has the other.
opposite:
  - [start, end]
  - [before, after]
  - [highest, lowest]
  - [inlet, exhaust]
# Words that carry no meaning of their own.
empty: [a, an, the, of, at, in, on, to, for, by, with, and, or, as, is, are, was, were, be, been, it, its, s, this, that,
  which, per, any, had, has, have, used, value, measured, recorded, observed, actual, total, during, did, does, do, we,
  most]
# A label with one of these denies what a label without it asserts.
denying: ["no", not, nothing, none, never, without]
# A figure under one of these is a limit, not a reading.
bounding: [limit, allowable, allowed, permitted, required, requirement, criterion, criteria, shall, must, spec, exceed,
  passing]
