mutants: []
