# The South-West with households counted as the paper counts them: from people's roles, with no counts by neighbourhood.
extends: south-west.yaml

steps:
  - households:
      method: roles
      from: [roles, families, couple_sexes, couple_gaps, births]
