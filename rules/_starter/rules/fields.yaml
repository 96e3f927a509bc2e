# What a record holds. Forms list the fields in this order.
fields:
  tank: {type: text, label: tank's number}
  date: {type: date, label: date of the test}
  emptied: {type: yes_no, label: the tank was emptied, sections: ["1"]}
  initial_pressure: {unit: inH2O, sections: ["2"]}
  final_pressure: {unit: inH2O, sections: ["3"]}
