# The Spanish respondents over and over, each time under new ids, until there are a million.
awk 'NR == 1 { print; next } { rows[count++] = $0 }
  END { for (row = 0; row < 1000000; row++) print int(row / count) "-" rows[row % count] }' \
  "$data/spain/respondents.csv" >"$work/respondents.csv"
cp "$data/spain/census.csv" "$work"
timed 'Households around a million respondents' 1g 30 run "$root/examples/imputation/spain.yaml" --set data="$work" -o "$out"
