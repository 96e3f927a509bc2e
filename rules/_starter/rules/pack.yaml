# A start for your own pack. The procedure and its figures are invented: put yours in their place.
# Every .yaml file in this folder is read as one.
format: 2
procedure: NAME
short: NAME
title: A pressure decay test (invented)
edition: First
status: A draft
approvals_clause: "5"
particulars: {Tank: tank}
