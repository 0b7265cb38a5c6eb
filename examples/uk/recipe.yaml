# The United Kingdom grown from 1920, after Gostoli, Hinsch and Silverman (2023), on the files of their model.
# parameters.csv is what `townsfolk calibrate` finds for this recipe. See docs/lifecourse.md.
recipe: 1
seed: 1920
parameters: {data: data, persons: 20000, year: 2020, calibrated: parameters.csv, rounds: 12}

tables:
  # The rates have no headers, and some have no row labels either.
  ages_1921:
    file: ${data}/rates/age_pyramid_1921.tsv
    format: &bare {header_rows: 0, label_columns: 0}
    columns: {age: row number}
    across: {sex: {male: column 1, female: column 2}}
    labels: {age: {0-4..95-99: 1..20}}
  density:
    file: ${data}/rates/density_grid.csv
    format: *bare
  fertility:
    file: ${data}/rates/fertility_by_age_from_1951.csv
    format: *bare
    columns: {age: row number}
    across: year
    labels: {age: {15..49: 1..35}, year: {1951..2310: column 1..column 360}}
  male_mortality:
    like: fertility
    file: ${data}/rates/mortality_male_from_1950.csv
    labels: {age: {0..109: 1..110}, year: {1950..2250: column 1..column 301}}
    only: {sex: male}
  female_mortality:
    like: male_mortality
    file: ${data}/rates/mortality_female_from_1950.csv
    only: {sex: female}
  crude_births:
    file: ${data}/rates/crude_birth_rate_1887_1960.tsv
    format: {header_rows: 0}
    columns: {year: column 1}
    value: column 2
  crude_deaths:
    like: crude_births
    file: ${data}/rates/crude_death_rate_1900_1960.tsv
  infant_deaths:
    like: crude_deaths
    value: column 3
    scale: 0.001

  # The paper's nine targets.
  ages:
    file: ${data}/targets/pop_pyramid_2020.tsv
    value: [males, females]
    labels: {age: {0..89: 0..89, 90+: 90}}
  household_sizes:
    file: ${data}/targets/hh_size.tsv
    columns: {size: label}
    value: 2021
    labels: {size: {1: One *, 2: Two *, 3: Three *, 4: Four *, 5: Five *, 6+: Six *}}
  mothers_ages:
    file: ${data}/targets/maternity_by_age.tsv
    value: births
  previous_children:
    file: ${data}/targets/num_prev_children.tsv
    columns: {previous_children: NumPrevChildren}
    labels: {previous_children: {0..3: 0..3, 4+: 4}}
  births_by_age_and_class:
    file: ${data}/targets/shares_births_by_age_SES.tsv
    format: {header_rows: 1, label_columns: 0}
    columns: {class: row number}
    across: {age: {0-24: 25, 25-34: 34, 35+: Inf}}
    labels: {class: {0..2: 1..3, 3+: 4}}
  age_gaps:
    file: ${data}/targets/couple_age_diff_fr.tsv
    columns: {age_gap: diff}
    labels: {age_gap: {-120--20: -20, -19..-10: -19..-10, -9..-1: -9..-1, 0..19: 0..19, 20+: 20}}
  class_by_age:
    file: ${data}/targets/soc_status_by_age_2011.tsv
    across: {class: {0: DE, 1: C2, 2: C1, 3+: AB}}
    only: {status: worker|retired}
  income_by_decile:
    file: ${data}/targets/income_deciles.tsv
    columns: {income_decile: decile}
    value: income
    except: {decile: 10}
  lone_parents:
    rows: [[type, count], [lone_parent, 23], [couple_with_children, 77]]
    only: {dependent_children: 1+}

steps:
  - grow: ${persons}
    start: 1920
    years: ${year}
    ages: ages_1921
    map: density
    fertility: fertility
    mortality: [male_mortality, female_mortality]
    crude_birth_rate: crude_births
    crude_death_rate: crude_deaths
    infant_mortality: infant_deaths
    parameter_file: ${calibrated}
    calibration:
      persons: 5000
      effort: {rounds: "${rounds}", runs: 150}
      # A run has thousands of households but under a hundred births a year. Without weights, the noise in the
      # tables of births and marriages would drown the others.
      targets:
        ages: {year: 2020, weight: 5}
        household_sizes: {year: 2021, of: households, weight: 40}
        mothers_ages: {year: 2020, of: births}
        previous_children: {year: 2020, of: births}
        births_by_age_and_class: {year: 2020, of: births}
        age_gaps: {year: 2017, of: marriages}
        class_by_age: {year: 2011, weight: 2}
        income_by_decile: {year: 2020, mean: income}
        lone_parents: {year: 2021, of: households, weight: 20}
      priors:
        fertility_bias: [1, 1.2]
        prev_child_fert_bias: [0.5, 1.5]
        male_mortality_bias: [0.5, 1]
        female_mortality_bias: [0.5, 1]
        not_working_marriage_bias: [0, 1]
        man_with_children_bias: [0.5, 1]
        beta_geo_exp: [0, 4]
        beta_soc_exp: [0, 4]
        rank_gender_bias: [0, 1]
        mode_age_diff: [0, 4]
        brides_children_exp: [0, 2]
        student_factor_param: [0, 1]
        divorce_bias: [0.5, 1]
        prob_children_with_father: [0.05, 0.2]
        constant_income_param: [10, 100]
        edu_wage_sensitivity: [0, 2]
        edu_rank_sensitivity: [0, 10]
        constant_edu_param: [1, 20]
        # The authors fit these four over other ranges,
        basic_male_marriage_prob: [0.1, 0.7]
        male_older_factor: [0, 0.1]
        male_younger_factor: [0, 0.1]
        move_out_prob: [0, 0.05]
        # and keep these three fixed.
        basic_divorce_rate: [0.02, 0.15]
        variable_divorce: [0.02, 0.15]
        couples_move_to_existing_household: [0, 1]
