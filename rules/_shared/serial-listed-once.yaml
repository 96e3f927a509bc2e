about: A list whose rows are looked up by serial number has one row for each number.
takes:
  id: the rule's id.
  item: what one row is called.
  rows: the list.
  sections: the sections that ask for its records.
body:
  id: ${id}
  kind: validity
  sections: ${sections}
  title: Each ${item} is listed once
  found: The same ${item} is listed more than once
  for_each: row in ${rows}
  require: count([other for other in ${rows} if other.serial == row.serial]) as "number of rows with this serial" <= 1
  met: no other ${item} has this serial number
  not_met: this serial number stands in {value} rows
  waivable: false
  remedy: Give each ${item} one row. To list it again, as for another range, add a suffix to its serial number.
