# Households around three made-up respondents.
recipe: 1
seed: 1
attributes:
  age: {range: 0-99}
  sex: [female, male]
tables:
  types: {rows: [[size, type, count], [2, couple, 1], [3, couple_with_children, 1]]}
  partners: {rows: [[age, count], [35-42, 1]]}
  children: {rows: [[age, count], [0-9, 1]]}
  sexes: {rows: [[sex, count], [female, 1], [male, 1]]}
steps:
  - impute: respondents.csv
    zone: district
    shared: [household_size]
    draws:
      - {draw: household.type, from: types}
      - {draw: age, for: partner, from: partners}
      - {draw: age, from: children}
      - {draw: sex, from: sexes}
