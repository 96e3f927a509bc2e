format: 2
procedure: oregon-submerged-fill
short: Oregon Appendix I
title: Submerged Fill Inspection Guideline
agency: Oregon Department of Environmental Quality
edition: May 1, 1981
status: It shows tracked changes, and DEQ's adoption of it is not confirmed
time_zone: America/Los_Angeles

particulars:
  Tanks: "[tank.name for tank in tanks]"

interpretations:
  include: general-readings
  side-fill-height:
    sections: ["(6)", "(7)"]
    text: >-
      Item (6) wants the top of the fill line under 18 in or under twice its diameter. The definition that the
      guideline quotes allows 28 in or twice the diameter for a tank loaded from the side. A height that meets only
      the definition, 18 in and 28 in included, goes to a reviewer. Bottom fill and side fill are judged alike.
  elbows:
    sections: ["(7)", "(8)"]
    text: >-
      The cylindrical tank of item (7) is taken to stand upright, as item (8) covers horizontal ones. Both items are
      judged at the highest point of the elbow's outlet. A fill line that meets item (6) needs no more.
