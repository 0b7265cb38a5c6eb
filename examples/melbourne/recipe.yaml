# A part of Greater Melbourne, from TableBuilder's zips as they are. `data` is their folder.
# Set `year` if it holds several censuses.
recipe: 1
seed: 1
together: true
parameters: {data: data, area: Melbourne - Inner East, year: "2*"}

attributes:
  age: {range: 0-115}
  sex: [female, male]

geography:
  file: ${data}/1270055001_sa2_${year}_aust_csv.zip
  where: {SA4_NAME*: "${area}"}
  columns: {sa2: SA2_NAME*, sa4: SA4_NAME*}

tables:
  residents:
    file: ${data}/Persons_${year}_Greater_Melbourne_SA2.zip
    columns: {sa2: SA2*, sex: SEXP*, age: AGE5P*}
    sum: RLHP*
  relationships:
    file: ${data}/Persons_${year}_Greater_Melbourne_SA2.zip
    columns: {sa2: SA2*, role: RLHP*, sex: SEXP*, age: AGE5P*}
    labels:
      role:
        single: Lone person
        partner: Married
        lone_parent: Lone parent
        child: [U15Child, Student, O15Child]
        other: [GroupHhold, Relatives]
  single_ages:
    file: ${data}/Persons_percentage_by_age_${year}_Greater_Melbourne_SA2s.zip
    columns: {age: AGEP*}
    across: sa2
    unit: percent
    # It counts everyone, and the table of relationships only those who have one.
    pattern: true
  homes:
    file: ${data}/Households_${year}_Greater_Melbourne_SA2.zip
    columns: {sa2: SA2*, size: NPRD*, structure: HCFMD*}
    labels:
      structure:
        alone: Lone person household
        shared: [Group household, "*: Other family"]
        couple: "One family household: Couple family with no children"
        couple_with_children: "One family household: Couple family with children"
        lone_parent: "One family household: One parent family"
        couple_and_more: "T* family household: Couple family with no children"
        couple_with_children_and_more: "T* family household: Couple family with children"
        lone_parent_and_more: "T* family household: One parent family"

steps:
  - create: residents
  - {add: age, from: [residents, single_ages]}
  - {add: sex, from: residents}
  - households:
      # The households would hold more people than there are, and give way.
      from: [{table: relationships, weight: 20}, {table: homes, weight: 1}]
      institution_share: 0
      structures:
        alone: {type: single}
        shared: {type: other}
        couple: {type: couple, families: 1}
        couple_with_children: {type: couple_with_children, families: 1}
        lone_parent: {type: lone_parent, families: 1}
        couple_and_more: {type: couple}
        couple_with_children_and_more: {type: couple_with_children}
        lone_parent_and_more: {type: lone_parent}
