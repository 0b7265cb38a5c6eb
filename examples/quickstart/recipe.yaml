# A made-up town of 20,000 people in twelve zones.
recipe: 1
seed: 1
together: true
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
  households_by_zone: ${data}/households_by_zone.csv
  household_sizes: ${data}/household_sizes.csv
  role_by_age: ${data}/role_by_age.csv
  partner_gaps: ${data}/partner_gaps.csv
  mother_ages: ${data}/mother_ages.csv
  cars_by_type: ${data}/cars_by_type.csv

shapes:
  zone: ${data}/zones.geojson
crs: EPSG:32631

steps:
  - create: residents
  - add: age
    from: [age_by_zone, age_by_sex]
  - add: sex
    from: [sex_by_zone, age_by_sex]
  - add: activity
    from: activity_by_age
  - households:
      from: [households_by_zone, household_sizes, role_by_age, partner_gaps, mother_ages]
      institution_share: 0
  - add: household.cars
    from: cars_by_type
  - homes: {}
