format: 2
procedure: carb-certification
short: Pre-certification review
title: A system's tests, taken together
agency: California Air Resources Board
edition: Drawn from TP-201.1A, TP-201.2, TP-201.2F and TP-201.2H
status: These checks come before an application, and are no CARB procedure
called: set of tests
closing_list: What the applicant must still supply or repeat
notices:
  - >-
    This is not a certification. Nothing that only the certification procedure, CP-201, requires is covered: the
    application, the engineering evaluation, any further tests, and its other limits.
  - >-
    Also not covered are sections 1 to 11 of TP-201.2, Phase I tests by TP-201.1, challenge and failure mode testing,
    and all of the operational test but its length and the dates of its monthly decay tests. The tests' dates and sites
    are compared. That they are of one system, and that none is left out, is taken on the applicant's word.
time_zone: America/Los_Angeles

particulars: {System: system.name}
retired_rules: {first-monthly-test: monthly-tests}

interpretations:
  include: general-readings
  required-tests:
    text: >-
      A Phase I system needs a TP-201.1A test, and a Phase II system a TP-201.2 test. A Phase II system that holds
      positive tank pressure needs a TP-201.2F test too, and any system with a combustion processor a TP-201.2H test.
      This follows from what each procedure says it applies to.
  no-limit:
    text: >-
      A valid TP-201.1A or TP-201.2H test whose record gives no limit goes to a reviewer, as none is built in. A
      TP-201.2F result is judged within the total of TP-201.2.
  stated-fugitives:
    text: >-
      A fugitive factor that TP-201.2 only states is compared with the TP-201.2F test made around it. A higher figure
      is accepted, as it counts against the system. One that is lower by more than its rounding goes to a reviewer,
      and zero is a violation.
  schedule:
    text: >-
      The 180 days count the first day and the last. A decay test that lies partly outside its window around
      TP-201.2 goes to a reviewer.
  monthly:
    text: >-
      "At least monthly" means a decay test in each whole calendar month of the operational test. Over 45 days without
      one goes to a reviewer.
  histories:
    text: >-
      Equipment is matched by kind and serial number. A later recalibration or recharge is no conflict. Use after it
      was taken out of service is one, and so are periods of service that overlap. A test that cites an older
      calibration than another record shows for that day goes to a reviewer.
