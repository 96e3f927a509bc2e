# Every numbered clause but the bare headings. One with a title alone is accounted for by what cites it.
clauses:
  "1": Experienced staff
  "1.1": Purpose
  "1.2": Applicability
  "2": {title: Principle, no_condition: It introduces the two clauses below.}
  "2.1": Flow by carbon balance
  "2.2": Concentrations, holding time and direct sampling
  "3.1": NOx lowers butadiene
  "3.2": {title: Compounds that elute together, no_condition: It describes an interference and requires nothing.}
  "3.3": Sampling too near the flame
  "3.4": {title: Particulate matter, no_condition: It describes a bias and requires nothing.}
  "3.5": Acid gas lowers butadiene
  "3.6": Condensed water
  "3.7": Light
  "3.8": Bag fill
  "4.1":
    title: Range and sensitivity
    not_checked: The sensitivity of direct analysis, and the ranges that TP-201.2 and Method 100 set for other readings.
  "4.2": {title: Precision, no_condition: It requires nothing.}
  "5": Equipment
  "5.1.1": Volume meter and supporting equipment
  "5.1.2": Hydrocarbon analyzers
  "5.1.3": CO analyzer
  "5.1.4": CO2 analyzer
  "5.1.5": NOx analyzer
  "5.2.1":
    title: Bags and canisters
    not_checked: The blanks, spikes and collocated samples that Methods 422, 1002 and 1003 require.
  "5.2.2": Sample probe
  "5.2.3": Sample line
  "5.2.4": Vacuum pump
  "5.2.5": Bag sampler
  "5.2.6": pH indicator
  "5.2.7": Portable chromatograph
  "5.3": Carbonyl sampling equipment
  "6": {title: Calibrations, not_checked: The intervals and tolerances of the methods that it refers to.}
  "7.1": Sampling locations and stack temperature
  "7.2": Leak check of the flow equipment
  "7.3": Leak check of the NOx analyzer
  "7.4": Purging, leak check, and when a grab sample serves for butadiene
  "7.5": When butadiene must be sampled directly
  "7.6": Carbonyl sampling system
  "7.7": Deliveries
  "8": Sampling procedure
  "8.1": Observed burns
  "8.2": Running the flow monitors
  "8.3": Running the NOx analyzer
  "8.4": Traversing the stack
  "8.5": Inspecting the containers
  "8.6": Initial readings
  "8.7": Collecting a sample
  "8.7.1": A burn that stops early
  "8.7.2": Closing the container
  "8.7.3": Label and chain of custody
  "8.8": Collecting carbonyls
  "8.9": Final readings
  "8.10": One sample of each kind per burn
  "8.11": Ambient samples
  "8.11.1": Upwind location
  "8.11.2": Probe height
  "8.11.3": Purging with ambient air
  "8.11.4": Connecting the ambient sampler
  "8.11.5": Opening the valve
  "8.11.6": Closing the valve
  "8.11.7": Purging again with stack gas
  "9": After sampling
  "10": {title: Analytical procedures, not_checked: The details of the methods that it refers to.}
  "10.1": Benzene analysis
  "10.2": {title: Butadiene analysis, no_condition: It heads the two clauses below.}
  "10.2.1": Direct analysis of butadiene
  "10.2.2": Butadiene in grab samples
  "10.3": Carbonyl analysis
  "11": {title: Quality assurance, not_checked: The details of the methods that it refers to.}
  "11.1": Quality of the flow determination
  "11.2": Quality of bag sampling
  "11.3": Quality of carbonyl sampling
  "11.4.1": Quality of the benzene analysis
  "11.4.2.1": Quality of direct butadiene analysis
  "11.4.2.2": Quality of butadiene analysis in grab samples
  "11.4.3": Quality of the carbonyl analysis
  "12": {title: Rounding, no_condition: Results are rounded only after the last step.}
  "12.1": Mean concentrations
  "12.2": Standard volume
  "12.3": Exhaust gas volume
  "12.4": Exhaust flow rate
  "12.5": Mass emission rate
  "13": Reporting
  "14": Alternative procedures
  "14.1": {title: Approval case by case, not_checked: Whether the local district also had to accept an approval.}
  "14.2": {title: Files of approvals, not_checked: Whether the agency and the tester keep approvals on file.}
  "15.1": {title: Where to find EPA methods, no_condition: It is a reference.}
  "15.2": {title: Where to find CARB methods, no_condition: It is a reference.}
  "16.1": {title: Figure of bag sampling, no_condition: It is an illustration.}
  "16.2": {title: Figure of canister sampling, no_condition: It is an illustration.}
