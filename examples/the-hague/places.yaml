# The Hague South-West on the map: homes by postcode, and the district's real schools and workplaces.
# The files give no pupil or staff counts, so every capacity and size class here is an ASSUMPTION.
extends: south-west.yaml
crs: EPSG:28992

attributes:
  employed: [no, yes]

# The first lookup lists the district's neighbourhoods, and the second gives them the names that their shapes have.
geography:
  - file: ${data}/postcodes-south-west.csv
    columns: {neighbourhood: neighb_code}
  - file: ${data}/places/buurten_codes.csv
    columns: {neighbourhood: cbs_code, neighbourhood_name: neighb_cbs}

shapes:
  neighbourhood_name: {file: "${data}/places/buurten.geojson", property: neighb_cbs}

tables:
  employment:
    like: residents
    only: {age: 15-74}
    across: {employed: {yes: Nettoarbeidsparticipatie_67}}
    rest: {employed: no}
    unit: percent
  # ASSUMED: how employment varies with age. The neighbourhoods' own rates win.
  employment_by_age:
    rows:
      - [age, employed, percent]
      - [15-24, yes, 52]
      - [25-54, yes, 69]
      - [55-64, yes, 55]
      - [65-74, yes, 10]
    rest: {employed: no}
    unit: percent

steps:
  - add: employed
    from: [employment, employment_by_age]
    never: {age: [0-14, 75+], employed: yes}
  - homes:
      within: postcode
      points:
        from: {file: "${data}/places/postcode_points_south_west.csv", area: PC6}
  # The rows of level GYM are the schools' gymnasiums, not schools. The file puts one school in France, where nobody goes.
  # ASSUMED: how far families look beyond the nearest school.
  - schools:
      from: {file: "${data}/places/schools_south_west.csv", id: lid, where: {level: [BO-Voorschool, BO, VO]}}
      rule: nearest
      kinds:
        preschool: {where: {level: BO-Voorschool}, ages: 2-3, capacity: 64, decay: 200, max_distance: 5000}
        primary: {where: {level: BO}, ages: 4-11, capacity: 400, decay: 150, max_distance: 5000}
        secondary: {where: {level: VO}, ages: 12-17, capacity: 900, decay: 1000, max_distance: 5000, pupils: {current_education: [low, middle]}}
  # ASSUMED: that everyone works in the district.
  - workplaces:
      workers: {employed: yes}
      sites:
        from: {file: "${data}/places/workplaces_south_west.csv", id: lid}
        sizes: {1-9: 45, 10-49: 30, 50-249: 20, 250+: 5}
      decay: 3000
