# town NAME ZONES FACTOR: the quickstart, with its zones repeated or joined to make ZONES and their counts scaled.
town() {
  mkdir "$work/$1"
  for table in "$root"/data/quickstart/*.csv; do
    awk -F, -v zones="$2" -v factor="$3" -v own=12 '
      NR == 1 { print; zonal = $1 == "zone"; next }
      { count = $NF * factor; sub(/[^,]*$/, "") }
      !zonal { printf "%s%.0f\n", $0, count * (zones > own ? zones / own : 1); next }
      !($1 in place) { place[$1] = seen++ }
      { for (zone = place[$1] % zones; zone < zones; zone += own) cells["Z" zone substr($0, length($1) + 1)] += count }
      END { for (cell in cells) printf "%s%.0f\n", cell, cells[cell] }
    ' "$table" >"$work/$1/${table##*/}"
  done
  squares "$2" 0.01 >"$work/$1/zones.geojson"
  printf 'extends: "%s"\nparameters: {data: %s}\n' "$root/examples/quickstart/recipe.yaml" "$1" >"$work/$1.yaml"
}

town small 1 10
town large 1 100
growth 'One zone of 2,000,000 persons, against 200,000' 1g 12 "$work/small.yaml" "$work/large.yaml"

town few 200 10
town many 20000 0.1
against '20,000 zones of about 170 persons, against the same people in 200' 1g 3 "$work/few.yaml" "$work/many.yaml"

town most 200000 0.1
growth '200,000 such zones, against 20,000' 8g 12 "$work/many.yaml" "$work/most.yaml"
