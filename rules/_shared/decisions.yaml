# The fields of a reviewer's `--decisions` file.
fields:
  decisions:
    type: list
    item: decision
    fields:
      rule: {type: text}
      subject: {type: text}
      record: {type: text}
      decision: {choices: [accept, reject, overrule]}
      reviewer: {type: text}
      reason: {type: text}
      date: {type: date}
