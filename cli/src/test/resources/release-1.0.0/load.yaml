# The town as release 1.0.0 wrote it, with one more attribute.
recipe: 1
tables:
  bicycles: {rows: [[bicycle, count], [own, 30], [none, 10]]}
steps:
  - load: population
  - add: bicycle
    from: bicycles
