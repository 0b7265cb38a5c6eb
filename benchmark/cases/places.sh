# region NAME MILLIONS: made-up people in households of two, with 1,000 schools and 50,000 workplaces a million.
region() {
  mkdir "$work/$1"
  squares $((100 * $2)) 0.03 >"$work/$1/zones.geojson"
  awk -v folder="$work/$1" -v millions="$2" 'BEGIN {
    srand(1)
    print "person_id,zone,age,household_id,role" > (folder "/persons.csv")
    print "household_id,type" > (folder "/households.csv")
    for (person = 0; person < millions * 1000000; person++) {
      home = int(person / 2)
      print person ",Z" int(person / 10000) "," int(85 * rand()) "," home ",other" > (folder "/persons.csv")
      if (person % 2 == 0) print home ",other" > (folder "/households.csv")
    }
    print "longitude,latitude" > (folder "/sites.csv")
    side = 0.3 * sqrt(millions)
    for (school = 0; school < millions * 1000; school++) printf "%f,%f\n", 3 + side * rand(), side * rand() > (folder "/sites.csv")
  }'
  cat >"$work/$1.yaml" <<RECIPE
crs: EPSG:32631
shapes: {zone: $1/zones.geojson}
tables:
  enterprises: {rows: [[employees, count], [1-9, 45000], [10-49, 4000], [50+, 1000]], scale: $2}
steps:
  - {load: $1, zone: zone}
  - homes: {}
  - schools: {from: $1/sites.csv, kinds: {school: {ages: 5-17, capacity: 170}}, leftover: nearest}
  - workplaces: {workers: {age: 20-59}, enterprises: enterprises, decay: 3000}
RECIPE
}

region small 1
region large 10
timed 'Homes, 1,000 schools and 50,000 workplaces for a million persons' 4g 20 run "$work/small.yaml" -o "$out"
growth 'The same for ten million' 4g 12 "$work/small.yaml" "$work/large.yaml"
timed 'Estonia, every step' 4g - run "$root/examples/estonia/recipe.yaml" --set data="$data/estonia" -o "$out"
