# The test of truth by copying: the same tables as tables.yaml, met by whole households of the sample.
recipe: 1
seed: 1
parameters: {data: data}

sample: {file: "${data}/sample.csv", shared: income}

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

steps:
  - copy: type_by_zone
    from: [size_by_zone, age_sex_by_zone, education_by_zone, activity_by_zone, income_by_zone,
      single_ages, education_by_age, activity_by_age, role_by_age,
      children_by_type, partner_gaps, mother_gaps, income_by_type]
