# The quickstart's made-up town, from copies of the households in a made-up survey.
recipe: 1
seed: 1
parameters: {data: ../../data}

sample:
  households: ${data}/sample/households.csv
  persons: ${data}/sample/persons.csv
  id: hh
  weight: weight
  columns: {activity: status}
  labels: {sex: {female: F, male: M}}
  relationship: {column: relation, head: 1, partner: 2, child: 3}
  keep: [income, rooms]

tables:
  households_by_zone: ${data}/quickstart/households_by_zone.csv
  age_by_zone: ${data}/quickstart/age_by_zone.csv
  sex_by_zone: ${data}/quickstart/sex_by_zone.csv
  incomes: ${data}/sample/incomes.csv
  cars_by_type: ${data}/quickstart/cars_by_type.csv

shapes:
  zone: ${data}/quickstart/zones.geojson
crs: EPSG:32631

steps:
  - copy: households_by_zone
    from: [{table: age_by_zone, weight: 2}, sex_by_zone, incomes, cars_by_type]
    cap: 5
  - homes: {}
