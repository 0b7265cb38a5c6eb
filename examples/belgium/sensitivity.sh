#!/usr/bin/env bash
# Builds a province from census tables with uniform relative noise on every cell, and scores it against the clean ones.
#
#   examples/belgium/sensitivity.sh DATA_FOLDER [PROVINCE]
set -euo pipefail
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
data=${1:?usage: sensitivity.sh DATA_FOLDER [PROVINCE]}
province=${2:-BE35}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/census-2011"
cat "$data/census-2011/geography.csv" >"$work/census-2011/geography.csv"

for noise in 0 5 10 15; do
  seed=0
  for table in "$data"/census-2011/hc*.csv; do
    # Park and Miller's generator, so that every awk gives the same noise.
    awk -F, -v OFS=, -v noise=$noise -v state=$((++seed * 7919)) 'NR > 1 {
      state = state * 16807 % 2147483647
      $NF = int($NF * (1 + noise / 100 * (2 * state / 2147483647 - 1)) + 0.5)
    } 1' "$table" >"$work/census-2011/${table##*/}"
  done
  "$here/../../townsfolk" run "$here/recipe.yaml" --set data="$work" --set province="$province" -o "$work/people" >/dev/null
  "$here/../../townsfolk" validate "$work/people" --recipe "$here/recipe.yaml" --set data="$data" \
    --set province="$province" --as-published -o "$work/fit-$noise" >/dev/null
done

echo "| Clean table | No noise | 5% | 10% | 15% |"
echo "|---|---|---|---|---|"
awk -F, 'FNR == 1 { for (i = 1; i <= NF; i++) column[$i] = i }
  $column["zone"] == "" && $column["comparison"] == "total" && $1 !~ /^assumed/ {
    if (!($1 in row)) order[++rows] = $1
    row[$1] = row[$1] sprintf(" %.2f%% |", 100 * $column["sae"])
  }
  END { for (i = 1; i <= rows; i++) print "| `" order[i] "` |" row[order[i]] }' "$work"/fit-{0,5,10,15}/fit.csv
