against 'Copying a sample for 62,041 households in 930 zones, against the quickstart' - 3 \
  "$root/examples/quickstart/recipe.yaml" "$root/examples/calm/recipe.yaml" --set data="$data/calm"
