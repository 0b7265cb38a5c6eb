# Census tracts from three American Community Survey downloads, zips as they are. `data` is their folder.
# Two warnings are due: no table counts the dormitories, and three tracts have fewer residents than their homes need.
recipe: 1
seed: 1
together: true
parameters: {data: data}

attributes:
  age: {range: 0-105}
  sex: [female, male]

tables:
  residents: {file: "${data}/B01001.zip", columns: {tract: Geography}, across: [sex, age]}
  homes: {file: "${data}/B08201.zip", columns: {tract: Geography}, across: [size, vehicles]}
  incomes: {file: "${data}/B19001.zip", columns: {tract: Geography}, across: income}

steps:
  - create: residents
  - households: {from: homes}
  - {add: household.vehicles, from: homes}
  - {add: household.income, from: incomes}
