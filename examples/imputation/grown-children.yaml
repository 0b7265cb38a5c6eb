# Made-up respondents of whom some live with their parents, and some gave their household's size as 4+.
recipe: 1
seed: 1
parameters: {respondents: ../../data/imputation/young_adults.csv}

attributes:
  age: {range: 0-99}
  sex: [female, male]

tables:
  sizes: {rows: [[size, count], [4, 70], [5, 22], [6+, 8]]}
  types:
    rows:
      - [size, type, count]
      - [2, couple, 50]
      - [2, lone_parent, 30]
      - [2, other, 20]
      - [3+, couple_with_children, 80]
      - [3+, lone_parent, 10]
      - [3+, other, 10]
  roles:
    rows:
      - [type, respondent.age, respondent.role, count]
      - [couple_with_children, 0-29, child, 90]
      - [couple_with_children, 0-29, partner, 10]
      - [couple_with_children, 30-99, child, 10]
      - [couple_with_children, 30-99, partner, 90]
      - [lone_parent, 0-29, child, 90]
      - [lone_parent, 0-29, lone_parent, 10]
      - [lone_parent, 30-99, child, 30]
      - [lone_parent, 30-99, lone_parent, 70]
  parents:
    rows:
      - [household.type, sex, count]
      - [couple_with_children, female, 25]
      - [couple_with_children, male, 75]
      - [lone_parent, female, 85]
      - [lone_parent, male, 15]
  parent_gaps: {rows: [[respondent_gap, count], [-42 to -35, 25], [-34 to -28, 50], [-27 to -21, 25]]}
  couples: {rows: [[household.couple, count], [mixed, 1]]}
  couple_gaps: {rows: [[household.age_gap, count], [-5 to -1, 20], [0-3, 55], [4-8, 25]]}
  peer_gaps: {rows: [[respondent_gap, count], [-6 to -2, 40], [-1 to 1, 15], [2-6, 45]]}
  births: {rows: [[parent_gap, count], [20-26, 35], [27-35, 65]]}
  sexes: {rows: [[sex, count], [female, 1], [male, 1]]}

steps:
  - impute: ${respondents}
    draws:
      - {draw: household.size, from: sizes}
      - {draw: household.type, from: types}
      - {draw: respondent.role, from: roles}
      - {draw: sex, for: parent, from: parents}
      - {draw: sex, for: [partner, second_parent], from: couples}
      - {draw: sex, from: sexes}
      - {draw: age, for: parent, from: parent_gaps}
      - {draw: age, for: [partner, second_parent], from: couple_gaps}
      - {draw: age, for: [first_child, next_child], from: births}
      - {draw: age, from: peer_gaps}
