# A made-up island, grown from 1950. Its rates end in 2000, and are projected from there.
# parameters.csv is what `townsfolk calibrate` finds for this recipe.
recipe: 1
seed: 1
parameters: {data: ../../data/lifecourse, persons: 3000, calibrated: parameters.csv}

tables:
  ages: ${data}/ages.csv
  towns: ${data}/towns.csv
  fertility: {file: "${data}/fertility.csv", across: year, scale: 0.001}
  mortality: {file: "${data}/mortality.csv", across: year, scale: 0.001}
  household_sizes: ${data}/household_sizes.csv
  age_gaps: ${data}/age_gaps.csv

steps:
  - grow: ${persons}
    start: 1950
    years: [1990, 2030]
    ages: ages
    map: towns
    fertility: fertility
    mortality: mortality
    parameters: {age_of_retirement: 67}
    parameter_file: ${calibrated}
    calibration:
      effort: {rounds: 5, runs: 30, posterior_runs: 32, check_runs: 8}
      priors:
        basic_male_marriage_prob: [0.1, 1]
        move_out_prob: [0, 0.1]
        mode_age_diff: [0, 6]
      targets:
        household_sizes: {year: 2000, of: households, weight: 4}
        age_gaps: {year: 2000, of: marriages}
