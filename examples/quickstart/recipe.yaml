# A made-up town of 20,000 people in twelve zones.
recipe: 1
seed: 1
parameters: {data: ../../data/quickstart}

attributes:
  age: {range: 0-99}
  sex: [female, male]

tables:
  residents: ${data}/residents.csv
  age_by_zone: ${data}/age_by_zone.csv
  sex_by_zone: ${data}/sex_by_zone.csv
  age_by_sex: ${data}/age_by_sex.csv
  activity_by_age: ${data}/activity_by_age.csv

shapes:
  zone: ${data}/zones.geojson

steps:
  - create: residents
  - add: age
    from: [age_by_zone, age_by_sex]
  - add: sex
    from: [sex_by_zone, age_by_sex]
  - add: activity
    from: activity_by_age
