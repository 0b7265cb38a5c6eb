# The run takes minutes, so it is not repeated.
repeats=1 measure 'England and Wales: 59,597,601 persons in 331 districts' 2g 8 batch "$root/examples/england/recipe.yaml" \
  --regions "$data/england/districts.csv" --set data="$data/england" -o "$out"
