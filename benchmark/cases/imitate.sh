# Made up: the quickstart's zones 50 times over, and its survey 79 times over, with the ages of each copy shifted.
mkdir "$work/town" "$work/survey"
for table in "$root"/data/quickstart/*.csv; do
  awk -F, -v OFS=, -v times=50 '
    NR == 1 { print; zonal = $1 == "zone"; next }
    !zonal { $NF *= times; print; next }
    { zone = $1; for (copy = 0; copy < times; copy++) { $1 = zone copy; print } }
  ' "$table" >"$work/town/${table##*/}"
done
for table in households persons; do
  awk -F, -v OFS=, -v times=79 -v aged="$([ $table = persons ] && echo 1)" '
    NR == 1 { print; next }
    { rows[NR] = $0 }
    END {
      for (copy = 0; copy < times; copy++) for (row = 2; row <= NR; row++) {
        $0 = rows[row]
        if (aged && $3 > 20 && $3 < 97) $3 += (copy * (row % 7 + 1)) % 5 - 2
        $1 = copy "-" $1
        print
      }
    }
  ' "$root/data/sample/$table.csv" >"$work/survey/$table.csv"
done
# Homes are left out, as their time would be the same on both sides and flatter the ratio.
sed -e '/^shapes:/,/^crs:/d' -e '/- homes:/d' -e 's#data: [^}]*#data: town#' "$root/examples/quickstart/recipe.yaml" >"$work/tables.yaml"
sed -e 's#^extends:.*#extends: tables.yaml#' -e 's#survey: [^}]*#survey: survey#' "$root/examples/sample/imitate.yaml" >"$work/imitate.yaml"
against 'Imitating 50,000 households for 1,000,000 persons, against no sample' 1g 3 "$work/tables.yaml" "$work/imitate.yaml"
