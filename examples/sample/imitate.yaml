# The quickstart's made-up town, with households like those of a made-up survey.
extends: ../quickstart/recipe.yaml
parameters: {survey: ../../data/sample}

sample:
  households: ${survey}/households.csv
  persons: ${survey}/persons.csv
  id: hh
  weight: weight
  columns: {activity: status}
  labels: {sex: {female: F, male: M}}
  relationship: {column: relation, head: 1, partner: 2, child: 3}
