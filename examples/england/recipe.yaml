# One district of England or Wales, from the Census 2021 bulk downloads as they are. `data` is their folder.
recipe: 1
seed: 1
together: true
parameters: {data: data, district: E08000009}

attributes:
  age: {range: 0-100}
  sex: [female, male]
  size: {ignore: [0 people in household]}

geography:
  file: ${data}/areas.csv
  where: {district: "${district}"}
  columns: {lsoa: lsoa, msoa: msoa, district: district}

tables:
  residents:
    {file: "${data}/census2021-ts001-lsoa.csv", columns: {lsoa: geography code}, value: "Residence type: Total*"}
  communal:
    {like: residents, value: "*communal establishment*", only: {household.type: institutional}}
  sexes: {file: "${data}/census2021-ts008-lsoa.csv", columns: {lsoa: geography code}, across: sex}
  ages: {file: "${data}/census2021-ts007-msoa.csv", columns: {msoa: geography code}, across: age}
  ages_by_sex: {file: "${data}/census2021-ts009-ltla.csv", columns: {district: geography code}, across: [sex, age]}
  ethnicity: {file: "${data}/census2021-ts021-lsoa.csv", columns: {lsoa: geography code}, across: ethnicity}
  sizes: {file: "${data}/census2021-ts017-lsoa.csv", columns: {lsoa: geography code}, across: size}
  composition:
    file: ${data}/census2021-ts003-lsoa.csv
    columns: {lsoa: geography code}
    across: structure
    labels:
      structure:
        alone_old: "One person household: Aged 66 years and over"
        alone: "One person household: Other"
        other_dependent: "Other household types: With dependent children"
        other: [Other household types, Other single family household]
        family_old: "Single family household: All aged 66 years and over"
        couple: No children
        couple_dependent: [Dependent children, "Cohabiting couple family: With dependent children"]
        couple_grown: ["*couple: All children non-dependent", "*couple family: All children non-dependent"]
        lone_parent_dependent: "Lone parent family: With dependent children"
        lone_parent_grown: "Lone parent family: All children non-dependent"
  # Only Greater Manchester's ten districts are in this file.
  diversity:
    file: ${data}/household-ethnic-diversity-greater-manchester.csv
    columns: {district: area_code, one_ethnicity: ethnic_diversity}
    value: value
    optional: true
    labels:
      one_ethnicity:
        "yes": [One-person household, All household members*]
        "no": [Ethnic groups differ*, Any other*]

# An assumption, near Greater Manchester's figures, for the districts that have no table of it.
resemblance:
  ethnicity: {partners: 0.68, children: 0.76, beyond_chance: true}

steps:
  - create: residents
  - {add: sex, from: sexes}
  - {add: age, from: [ages, ages_by_sex]}
  - households:
      # The counts are perturbed, so an area's homes never hold exactly its people. The two tables of homes give way.
      from: [{table: communal, hard: true}, {table: sizes, weight: 10}, {table: composition, weight: 10}]
      # The census's dependent child is under 16, or at school and under 19. Here it is anyone under 18.
      structures:
        alone_old: {type: single, youngest.age: 66+}
        alone: {type: single}
        other_dependent: {others: 1+, youngest.age: 0-17}
        other: {others: 1+}
        family_old: {youngest.age: 66+}
        couple: {type: couple}
        couple_dependent: {type: couple_with_children, youngest.age: 0-17}
        couple_grown: {type: couple_with_children}
        lone_parent_dependent: {type: lone_parent, youngest.age: 0-17}
        lone_parent_grown: {type: lone_parent}
  - {add: ethnicity, from: [ethnicity, diversity]}
  - {add: household.one_ethnicity, alike: ethnicity}
