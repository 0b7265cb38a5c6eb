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

  # ONS, "Childbearing for women born in different years", England and Wales, in per cent: women born in 1973, of whom
  # 26 had three or more. That 10 had four or more is the figure for those born in 1971.
  family_sizes:
    rows: [[children_born, count], [0, 19], [1, 18], [2, 37], [3, 16], [4+, 10]]
    only: {sex: female, age: 45-64}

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
    # The pension is an assumption. fertility_by_children is fitted in place of the authors' one factor for each child.
    parameters: {pension_share: 0.5, prev_child_fert_bias: 1}
    parameter_file: ${calibrated}
    calibration:
      persons: 5000
      effort: {rounds: "${rounds}", runs: 120}
      # A run has thousands of households but under a hundred births a year. Without weights, the noise in the
      # tables of births and marriages would drown the others.
      targets:
        ages: {year: 2020, weight: 5}
        household_sizes: {year: 2021, of: households, weight: 80}
        mothers_ages: {year: 2020, of: births}
        previous_children: {year: 2020, of: births}
        births_by_age_and_class: {year: 2020, of: births}
        age_gaps: {year: 2017, of: marriages}
        class_by_age: {year: 2011, weight: 2}
        income_by_decile: {year: 2020, mean: income}
        lone_parents: {year: 2021, of: households, weight: 80}
        family_sizes: {year: 2020, weight: 20}
      # Parameters that no target bears on keep the authors' defaults. The ranges were narrowed by trial runs.
      priors:
        fertility_bias: [1, 1.2]
        childless_share: [0.03, 0.12]
        fertility_by_children.1: [1, 2]
        fertility_by_children.2: [0.3, 0.8]
        fertility_by_children.3: [0.3, 0.9]
        fertility_by_children.4: [0.3, 0.9]
        basic_male_marriage_prob: [0.25, 0.45]
        male_marriage_modifier_by_decade.1: [0.04, 0.12]
        male_marriage_modifier_by_decade.2: [0.15, 0.35]
        brides_children_exp: [0.7, 1.7]
        mode_age_diff: [1, 4]
        male_older_factor: [0.01, 0.06]
        male_younger_factor: [0.02, 0.1]
        basic_divorce_rate: [0.04, 0.09]
        variable_divorce: [0.06, 0.12]
        move_out_prob: [0, 0.003]
        couples_move_to_existing_household: [0.1, 0.5]
        edu_wage_sensitivity: [0.5, 2]
        edu_rank_sensitivity: [0, 8]
        constant_edu_param: [1, 20]
