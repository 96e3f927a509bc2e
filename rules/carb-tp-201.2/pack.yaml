format: 2
procedure: carb-tp-201.2
short: TP-201.2
title: Efficiency and Emission Factor for Phase II Systems
agency: California Air Resources Board
edition: Section 12 as amended October 8, 2003
status: CARB has since issued a 2012 edition, which this review does not follow
notices:
  - >-
    Sections 1 to 11 of TP-201.2 are not checked. This review covers the calculation of section 12 and the limits. It
    says nothing of the equipment, the calibrations, the vehicle matrix or how the test was run.
time_zone: America/Los_Angeles

standards:
  - {set: carb-phase-two, default: true, with: {factor_sections: ["12.6"], efficiency_sections: ["12.7"]}}

retired_rules: {fugitives-undated: fugitives-of-this-test}

interpretations:
  include: general-readings
  equation-12.1.1:
    sections: ["12.1.1"]
    text: The published Equation 12.1.1 lacks a plus sign. The pressure is read as Pbar + P / 13.6.
  calibration-gas:
    sections: ["12.1.2"]
    text: The molecular weight of propane is the printed 44. That of butane is rounded in the same way, to 58.
  group-factor:
    sections: ["12.1"]
    text: >-
      The factor of a group of vehicles is its total mass over its total gallons. The plain mean of its episodes is
      shown beside it and enters no other result.
  carbon-balance:
    sections: ["12.4.2"]
    text: >-
      The carbon balance of EPA Method 2B is taken in the form of TP-201.2H 12.3, with no auxiliary fuel. Ambient CO2
      is 300 ppm unless the record gives a measured value.
  fugitives:
    sections: ["12.5"]
    text: >-
      A linked TP-201.2F record is reviewed in full, and its unrounded factor is used in preference to a stated one.
      A factor that is only stated is taken on the tester's word.
  vent-periods:
    sections: ["12.3"]
    text: >-
      Each vent period has its own factor. The vent's factor is the mass of all periods over their total throughput.
  equation-12-7:
    sections: ["12.7"]
    text: Equation 12-7 is read as 100 × (1 − emitted / (emitted + returned)).
