about: Oregon's methods accept only a test done as written.
takes:
  sections: the sections on deviations.
body:
  fields:
    no_deviations:
      type: yes_no
      label: nothing departed from the method without DEQ's written permission beforehand
      sections: ${sections}
  rules:
    - id: no-deviations
      kind: validity
      sections: ${sections}
      title: The method was strictly followed
      found: The test departed from the method without permission
      require: no_deviations
      not_met: the tester states that the test departed from the method without DEQ's written permission beforehand
      waivable: false
      remedy: Follow the method and test again. If DEQ approved the deviation beforehand, list that approval.
