measure 'Belgium: 11,000,638 persons with households' 1g 3 batch "$root/examples/belgium/recipe.yaml" \
  --regions "$root/examples/belgium/provinces.csv" --set data="$data/belgium" -o "$out"
