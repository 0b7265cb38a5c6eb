# What a newcomer waits for.
timed '`--help`' - 0.3 --help
timed 'The quickstart' - 1.5 run "$root/examples/quickstart/recipe.yaml" -o "$out"
