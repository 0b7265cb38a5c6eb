# The 14 neighbourhoods of The Hague South-West.
extends: common.yaml

tables:
  residents:
    where:
      Codering_3: [BU05181785, BU05183284, BU05183387, BU05183396, BU05183398, BU05183399, BU05183480,
                   BU05183488, BU05183489, BU05183536, BU05183620, BU05183637, BU05183638, BU05183639]
  postcodes:
    file: ${data}/postcodes-south-west.csv
    columns: {neighbourhood: neighb_code, postcode: PC6}
    value: freq
    unit: weight

steps:
  - add: household.postcode
    from: postcodes
