format: 2
procedure: carb-tp-201.2h
short: TP-201.2H
title: Hazardous Air Pollutants from Vapor Recovery Processors
agency: California Air Resources Board
edition: Undated text
status: The text reviewed has no title page, so its date and standing are not confirmed
notices:
  - TP-201.2H itself sets no limit on any compound.
time_zone: America/Los_Angeles
approvals_clause: "14"

particulars:
  Processor: processor

interpretations:
  include: general-readings
  equation-12.3:
    sections: ["12.3"]
    text: >-
      The text reviewed lacks the equation of 12.3. It is rebuilt from its listed terms and the carbon balance of
      TP-201.1A 11.5.4.3. Measured ambient CO2, where given, replaces the estimate of 300 ppm.
  nox-at-five:
    sections: ["7.4", "7.5"]
    text: >-
      NOx of exactly 5 ppm is neither under 5 (7.4) nor above it (7.5), and goes to a reviewer. A non-detect of "<5 ppm"
      is under 5. A statement that NOx or pH was not measured precludes butadiene from a grab sample; a figure that is
      left out is asked for.
  holding-time:
    sections: ["2.2", "9"]
    text: A sample's age is counted from the moment when its collection began.
  mean-of-samples:
    sections: ["12.5"]
    text: >-
      A rate is calculated for each valid stack sample, and the result is their plain mean. A non-detect enters at
      its detection limit, which makes the result an upper bound. The molecular weights are 78.11 (benzene),
      54.09 (butadiene), 30.03 (formaldehyde) and 44.05 (acetaldehyde).
  background:
    sections: ["8.11"]
    text: The ambient background is shown and is not subtracted.
  ambient-samples:
    sections: ["8.11"]
    text: >-
      An ambient sample is held to the same conditions of handling and deliveries as a stack sample. The procedure
      gives no figure for taking it immediately. If none comes within an hour after a stack sample, a reviewer decides.
  yearly:
    sections: ["12.5"]
    text: >-
      The procedure ends at pounds a minute. Pounds a year are that rate times the yearly burning time that the record
      states.
