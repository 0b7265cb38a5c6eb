# A made-up island, grown for five years.
recipe: 1
seed: 1
parameters: {calibrated: start.csv}
tables:
  ages: {rows: [[age, count], [0-19, 3], [20-59, 5], [60-79, 2]]}
  towns: {rows: [[town, row, column, density], [Port, 1, 1, 2], [Hill, 1, 2, 1]]}
  fertility: {rows: [[age, 1950, 1955], [20-39, 0.1, 0.09]], across: year}
  mortality: {rows: [[age, 1950, 1955], [0-59, 0.002, 0.002], [60-99, 0.05, 0.04]], across: year}
  sizes: {rows: [[size, count], [1, 3], [2, 4], [3+, 3]]}
steps:
  - grow: 100
    start: 1950
    years: 1955
    ages: ages
    map: towns
    fertility: fertility
    mortality: mortality
    parameter_file: ${calibrated}
    calibration:
      effort: {rounds: 2, runs: 6, posterior_runs: 3, check_runs: 2}
      priors:
        move_out_prob: [0, 0.5]
      targets:
        sizes: {year: 1955, of: households}
