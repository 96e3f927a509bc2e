# Invented data.
procedure: epa-27
standards: []
compartments: [{name: whole tank}]
