# Adds a made-up estate of 300 homes to the population of copy.yaml, whose folder is `population`.
extends: copy.yaml
parameters: {population: out}

tables:
  new_estate: ${data}/sample/new_estate.csv

steps:
  - copy: new_estate
    from: []
    add_to: ${population}
