# A test of truth: rebuilds real households from tables that were counted from them. `data` is the folder of one set.
recipe: 1
seed: 1
together: true
parameters: {data: data}

attributes:
  age: {range: 0-99}
  sex: [female, male]

geography: ${data}/tables/zones.csv

tables:
  age_sex_by_zone: ${data}/tables/age_sex_by_zone.csv
  single_ages: ${data}/tables/single_ages.csv
  education_by_zone: ${data}/tables/education_by_zone.csv
  education_by_age: ${data}/tables/education_by_age.csv
  activity_by_zone: ${data}/tables/activity_by_zone.csv
  activity_by_age: ${data}/tables/activity_by_age.csv
  role_by_age: ${data}/tables/role_by_age.csv
  type_by_zone: ${data}/tables/type_by_zone.csv
  size_by_zone: ${data}/tables/size_by_zone.csv
  children_by_type: ${data}/tables/children_by_type.csv
  partner_gaps: ${data}/tables/partner_gaps.csv
  mother_gaps: ${data}/tables/mother_gaps.csv
  income_by_zone: ${data}/tables/income_by_zone.csv
  income_by_type: ${data}/tables/income_by_type.csv

# Assumptions: no table says how alike partners are.
resemblance:
  education: {partners: 0.5}
  activity: {partners: 0.4, beyond_chance: true}

steps:
  - create: age_sex_by_zone
  - {add: sex, from: [age_sex_by_zone, single_ages]}
  - {add: age, from: [age_sex_by_zone, single_ages]}
  - {add: education, from: [education_by_zone, education_by_age]}
  - {add: activity, from: [activity_by_zone, activity_by_age]}
  - households:
      from: [type_by_zone, size_by_zone, role_by_age, children_by_type, partner_gaps, mother_gaps]
      institution_share: 0
  - {add: household.income, from: [income_by_zone, income_by_type]}
