# The quickstart's made-up town with homes and made-up incomes, in every format.
extends: ../quickstart/recipe.yaml
crs: EPSG:32631

tables:
  incomes:
    unit: percent
    rows:
      - [size, income, percent]
      - [1, 18000, 55]
      - [1, 42000, 35]
      - [1, 90000, 10]
      - [2+, 18000, 15]
      - [2+, 42000, 45]
      - [2+, 90000, 40]

steps:
  - add: household.income
    from: incomes
  - homes: {}

outputs:
  - parquet
  - geojson
  - {format: matsim, columns: matsim.yaml}
  - {format: csv, folder: activitysim, columns: activitysim.yaml}
