# Households around 200 made-up respondents, from made-up tables.
recipe: 1
seed: 1
parameters:
  data: ../../data/imputation
  respondents: ../../data/imputation/respondents.csv

attributes:
  age: {range: 0-99}
  sex: [female, male]
  education: [none, basic, secondary, tertiary]
  activity: [student, working, retired, other]
  income: [none, low, middle, high]

tables:
  types: ${data}/types.csv
  others: ${data}/others.csv
  couples: ${data}/couples.csv
  partner_gaps: ${data}/partner_gaps.csv
  same_sex_gaps: ${data}/same_sex_gaps.csv
  first_births: ${data}/first_births.csv
  sibling_gaps: ${data}/sibling_gaps.csv
  lodgers: ${data}/lodgers.csv
  flatmates: ${data}/flatmates.csv
  sexes: ${data}/sexes.csv
  education: ${data}/education.csv
  activity: ${data}/activity.csv
  income: ${data}/income.csv

steps:
  - impute: ${respondents}
    zone: district
    shared: [cars, household_size]
    draws:
      - {draw: household.type, from: types}
      - {draw: household.others, from: others}

      - {draw: sex, for: partner, from: couples}
      - {draw: age, for: partner, from: [partner_gaps, same_sex_gaps]}
      - {draw: age, for: first_child, from: first_births}
      - {draw: age, for: next_child, from: sibling_gaps}
      - {draw: age, for: other, from: lodgers}

      # One joint table gives the Gibbs sampler each of its attributes, given the other two.
      - {draw: age, for: flatmate, from: flatmates}
      - {draw: sex, for: flatmate, from: flatmates}
      - {draw: activity, for: flatmate, from: flatmates}

      - {draw: sex, from: sexes}
      - {draw: education, from: education}
      - {draw: activity, from: activity}
      - {draw: income, from: income}
    never:
      - {age: 0-54, activity: retired}
      - {age: 0-14, activity: working}
      - {age: 0-14, income: [low, middle, high]}
