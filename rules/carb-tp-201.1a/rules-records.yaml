# The paperwork.
rules:
  - id: strip-charts
    kind: validity
    sections: ["10.1.1", "8.1.1(9)", "8.2"]
    title: Strip charts were kept
    found: The report lacks strip charts
    require: records.strip_charts
    remedy: Supply the strip charts, or list the prior approval of another form of record.

  - id: manual-logging
    kind: validity
    sections: ["10.1.1"]
    title: No instrument was logged by hand
    found: An instrument was logged by hand
    require: records.logged_automatically
    remedy: List the Executive Officer's prior approval of manual logging.

  - id: chain-of-custody
    kind: validity
    sections: ["10.2", "12"]
    title: A chain of custody was kept
    found: No chain of custody was kept
    require: records.chain_of_custody
    remedy: Supply the chain of custody.

  - id: records-complete
    kind: validity
    sections: ["6", "10.3", "10.4", "10.5", "12"]
    title: The data needed to recalculate the results are on file
    found: Data needed to recalculate the results are not on file
    require: records.complete
    remedy: Complete the written records and file them permanently.

  - id: no-modifications
    kind: validity
    sections: ["13"]
    title: The procedure was not otherwise changed
    found: The procedure was changed
    require: no_modifications
    remedy: List the Executive Officer's prior written approval of the alternative.
