about: What TP-201.2H asks of every sample, from the stack or from ambient air.
body:
  name: {type: text}
  start: {type: time, label: start of collection, sections: ["8.7"]}
  duration: {unit: min, positive: true, label: run time, help: The time with the valve open., sections: ["12.4"]}
  end:
    {type: time, label: end of collection, help: Only if the valve was closed part of the time., sections: ["8.7.1"]}
  analyzed:
    {type: time, label: time of analysis, help: "Of the container or the DNPH, whichever was later.", sections: ["9"]}
  container: {choices: [bag, canister], sections: ["5.2.1"]}
  fill: {type: percent, positive: true, label: bag fill, sections: ["3.8"]}
  shipped_by_air: {type: yes_no, label: the bag traveled by air, sections: ["3.8"]}
  no_condensate: {type: yes_no, label: no water condensed in the line or the container, sections: ["3.6"]}
  kept_dark: {type: yes_no, label: the sample was kept from light, sections: ["3.7"]}
  butadiene_sampling: {choices: [grab, direct], sections: ["7.4", "7.5"]}
  benzene: {type: concentration, unit: ppb, non_detect: true, label: benzene concentration, sections: ["10.1"]}
  butadiene: {type: concentration, unit: ppb, non_detect: true, label: butadiene concentration, sections: ["10.2"]}
  formaldehyde:
    {type: concentration, unit: ppb, non_detect: true, label: formaldehyde concentration, sections: ["10.3"]}
  acetaldehyde:
    {type: concentration, unit: ppb, non_detect: true, label: acetaldehyde concentration, sections: ["10.3"]}
