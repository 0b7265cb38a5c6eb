# A made-up population of 10 million rows in 500 zones, and two made-up tables that agree with it.
awk -v work="$work" 'BEGIN {
  srand(1)
  split("female male", sexes)
  split("employed student retired other", activities)
  split("0-17 18-39 40-64 65-99", bands)
  print "person_id,zone,sex,age,activity" > (work "/people.csv")
  for (person = 1; person <= 10000000; person++) {
    zone = "Z" (1000 + int((person - 1) / 20000))
    sex = sexes[1 + int(2 * rand())]
    age = int(100 * rand())
    band = 1 + (age >= 18) + (age >= 40) + (age >= 65)
    licence = band > 1 && rand() < 0.9 - band / 10 ? "yes" : "no"
    print person "," zone "," sex "," age "," activities[1 + int(4 * rand())] > (work "/people.csv")
    by_zone[zone "," licence]++
    by_age[sex "," bands[band] "," licence]++
  }
  print "zone,licence,count" > (work "/by_zone.csv")
  for (cell in by_zone) print cell "," by_zone[cell] > (work "/by_zone.csv")
  print "sex,age,licence,count" > (work "/by_age.csv")
  for (cell in by_age) print cell "," by_age[cell] > (work "/by_age.csv")
}'
measure '`add` on 10 million rows' 512m 3 add "$work/people.csv" --attribute licence --zone zone \
  --from "$work/by_zone.csv" --from "$work/by_age.csv" -o "$out"
