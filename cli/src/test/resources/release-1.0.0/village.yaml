# A made-up village, for a batch over its size.
recipe: 1
seed: 1
parameters: {persons: 4}
tables:
  residents: {rows: [[zone, count], [Green, "${persons}"]]}
  sexes: {rows: [[sex, count], [female, 1], [male, 1]]}
steps:
  - create: residents
  - add: sex
    from: sexes
