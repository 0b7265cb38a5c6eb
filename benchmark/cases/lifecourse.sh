# grown TITLE PERSONS NANOSECONDS: a row for the UK from 1920 to 2040 on one core. Five million person-months a
# CPU second are 200 ns each. The smallest run has no target, as most of it is starting Java and reading tables.
grown() {
  JAVA_OPTS="${JAVA_OPTS:-} -XX:ActiveProcessorCount=1" run 4g run "$root/examples/uk/recipe.yaml" \
    --set data="$data/uk" --set persons="$2" --set year=2040 -o "$out"
  local months cost
  months=$(awk -F, 'NR > 1 { months += 12 * $2 } END { printf "%.0f", months }' "$out/years.csv")
  cost=$(calculate "1e9 * $cpu / $months" 0)
  judge "$cost" "$3" " ns"
  echo "| $1 | $cells | | $cost ns a person-month | $verdict |"
}

grown 'Growing 5,000 persons for 121 years' 5000 -
grown 'Growing 50,000 persons for 121 years' 50000 200
grown 'Growing 500,000 persons for 121 years' 500000 200
