# Where the tables of common.yaml and the recipes that extend it come from: Statistics Netherlands (CBS StatLine, CC BY 4.0),
# as kept at fixed commits by the authors of the case study. The count of addresses by postcode is their own.
parameters: {data: data}

downloads:
  into: ${data}
  files:
    84583NED-neighbourhoods.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/fb0270f730541e47961f293bb4d5627a1c5a5751/data/marginal_distributions_TheHague_2019_84583NED.csv
      sha256: 02c035d8f7ab9aea76418b959285f6c3aa3514b3524ace79e0e0bdd331e10a8f
    03759NED-age-sex.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/individuals_demographics/gender_age-03759NED.csv
      sha256: 471b9a4f72f795529a23bfdae16ea4aa2b39996040c6d7a03064ce7310bb963c
    84910NED-migration.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/individuals_demographics/gender_age_migration-84910NED.csv
      sha256: 2c42032b31540c1d6bf3a609690e1317b698fd7e4a437fbae0eec515d0be09b7
    education-attainment-national.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/d5cfa356c4c9fc1bc45d1ad0062c9999f0beaa4c/data/den_haag_2019/stratified-datasets/edu_absolved-71493NED.csv
      sha256: c9846563cc623a340b8c75435caaec399561b8c57e4dbc49184c95a79413ad00
    71450NED-current-education.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/individuals_demographics/edu_current-71450NED.csv
      sha256: 7cc33885b0bc23a24dc75990da790348606d7bc566d595aefd4bd92cba4d4d54
    83488NED-licences.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/car_license-83488NED.csv
      sha256: e89e857bb04b6aef45d048d6169aedce9f21f23bd9d5a0103261ce22b810c2cb
    03759NED-province-age.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/inhabintants_south_holland-03759NED.csv
      sha256: a82290fd5250eeff28407a3110c3b8c1673b2b96d40116967c653490dfabf141
    71488NED-household-position.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/households/household_gender_age-71488ned.csv
      sha256: c669c97db7ae121c56c67adf3d47bd0179644613e5f667b6f2a32ee132552a8a
    71486NED-household-children.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/households/children_71486NED.csv
      sha256: 9338ce3e1d326de7d99e17369e7a0d0730b83d3c00d49c0120516675f0a398b3
    71486NED-household-size.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/households/household_size_71486NED.csv
      sha256: 12a30e4f90d1c52555266c75c05a6fbb4f625fc14cfcc656a1e0e45939faf36a
    37201-mother-age.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/households/mother_children_age_37201.csv
      sha256: de334b9a6838bb5dc5a820e59e98513e620b60b2582c81fd88eee4f2f0fea4f0
    37772ENG-couple-sex.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/couples_gender_disparity_37772ENG.csv
      sha256: 79803a6daaf0c137d1e1ed3d594ffa14801b804603dccecc1db2044201781e5b
    couple-age-gap.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/couples_age_disparity_heterosexual.csv
      sha256: c10e5fee0523a02378c24cac8e8147d33226dd289d570d6cc2c6feb99ef46597
    85064NED-income.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/2019/den_haag/households/household_income_85064NED.csv
      sha256: b11268b98fe0e0ee4ab844b52829e42af14f7b14832edee710da07f9f38c65c4
    81845NED-car-ownership.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/raw/car_ownership_NL_2015.csv
      sha256: 262ba6d026661d856732fe50bde05d0da1cdf24dfc0489d399ef5a273dbcdcf6
    postcodes-south-west.csv:
      url: https://raw.githubusercontent.com/marcopellegrinoit/DHZW_synthetic-population/9ac2468c9b52a11deee8669bbcb6e66a14f49552/data/processed/2019/den_haag/PC6_neighbourhoods.csv
      sha256: 010cf651bb225fb1b29446f8bc7c2e38a1766c6c648355cdae71f684fcfefde9
