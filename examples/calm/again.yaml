# Rebuilds four zones to new totals, as PopulationSim's repop does. `population` is the folder that recipe.yaml wrote.
extends: recipe.yaml
parameters: {population: out}

sample:
  columns: {bedrooms: BDS, tenure: TEN}
  labels:
    tenure: {mortgaged: 1, owned: 2, rented: 3, rent_free: 4}

tables:
  new_households: {file: "${data}/repop_control_totals_taz.csv", value: HHBASE}
  new_bedrooms:
    file: ${data}/repop_control_totals_taz.csv
    across: {bedrooms: {0: BDS_0, 1: BDS_1, 2-3: BDS_2_3, 4+: BDS_4PL}}
  new_tenures:
    file: ${data}/repop_control_totals_taz.csv
    across: {tenure: {mortgaged: OWN_LOAN, owned: OWN_FREE, rented: RENTED, rent_free: OCCUPIED}}

steps:
  - copy: new_households
    from: [new_bedrooms, new_tenures]
    replace: ${population}
