# Invented data. Each scenario changes a few of these facts.
procedure: NAME
tank: T-1
date: 2026-05-18
emptied: yes
initial_pressure: 10.0 inH2O
final_pressure: 9.5 inH2O
