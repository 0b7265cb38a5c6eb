# Estonia's 1.32 million people, down to settlements and onto the map, after the handout of the
# University of Tartu's synthetic population generator (2021).
# Every figure that is typed in this recipe is an ASSUMPTION, standing in for a table that the files lack.
recipe: 1
seed: 2021
parameters: {data: data}
crs: EPSG:3301

attributes:
  age: {range: 0-104}
  sex: {male: Males, female: Females}
  employees: [1-9, 10-49, 50-249, 250+]

geography:
  - file: ${data}/ehak_settlements.csv
    columns: {settlement: AKOOD, municipality: OKOOD, county: MKOOD}

# Only Tartu county's settlements have outlines. Elsewhere a home is somewhere in its municipality.
shapes:
  settlement: {file: "${data}/tartu_county_settlements.geojson", property: AKOOD}
  municipality: {file: "${data}/municipality_population_2019.geojson", property: KOOD}

tables:
  # ASSUMED: the relative size of each type of settlement, from borough (3) and town (4, 5) to village (8).
  settlement_sizes:
    file: ${data}/ehak_settlements.csv
    columns: {settlement: AKOOD}
    value: TYYP
    format: {marks: {3: 1500, 4: 8000, 5: 8000, 6: 8000, 7: 700, 8: 60}}
  municipalities:
    file: ${data}/municipality_population_2019.csv
    columns: {municipality: code}
    value: total
  residents:
    like: municipalities
    split:
      settlement:
        - points: &grid
            from: {file: "${data}/tartu_county_population_grid.csv", crs: "EPSG:3301", x: x_min, y: y_min, square: 1000}
            weight: population
        - settlement_sizes
  age_by_municipality:
    like: municipalities
    across:
      age: {60-64: age_60_64, 65-69: age_65_69, 70-74: age_70_74, 75-79: age_75_79, 80-84: age_80_84, 85+: age_85_plus}
    rest: {age: 0-59}
  # ASSUMED: that the country's ages and sexes of 2025 held in 2019.
  age_by_sex:
    file: ${data}/rv021_2025.csv
    columns: {sex: sex, age: age_group}
    value: population

steps:
  - create: residents
  - add: age
    from: [age_by_municipality, age_by_sex]
  - add: sex
    from: age_by_sex
