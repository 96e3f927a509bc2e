exhibits:
  - form: The runs
    parts:
      - for_each: tank in compartments
        entries: {Capacity: tank.capacity}
        tables:
          - rows: run in tank.pressure_runs
            columns: {Initial pressure: run.initial, Final pressure: run.final, Time held: run.duration}
          - rows: run in tank.vacuum_runs
            columns: {Initial vacuum: run.initial, Final vacuum: run.final, Time held: run.duration}
