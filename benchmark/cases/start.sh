# What a newcomer waits for, against a Java program that does nothing. That takes too little time to be timed once.
echo 'class Empty { public static void main(String[] arguments) {} }' >"$work/Empty.java"
"${JAVA_HOME:+$JAVA_HOME/bin/}javac" "$work/Empty.java"
clock bash -c 'for _ in {1..20}; do "$0" -cp "$1" Empty; done' "${JAVA_HOME:+$JAVA_HOME/bin/}java" "$work"
empty=$(calculate "$seconds / 20" 3)

run - --help
compare '`--help`, against an empty Java program' "$empty" 8
run - run "$root/examples/quickstart/recipe.yaml" -o "$out"
compare 'The quickstart, against the same' "$empty" 40
