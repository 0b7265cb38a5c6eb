# The case study of GenSynthPop (Pellegrino et al., 2023), on Statistics Netherlands' files as downloaded.
# It builds every neighbourhood in the files, so it serves any Dutch municipality.
recipe: 1
extends: downloads.yaml
seed: 2019
together: true
parameters: {data: data}

# An ASSUMPTION: no table says how alike kin are. Siblings who are unlike their mother take after their father.
resemblance:
  migration_background: {partners: 0.8, children: 0.9}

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
  income_decile: {range: 1-10}
  income_quintile: {of: income_decile, levels: {1: 1-2, 2: 3-4, 3: 5-6, 4: 7-8, 5: 9-10}}
  car: [no, yes]

tables:
  residents:
    file: ${data}/84583NED-neighbourhoods.csv
    where: {SoortRegio_2: Buurt}
    columns: {neighbourhood: Codering_3}
    value: AantalInwoners_5
  age_by_neighbourhood:
    like: residents
    across: {age: k_*Jaar*}
  sex_by_neighbourhood:
    like: residents
    across: {sex: [Mannen_6, Vrouwen_7]}
  migration_by_neighbourhood:
    like: residents
    across: {migration_background: {western: WestersTotaal_17, non_western: NietWestersTotaal_18}}
    rest: {migration_background: dutch}
  # Its counts add up to 1.3% more than the city has at those ages, so only each neighbourhood's shares are used.
  attainment_by_neighbourhood:
    like: residents
    pattern: true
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
  # The car rows leave out those who may also tow a trailer. They are most of the older drivers, so here almost
  # nobody over 60 drives. The population follows the table.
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

  households_by_neighbourhood:
    like: residents
    across:
      type:
        single: Eenpersoonshuishoudens_29
        couple|other: HuishoudensZonderKinderen_30
        couple_with_children|lone_parent: HuishoudensMetKinderen_31
  roles:
    file: ${data}/71488NED-household-position.csv
    columns: {age: Leeftijd, sex: Geslacht}
    across:
      role: {child: "*Thuiswonend kind*", single: "*Alleenstaand*", partner: "*Totaal samenwonende*", lone_parent: "*Ouder in*"}
    format: {marks: {"": 0}}
  families:
    file: ${data}/71486NED-household-children.csv
    across:
      type:
        couple: {children: "*paar/0*"}
        couple_with_children: {children: ["*paar/1*", "*paar/2*", "*paar/3*"]}
        lone_parent: {children: "*Eenouderhuishouden/*kind*"}
  household_sizes:
    file: ${data}/71486NED-household-size.csv
    only: {type: single|couple|couple_with_children|lone_parent|other}
    across:
      size: {1: Eenpersoonshuishouden_22, 2: k_2Personen_24, 3: k_3Personen_25, 4: k_4Personen_26, 5+: k_5OfMeerPersonen_27}
  couple_sexes:
    file: ${data}/37772ENG-couple-sex.csv
    where: {Periods: 2019}
    across:
      couple:
        mixed: [Marriages/Between man and*, Partnership*Between man and*]
        men: [Marriages/Between men*, Partnership*Between men*]
        women: [Marriages/Between women*, Partnership*Between women*]
  couple_gaps:
    file: ${data}/couple-age-gap.csv
    columns: {age_gap: [section, column 1]}
    labels:
      age_gap:
        0: No age gap
        1-4: Man older* 1 to 4 years
        5-9: Man older* 5 to 9 years
        10-14: Man older* 10 to 14 years
        15-19: Man older* 15 to 19 years
        20+: Man older* 20 years or more
        -4 to -1: Woman older* 1 to 4 years
        -9 to -5: Woman older* 5 to 9 years
        -14 to -10: Woman older* 10 to 14 years
        -19 to -15: Woman older* 15 to 19 years
        -120 to -20: Woman older* 20 years or more
    unit: percent
  births:
    file: ${data}/37201-mother-age.csv
    across:
      mother_gap:
        {15-19: "*dan 20*", 20-24: "*20 tot*", 25-29: "*25 tot*", 30-34: "*30 tot*", 35-39: "*35 tot*", 40-44: "*40 tot*", 45-50: "*45 jaar of*"}

  income_by_type:
    file: ${data}/85064NED-income.csv
    pattern: true
    columns: {type: Kenmerken van huishoudens}
    labels:
      type: &types
        single: "Type: Eenpersoonshuishouden"
        couple: "Type: Paar, zonder kind"
        couple_with_children: "Type: Paar, met kind(eren)"
        lone_parent: "Type: Eenoudergezin"
    across:
      income_decile:
        {1: "* 1e*", 2: "* 2e*", 3: "* 3e*", 4: "* 4e*", 5: "* 5e*", 6: "* 6e*", 7: "* 7e*", 8: "* 8e*", 9: "* 9e*", 10: "* 10e*"}
    unit: percent
  income_by_earner_age:
    like: income_by_type
    columns: {head.age: Kenmerken van huishoudens}
    labels:
      head.age: {0-24: "*: tot 25*", 25-44: "*: 25 tot*", 45-64: "*: 45 tot*", 65+: "*: 65 jaar*"}
  income_by_earner_background:
    like: income_by_type
    columns: {head.migration_background: Kenmerken van huishoudens}
    labels:
      head.migration_background: {dutch: "*: Nederland", western: "*: westers", non_western: "*: niet-westers"}
  car_by_type:
    file: ${data}/81845NED-car-ownership.csv
    pattern: true
    columns: {type: Huishoudkenmerken}
    labels: {type: *types}
    across: {car: {yes: "*bezit van auto*"}}
    rest: {car: no}
    unit: percent
  car_by_income:
    like: car_by_type
    columns: {income_quintile: Huishoudkenmerken}
    labels:
      income_quintile: {1: "* 1e*", 2: "* 2e*", 3: "* 3e*", 4: "* 4e*", 5: "* 5e*"}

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
  - households:
      from: [households_by_neighbourhood, roles, families, household_sizes, couple_sexes, couple_gaps, births]
  - add: household.income_decile
    from: [income_by_type, income_by_earner_age, income_by_earner_background]
  - add: household.car
    from: [car_by_type, car_by_income]
    compromise: true
