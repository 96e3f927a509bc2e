# Whether the procedure applies, the equipment, and the conduct of the test.
rules:
  - id: combustion-device
    kind: applicability
    sections: ["1.1", "1.2"]
    title: The processor is a combustion device
    found: The processor is not a combustion device
    require: combustion_device
    remedy: This procedure measures the exhaust of a combustion device only.

  - id: experienced-staff
    kind: validity
    sections: ["1"]
    title: Experienced staff did or supervised the work
    found: The work lacked experienced staff
    require: conduct.experienced_staff
    remedy: Repeat the test under experienced supervision.

  - id: prescribed-equipment
    kind: validity
    sections: ["5", "5.1.1", "5.1.2", "5.1.3", "5.1.4", "5.1.5", "5.2.4", "5.2.5", "5.2.6", "5.2.7", "5.3", "7.6"]
    title: The prescribed equipment was used
    found: Other equipment was used than is prescribed
    require: conduct.prescribed_equipment
    remedy: Repeat the test with the equipment of section 5.

  - id: containers-checked
    kind: validity
    sections: ["5.2.1"]
    title: The laboratory prepared the containers
    found: The laboratory did not prepare the containers
    require: conduct.containers_checked
    remedy: Repeat the sampling with containers that the laboratory has prepared.

  - id: probe-material
    kind: validity
    sections: ["5.2.2"]
    title: The probe was of quartz, glass or Teflon-lined steel
    found: The probe was of a material that is not allowed
    require: probe in ["quartz", "borosilicate_glass", "teflon_lined"]
    met:
      - when: probe == "teflon_lined"
        say: the probe was of Teflon-lined steel
      - the probe was of {probe}
    not_met: the probe was not of quartz, borosilicate glass or Teflon-lined steel
    remedy: Repeat the sampling with such a probe.

  - id: teflon-probe
    kind: advisory
    sections: ["5.2.2"]
    title: No Teflon probe was used above 750 °F
    found: A Teflon probe was used in a very hot stack
    when: probe == "teflon_lined"
    require: stack_temperature <= 750 degF
    does_not_apply: the probe was not lined with Teflon
    remedy: Use a quartz or glass probe in a stack this hot.

  - id: unused-line
    kind: validity
    sections: ["5.2.3"]
    title: The sample line was unused Teflon
    found: The sample line was not unused Teflon
    require: sample_line.unused_teflon
    remedy: Repeat the sampling with a new Teflon line.

  - id: long-line
    kind: validity
    sections: ["5.2.3"]
    title: A line over 10 ft was insulated and heated
    found: A long sample line was not insulated and heated as prescribed
    when: sample_line.length > 10 ft
    require: >-
      sample_line.insulated and 225 degF <= sample_line.lowest_temperature <= sample_line.highest_temperature
      and sample_line.highest_temperature <= 275 degF
    met: >-
      the {sample_line.length} line was insulated, and held at {sample_line.lowest_temperature} to
      {sample_line.highest_temperature}
    not_met:
      - when: not sample_line.insulated
        say: the {sample_line.length} line was not insulated
      - >-
        the {sample_line.length} line ran from {sample_line.lowest_temperature} to {sample_line.highest_temperature},
        but must be held at {limit1} to {limit3}
    does_not_apply: the line was {when_value} long, and only one over {when_limit} needs heating
    remedy: Repeat the sampling with a shorter line, or with one that is insulated and heated.

  - id: calibration-methods
    kind: validity
    sections: ["6"]
    title: Measuring devices were calibrated by their methods
    found: A device was not calibrated as its method requires
    require: conduct.calibrated_by_methods
    remedy: Calibrate the devices and repeat the test.

  - id: calibration-dates
    kind: validity
    sections: ["6"]
    title: The instruments were calibrated before the test
    found: An instrument has no calibration from before the test
    require: supplied(instruments) and all(instrument.calibrated <= first_day for instrument in instruments)
    met: every instrument listed was calibrated by {first_day}, when the test began
    not_met: the calibration of {instrument} is dated {instrument.calibrated}, after the test began on {first_day}
    remedy: List each instrument with the calibration that was in force during the test.

  - id: sampling-points
    kind: validity
    sections: ["7.1", "8.4"]
    title: The sampling points were located as prescribed
    found: The sampling points were not located as prescribed
    require: conduct.sampling_points
    remedy: Traverse the stack, relocate the probes and repeat the sampling.

  - id: stack-temperature
    kind: advisory
    sections: ["7.1", "3.3"]
    title: The stack was at 750 °F or below where it was sampled
    found: The stack was very hot where it was sampled
    require: stack_temperature <= 750 degF
    remedy: The probe may be too near the flame. Move it, with a stack extension if need be.

  - id: leak-checks
    kind: validity
    sections: ["7.2", "7.3", "7.4"]
    title: The systems passed their leak checks
    found: A system did not pass its leak check
    require: conduct.leak_checks
    remedy: Mend the leak and repeat the sampling.

  - id: line-purged
    kind: validity
    sections: ["7.4", "8.11.3", "8.11.7"]
    title: At least 3 line volumes were purged
    found: The sample line was not purged enough
    require: (sample_line.purge_volume / sample_line.volume) as "number of line volumes purged" >= 3.0
    met: the purge of {sample_line.purge_volume} was {value} times the line's volume, and {limit} is enough
    not_met: >-
      the purge of {sample_line.purge_volume} was {value} times the line's volume, and at least {limit} is required
    remedy: Purge the line and the probe, and repeat the sampling.

  - id: sampling-steps
    kind: validity
    sections: ["8", "8.1", "8.2", "8.3", "8.5", "8.6", "8.7", "8.7.1", "8.7.3", "8.8", "8.9", "8.11.5", "8.11.6"]
    title: Sampling followed the prescribed steps
    found: Sampling did not follow the prescribed steps
    require: conduct.sampling_steps
    remedy: Repeat the sampling as section 8 prescribes.

  - id: analytical-methods
    kind: validity
    sections: ["10", "10.1", "10.2.1", "10.2.2", "10.3"]
    title: The prescribed analytical methods were used
    found: Other analytical methods were used
    require: conduct.analytical_methods
    remedy: Repeat the test, with the analyses that section 10 names.

  - id: quality-control
    kind: validity
    sections: ["11", "11.1", "11.2", "11.3", "11.4.1", "11.4.2.1", "11.4.2.2", "11.4.3"]
    title: The quality checks were passed
    found: A quality check was not passed
    require: conduct.quality_control
    remedy: Repeat the work whose quality checks failed.

  - id: laboratory-report
    kind: validity
    sections: ["13"]
    title: The report gives the laboratory's results
    found: The report lacks the laboratory's results
    require: conduct.laboratory_report
    remedy: Add the analytical results, and any dilution or other change to a sample.

  - id: no-modifications
    kind: validity
    sections: ["14", "14.1"]
    title: The procedure was not modified
    found: The procedure was modified
    require: conduct.no_modifications
    remedy: List the Executive Officer's prior written approval, or repeat the test as written.
