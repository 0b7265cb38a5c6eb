# The case study of GenSynthPop (Pellegrino et al., 2023), on Statistics Netherlands' files as downloaded.
# It builds every neighbourhood in the files, so it serves any Dutch municipality.
recipe: 1
extends: downloads.yaml
seed: 2019
parameters: {data: data}

attributes:
  age:
    range: 0-105
    labels:
      0: 10010
      1..99: 10100..19900
      100..104: 19901..19905
      105: 22300
      0-4..90-94: 70100..71900
      0-9: 40900
      50+: 21300
      95+: 22000
    ignore: [10000, 99999]
  sex:
    levels: {male: [Mannen, 3000], female: [Vrouwen, 4000]}
    ignore: T001038
  migration_background:
    levels:
      dutch: [1012600, Nederlandse achtergrond]
      western: [2012655, Westerse migratieachtergrond]
      non_western: [2012657, Niet-westerse migratieachtergrond]
    ignore: T001040
  current_education:
    levels:
      none: []
      low: [A041919, A041922, A041923, A025289, A041751]
      middle: [A041920, A041921, A025300, A041755, A041759, A041924, A041925]
      high: [A025294, A025297]
    ignore: [T001345, A025293, A041867, A041868]
  education_attainment:
    none: []
    low: 1 Laag onderwijsniveau
    middle: 2 Middelbaar onderwijsniveau
    high: 3 Hoog onderwijsniveau
  car_license: [no, yes]
  moped_license: [no, yes]

tables:
  residents:
    file: ${data}/84583NED-neighbourhoods.csv
    where: {SoortRegio_2: Buurt}
    columns: {neighbourhood: Codering_3}
    value: AantalInwoners_5
  age_by_neighbourhood:
    like: residents
    across:
      age:
        0-14: k_0Tot15Jaar_8
        15-24: k_15Tot25Jaar_9
        25-44: k_25Tot45Jaar_10
        45-64: k_45Tot65Jaar_11
        65+: k_65JaarOfOuder_12
  sex_by_neighbourhood:
    like: residents
    across: {sex: {male: Mannen_6, female: Vrouwen_7}}
  migration_by_neighbourhood:
    like: residents
    across: {migration_background: {western: WestersTotaal_17, non_western: NietWestersTotaal_18}}
    rest: {migration_background: dutch}
  attainment_by_neighbourhood:
    like: residents
    only: {age: 15-74}
    across:
      education_attainment: {low: OpleidingsniveauLaag_64, middle: OpleidingsniveauMiddelbaar_65, high: OpleidingsniveauHoog_66}

  age_by_sex:
    file: ${data}/03759NED-age-sex.csv
    columns: {age: Leeftijd, sex: Geslacht}
    value: BevolkingOp1Januari_1
  migration_by_age_sex:
    like: age_by_sex
    file: ${data}/84910NED-migration.csv
    columns: {age: Leeftijd, sex: Geslacht, migration_background: Migratieachtergrond}
  students:
    file: ${data}/71450NED-current-education.csv
    columns: {age: Leeftijd, sex: Geslacht, migration_background: Migratieachtergrond, current_education: Onderwijssoort}
    value: LeerlingenStudenten_1
    format: {marks: {".": 0}}
    over: migration_by_age_sex
    rest: {current_education: none}
  attainment_national:
    file: ${data}/education-attainment-national.csv
    columns:
      age: Leeftijd
      sex: Geslacht
      migration_background: Migratieachtergrond
      education_attainment: Hoogst behaald onderwijsniveau
    scale: 1000
  province:
    file: ${data}/03759NED-province-age.csv
    columns: {age: Leeftijd}
  car_licenses:
    file: ${data}/83488NED-licences.csv
    columns: {age: Leeftijd rijbewijshouder, car_license: Rijbewijscategorie}
    labels: {car_license: {yes: Autorijbewijs*}}
    over: province
    rest: {car_license: no}
  moped_licenses:
    like: car_licenses
    columns: {age: Leeftijd rijbewijshouder, moped_license: Rijbewijscategorie}
    labels: {moped_license: {yes: Bromfietsrijbewijs}}
    rest: {moped_license: no}

steps:
  - create: residents
  - add: age
    from: [age_by_neighbourhood, age_by_sex]
  - add: sex
    from: [sex_by_neighbourhood, age_by_sex]
  - add: migration_background
    from: [migration_by_neighbourhood, migration_by_age_sex]
  - add: current_education
    from: students
    never:
      - {age: 0-10, current_education: [low, middle, high]}
      - {age: 0-13, current_education: middle}
      - {age: 0-15, current_education: high}
  - add: education_attainment
    from: [attainment_by_neighbourhood, attainment_national]
    never:
      - {age: 0-14, education_attainment: [low, middle, high]}
      - {age: 15+, education_attainment: none}
      - {current_education: high, education_attainment: low}
  - add: car_license
    from: car_licenses
    never: {age: 0-15, car_license: yes}
  - add: moped_license
    from: moped_licenses
    never:
      - {age: 0-15, moped_license: yes}
      - {car_license: yes, moped_license: no}
