# One Belgian province from Statbel's Census 2011, by the method of Barthelemy and Toint (2013).
recipe: 1
seed: 2011
together: true
parameters: {data: data, province: BE35}

attributes:
  age: {range: 0-104}
  sex: {female: F, male: M}
  role:
    labels:
      single: P1
      partner: [MARO, MARS, REPO, REPS, CSU]
      lone_parent: PAR1
      child: [CH_CPL, CH_PAR1]
      other: [MULTI_R, MULTI_NR, IST, PRV_UNK]
  family_size:
    labels: {6+: GE6, 11+: GE11}

geography:
  file: ${data}/census-2011/geography.csv
  where: {CD_GEO_LVL_2: "${province}"}
  columns:
    municipality: CD_MUNTY_REFNIS
    census_area: CD_GEO_LVL_4
    district: CD_GEO_LVL_3
    province: CD_GEO_LVL_2
    municipality_name: TX_GEO_DESCR_FR_LVL_4
    district_name: TX_GEO_DESCR_FR_LVL_3
    province_name: TX_GEO_DESCR_FR_LVL_2

tables:
  residents:
    file: ${data}/census-2011/hc56_municipality_sex_age.csv
    columns: {census_area: CD_GEO_LVL_4, sex: CD_SEX_LVL_1, age: CD_AGE_LVL_2}
  single_ages:
    file: ${data}/census-2011/hc55_district_sex_singleage.csv
    columns: {district: CD_GEO_LVL_3, sex: CD_SEX_LVL_1, age: CD_AGE_LVL_3}
  schooling_and_work:
    file: ${data}/census-2011/hc10_province_sex_age_education_activity.csv
    columns: {province: CD_GEO_LVL_2, sex: CD_SEX_LVL_1, age: CD_AGE_LVL_2, education: CD_EDU_LVL_1, activity: CD_CAS_LVL_3}
  roles:
    file: ${data}/census-2011/hc48_district_sex_age_householdposition.csv
    columns: {district: CD_GEO_LVL_3, sex: CD_SEX_LVL_1, age: CD_AGE_LVL_2, role: CD_HST_LVL_4}
  institutions:
    like: roles
    columns: {district: CD_GEO_LVL_3, sex: CD_SEX_LVL_1, age: CD_AGE_LVL_2, household.type: CD_HST_LVL_4}
    labels: {household.type: {institutional: IST}}
  couples:
    file: ${data}/census-2011/hc58_municipality_familytype_size.csv
    columns: {census_area: CD_GEO_LVL_4, type: CD_TFN_LVL_1, family_size: CD_SFN_LVL_1}
    labels: {type: {couple|couple_with_children: [MAR*, REP*, CSU*]}}
  lone_parents:
    like: couples
    columns: {census_area: CD_GEO_LVL_4, head.sex: CD_TFN_LVL_1, family_size: CD_SFN_LVL_1}
    labels: {head.sex: {female: F1*, male: M1*}}
    only: {type: lone_parent}
  couples_by_size:
    file: ${data}/census-2011/hc52_district_familytype_size.csv
    columns: {district: CD_GEO_LVL_3, type: CD_TFN_LVL_3, family_size: CD_SFN_LVL_3}
    labels: {type: {couple|couple_with_children: [MAR*, REP*, CSU*]}}
  lone_parents_by_size:
    like: couples_by_size
    columns: {district: CD_GEO_LVL_3, head.sex: CD_TFN_LVL_3, family_size: CD_SFN_LVL_3}
    labels: {head.sex: {female: F1*, male: M1*}}
    only: {type: lone_parent}

  # Assumptions, not census figures: these files have no age gaps.
  assumed_couple_gaps:
    unit: percent
    rows: [[age_gap, value], [-20 to -5, 6], [-4 to -1, 17], [0, 11], [1-4, 41], [5-9, 18], [10-20, 7]]
  assumed_births:
    unit: percent
    rows: [[mother_gap, value], [15-19, 3], [20-24, 20], [25-29, 37], [30-34, 27], [35-39, 11], [40-50, 2]]

steps:
  - create: residents
  - add: sex
    from: residents
  - add: age
    from: [residents, single_ages]
  - add: education
    from: schooling_and_work
  - add: activity
    from: schooling_and_work
  - households:
      from: [couples, lone_parents, couples_by_size, lone_parents_by_size, roles, institutions, assumed_couple_gaps, assumed_births]
      max_children: 12
      max_size: 14
