# Households around the respondents of Spain's National Health Survey of 2017 (Ministry of Health and INE),
# learned from other households of the same survey.
recipe: 1
seed: 2017
parameters: {data: data}

attributes:
  age: {range: 0-110}
  decade: {of: age, levels: [0-9, 10-19, 20-29, 30-39, 40-49, 50-59, 60-69, 70-79, 80+]}
  age_group:
    of: age
    levels: [0-3, 4-5, 6-9, 10-12, 13-15, 16-17, 18-19, 20-24, 25-29, 30-34, 35-39, 40-44, 45-49, 50-54, 55-59, 60-64,
      65-69, 70-74, 75-79, 80-84, 85+]
  size_class: {of: size, levels: [1, 2, 3, 4, 5, 6+]}
  income_class: {of: household_income_band, levels: [1-3, 4-5, 6-7, 8-12]}
  birth_age: {of: parent_gap, levels: [0-19, 20-24, 25-29, 30-32, 33-35, 36-38, 39-41, 42+]}
  brood: {of: children, levels: [0, 1, 2, 3+]}

steps:
  - impute: ${data}/respondents.csv
    zone: region
    shared: [household_size, household_income_band]
    sample: {file: "${data}/census.csv", weight: weight}
    draws:
      - {draw: household.type, given: [size_class, respondent.sex, respondent.decade, respondent.age_group]}
      - {draw: household.others, given: [type, size_class, respondent.decade]}

      - {draw: sex, for: partner, given: respondent.sex}
      - draw: age
        for: partner
        by: respondent_gap
        given: [household.couple, respondent.sex, respondent.decade, household.type]
      - draw: age
        for: first_child
        by: parent_gap
        given: [younger_parent.decade, younger_parent.age_group, household.brood]
      - draw: age
        for: next_child
        by: sibling_gap
        given: [older_sibling.birth_age, older_sibling.decade, household.brood, older_sibling.age_group]
      - {draw: age, for: other, by: respondent_gap, given: [respondent.decade]}
      - {draw: age, for: flatmate, by: respondent_gap, given: [respondent.decade, activity]}
      - {draw: sex, given: [role, decade]}

      - {draw: education, for: partner, given: [respondent.education, decade, sex]}
      - {draw: education, given: [age_group, role, age, respondent.education]}
      - draw: activity
        for: partner
        given: [decade, sex, respondent.activity, income_class, age_group, education]
      - {draw: activity, given: [age_group, role, age, education, sex]}
    never:
      - {age: 0-15, activity: [working, unemployed, retired, homemaker]}
      - {age: 0-15, education: [upper_secondary, tertiary]}
      - {age: 10+, education: child}
      - {age: 0-9, education: [none, primary, lower_secondary, unknown]}
