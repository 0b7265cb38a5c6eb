# Adds the attributes that MATSim looks for to the quickstart's own columns.
keep_others: true
persons:
  employed: {from: activity, values: {employed: true}, otherwise: false}
  carAvail:
    cases:
      - {when: {age: 0-17}, value: never}
      - {when: {household.cars: 0}, value: never}
      - {when: {household.cars: 1, household.size: 2+}, value: sometimes}
    otherwise: always
  income: household.income
