# A made-up town of 40 people in two zones.
recipe: 1
seed: 1

attributes:
  age: {range: 0-79}
  sex: [female, male]

tables:
  residents: {rows: [[zone, count], [West, 24], [East, 16]]}
  ages: {rows: [[age, count], [5-11, 8], [30-44, 24], [65-79, 8]]}
  sexes: {rows: [[sex, count], [female, 20], [male, 20]]}
  types: {rows: [[type, count], [single, 8], [couple, 4], [couple_with_children, 8]]}
  cars: {rows: [[cars, count], [none, 5], [some, 15]]}
  firms: {rows: [[zone, employees, count], [West, 1-19, 2], [East, 1-19, 1]]}
  jobs: {rows: [[zone, count], [West, 12], [East, 6]]}

shapes: {zone: zones.geojson}
crs: EPSG:32631

steps:
  - create: residents
  - add: age
    from: ages
  - add: sex
    from: sexes
  - households: {from: types, institution_share: 0}
  - add: household.cars
    from: cars
  - homes: {}
  - schools: {from: schools.csv, kinds: {primary: {ages: 5-11, capacity: 10}}}
  - workplaces: {workers: {age: 30-44}, jobs: jobs, enterprises: firms, decay: 500}
