# The same tables, with a sample of other real households to imitate.
extends: tables-origin.yaml

sample: ${data}/sample.csv
