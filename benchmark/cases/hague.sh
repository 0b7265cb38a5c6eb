measure 'The Hague city, every step and the report' 256m 8 \
  run "$root/examples/the-hague/city.yaml" --set data="$data/the-hague" -o "$out"
