# The persons and households of ActivitySim's prototype_mtc model. Incomes, workers and hours are the sample's own.
persons:
  person_id: person_id
  household_id: household_id
  PNUM: member_number
  age: age
  sex: {from: sex, values: {male: 1, female: 2}}
  pemploy:                                   # 1 full-time, 2 part-time, 3 not working, 4 under 16
    cases:
      - {when: {age: 0-15}, value: 4}
      - {when: {employment: working, hours: 35+}, value: 1}
      - {when: {employment: working}, value: 2}
    otherwise: 3
  pstudent:                                  # 1 school, 2 university, 3 neither
    cases:
      - {when: {grade: university}, value: 2}
      - {when: {grade: [preschool, school]}, value: 1}
      - {when: {age: 6-15}, value: 1}
    otherwise: 3
  ptype:
    cases:
      - {when: {age: 0-5}, value: 8}                           # too young for school
      - {when: {age: 6-15}, value: 7}                          # pupil, too young to drive
      - {when: {employment: working, hours: 35+}, value: 1}    # full-time worker
      - {when: {age: 16-19, grade: school}, value: 6}          # pupil of driving age
      - {when: {grade: [school, university]}, value: 3}        # adult student
      - {when: {employment: working}, value: 2}                # part-time worker
      - {when: {age: 65+}, value: 5}                           # retired
    otherwise: 4                                               # other adult

households:
  household_id: household_id
  home_zone_id: taz
  income: HHINCADJ
  hhsize: size
  HHT: HHT
  auto_ownership: cars
  num_workers: workers
