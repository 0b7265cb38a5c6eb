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
  # ASSUMED: that the country's ages and sexes of 2025 held in 2019, scaled to that year's total.
  age_by_sex:
    file: ${data}/rv021_2025.csv
    columns: {sex: sex, age: age_group}
    value: population
    scale: 0.966

  # ASSUMED: households by structure, in the layout of Statistics Estonia's table LEM01.
  structures:
    rows:
      - [structure, count]
      - [one_adult, 255000]
      - [couple, 125000]
      - [other_without_children, 70000]
      - [adult_and_children, 22000]
      - [couple_with_one_child, 45000]
      - [couple_with_two_children, 42000]
      - [couple_with_more_children, 18000]
      - [other_with_children, 33000]
  households:
    like: structures
    sum: structure
    split:
      municipality: {persons: {age: 18+}}
      settlement: {persons: {age: 18+}}
  # ASSUMED: enterprises that have staff, by size class (ER028), and the employed by sex (TT243).
  enterprises:
    rows: [[employees, count], [1-9, 90000], [10-49, 6500], [50-249, 1200], [250+, 170]]
    split:
      county: {persons: {age: 18-64}}
      municipality: {persons: {age: 18-64}}
      settlement: {persons: {age: 18-64}}
  jobs:
    rows: [[sex, count], [male, 320000], [female, 310000]]
    split:
      county: enterprises
      municipality: enterprises

steps:
  - create: residents
  - add: age
    from: [age_by_municipality, age_by_sex]
  - add: sex
    from: age_by_sex
  - households:
      from: [households, structures]
      generations: {}
      structures:
        one_adult: {adults: 1, children: 0}
        couple: {type: couple, adults: 2}
        other_without_children: {adults: 2+, children: 0}
        adult_and_children: {adults: 1, children: 1+}
        couple_with_one_child: {type: couple_with_children, adults: 2, children: 1}
        couple_with_two_children: {type: couple_with_children, adults: 2, children: 2}
        couple_with_more_children: {type: couple_with_children, adults: 2, children: 3+}
        other_with_children: {adults: 2+, children: 1+}
  # ASSUMED: the defaults for dwellings, as the buildings have no counts of them and few have levels.
  - homes:
      buildings:
        from: {file: "${data}/tartu_centre_osm_buildings.geojson", id: unique_id}
      points: *grid
  # ASSUMED: each school's kind, from its name, and all ages, capacities and distances. The kindergartens' weights are the handout's.
  # Hobby schools and colleges match no kind, and are left out.
  - schools:
      from: {file: "${data}/schools_estonia.csv", crs: "EPSG:3301", format: {encoding: windows-1257}}
      rule: nearest
      kinds:
        kindergarten_and_school: {where: {name: "*lasteaed-*kool*"}, ages: 2-12, capacity: 80, decay: 200, max_distance: 15000}
        kindergarten:
          where: {name: ["*lasteaed*", "*lastesõim*"]}
          ages: 2-6
          weights: [0.1, 0.15, 0.2, 0.25, 0.3]
          capacity: 130
          decay: 200
          max_distance: 15000
        city_secondary:
          where: {name: &secondary ["*gümnaasium*", "*keskkool*", "*lütseum*", "*reaalkool*"], Aadress: &cities ["Harju*", "*Tartu linn*", "*Narva linn*", "*Pärnu linn*", "*Kuressaare*"]}
          ages: 7-18
          capacity: 1100
          decay: 300
          max_distance: 25000
        secondary: {where: {name: *secondary}, ages: 7-18, capacity: 700, decay: 300, max_distance: 25000}
        city_basic:
          where: {name: &basic ["*põhikool*", "*algkool*", "* kool", "*erakool*", "*mõisakool*", "*waldorfkool*"], Aadress: *cities}
          ages: 7-15
          capacity: 350
          decay: 200
          max_distance: 25000
        basic: {where: {name: *basic}, ages: 7-15, capacity: 200, decay: 200, max_distance: 25000}
  # ASSUMED: that nobody commutes out of their county, and how fast commuting falls with distance.
  - workplaces:
      workers: {age: 18-69}
      jobs: jobs
      enterprises: enterprises
      within: county
      decay: 5000
