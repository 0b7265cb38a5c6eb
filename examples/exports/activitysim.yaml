# The persons and households of ActivitySim's prototype_mtc model, with the codes of the Bay Area's Travel Model One.
# The quickstart does not know who works part-time, so every worker counts as full-time.
persons:
  person_id: person_id
  household_id: household_id
  PNUM: member_number
  age: age
  sex: {from: sex, values: {male: 1, female: 2}}
  pemploy:                                   # 1 full-time, 2 part-time, 3 not working, 4 under 16
    cases:
      - {when: {age: 0-15}, value: 4}
      - {when: {activity: employed}, value: 1}
    otherwise: 3
  pstudent:                                  # 1 school, 2 university, 3 neither
    cases:
      - {when: {age: 6-15}, value: 1}
      - {when: {age: 0-19, activity: student}, value: 1}
      - {when: {activity: student}, value: 2}
    otherwise: 3
  ptype:
    cases:
      - {when: {age: 0-5}, value: 8}                       # too young for school
      - {when: {age: 6-15}, value: 7}                      # pupil, too young to drive
      - {when: {activity: employed}, value: 1}             # full-time worker
      - {when: {age: 16-19, activity: student}, value: 6}  # pupil of driving age
      - {when: {activity: student}, value: 3}              # university student
      - {when: {age: 65+}, value: 5}                       # retired
    otherwise: 4                                           # other adult

households:
  household_id: household_id
  home_zone_id:                              # must match zone_id in the land-use table
    from: zone
    values: {Abbeyfield: 1, Brookside: 2, Castlegate: 3, Dunmoor: 4, Eastwharf: 5, Fernhill: 6,
             Greenacre: 7, Highcross: 8, Ivybank: 9, Juniper: 10, Kilnside: 11, Larkrise: 12}
  income: income
  hhsize: size
  HHT:
    cases:
      - {when: {type: [couple, couple_with_children]}, value: 1}
      - {when: {type: lone_parent, head.sex: male}, value: 2}
      - {when: {type: lone_parent}, value: 3}
      - {when: {type: single, head.sex: male}, value: 4}
      - {when: {type: single}, value: 6}
      - {when: {head.sex: male}, value: 5}
    otherwise: 7
  auto_ownership: cars
  num_workers: {count: {age: 16+, activity: employed}}
