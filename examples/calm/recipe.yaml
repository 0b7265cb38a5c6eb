# Corvallis, Albany and Lebanon in Oregon: PopulationSim's own example, from its files as they are.
recipe: 1
seed: 1
parameters: {data: data}

sample:
  households: ${data}/seed_households.csv
  persons: ${data}/seed_persons.csv
  id: hhnum
  weight: WGTP
  columns:
    age: AGEP
    sex: SEX
    employment: ESR
    hours: WKHP
    grade: SCHG
    occupation: OCCP
    student: OSUTAG
    householder_age: AGEHOH
    income: HHINCADJ
    workers: NWESR
    dwelling: HTYPE
    cars: VEH
  labels:
    sex: {male: 1, female: 2}
    employment: {working: [1, 2, 4, 5], unemployed: 3, inactive: [6, ""]}
    grade: {none: "", preschool: 1, school: [2, 3, 4, 5], university: [6, 7]}
    occupation: {"": 999}
    student: {"no": 0, in_family: 1, outside_family: 2}
    dwelling: {single_family: 1, multi_family: 2, mobile_home: 3, duplex: 4}
  relationship: {column: RELP, head: 0, partner: [1, 10], child: 2, sibling: 3, parent: 4}
  keep: [HHINCADJ, HHT]

attributes:
  age: {range: 0-99}

# Real families have stepchildren, who can be of any age.
plausibility: {min_parent_gap: -40, max_mother_gap: 80, max_father_gap: 80}

# Its column NAME is the tract's, so the zones go by their numbers.
geography: {file: "${data}/geo_cross_walk.csv", columns: {taz: TAZ, tract: TRACTCE, taz_name: TAZ}}

tables:
  households: {file: "${data}/control_totals_taz.csv", value: HHBASE}
  sizes:
    file: ${data}/control_totals_taz.csv
    across: {size: {1: HHSIZE1, 2: HHSIZE2, 3: HHSIZE3, 4+: HHSIZE4}}
  householders:
    file: ${data}/control_totals_taz.csv
    across: {householder_age: {15-24: HHAGE1, 25-54: HHAGE2, 55-64: HHAGE3, 65+: HHAGE4}}
  incomes:
    file: ${data}/control_totals_taz.csv
    across: {income: {up to 21297: HHINC1, 21298-42593: HHINC2, 42594-85185: HHINC3, 85186+: HHINC4}}
  students:
    file: ${data}/control_totals_taz.csv
    across: {student: {in_family: OSUFAM, outside_family: OSUNFAM}}
  workers:
    file: ${data}/control_totals_tract.csv
    sum: TAZ
    across: {workers: {0: HHWORK0, 1: HHWORK1, 2: HHWORK2, 3+: HHWORK3}}
  dwellings:
    file: ${data}/control_totals_tract.csv
    sum: TAZ
    across: {dwelling: {single_family: SF, multi_family: MF, mobile_home: MH, duplex: DUP}}
  occupations:
    file: ${data}/scaled_control_totals_meta.csv
    across: {occupation: {1: OCCP1, 2: OCCP2, 3: OCCP3, 4: OCCP4, 5: OCCP5, 6: OCCP6, 7: OCCP7, 8: OCCP8}}

# The weights are PopulationSim's importances.
steps:
  - copy: households
    from:
      - {table: sizes, weight: 5000}
      - {table: householders, weight: 500}
      - {table: incomes, weight: 500}
      - {table: students, weight: 500}
      - {table: workers, weight: 1000}
      - {table: dwellings, weight: 1000}
      - {table: occupations, weight: 1000}
    cap: 30

outputs:
  - {format: csv, folder: activitysim, columns: activitysim.yaml}
