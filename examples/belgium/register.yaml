# The same province with its totals from the population register, which disagrees with the census by up to 8.5%.
extends: recipe.yaml

tables:
  register:
    file: ${data}/register-2011/municipality_sex_singleage.csv
    columns: {municipality: CD_MUNTY_REFNIS}
    value: MS_POPULATION
    sum: [CD_SEX, CD_AGE]

steps:
  - create: register
