# The same, for a set that also has everyone's origin.
extends: copy.yaml

tables:
  origin_by_zone: ${data}/tables/origin_by_zone.csv
  origin_by_age: ${data}/tables/origin_by_age.csv

steps:
  - copy: type_by_zone
    from: [size_by_zone, age_sex_by_zone, education_by_zone, activity_by_zone, income_by_zone, origin_by_zone,
      single_ages, education_by_age, activity_by_age, role_by_age, origin_by_age,
      children_by_type, partner_gaps, mother_gaps, income_by_type]
