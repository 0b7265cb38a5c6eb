package townsfolk.places.schools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import townsfolk.core.Internal;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Numbers;
import townsfolk.core.population.Population;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;
import townsfolk.core.step.Findings;
import townsfolk.core.step.Step;
import townsfolk.core.step.StepContext;
import townsfolk.core.table.Condition;
import townsfolk.places.geo.Crs;
import townsfolk.places.geo.Earth;
import townsfolk.places.geo.Feature;
import townsfolk.places.geo.Layer;
import townsfolk.places.geo.Lists;
import townsfolk.places.geo.MapFile;
import townsfolk.places.geo.Outliers;
import townsfolk.places.geo.Positions;
import townsfolk.places.geo.Shares;
import townsfolk.places.homes.Homes;

/** Gives pupils a school near their home: schools choose them by {@link Intake}, or they choose by {@link Admissions}. */
public final class Schools implements Step {
    /** What becomes of those whom no school takes. */
    public enum Leftover {
        COUNT,
        NEAREST
    }

    /** Who chooses whom. */
    @Internal
    public enum Rule {
        CANDIDATES,
        NEAREST
    }

    /** The recipe's keys. */
    public record Settings(
            @Setting("The file of schools.") MapFile from,
            @Setting("The kinds of school, by name.") Map<String, SchoolKind> kinds,
            @Setting(
                            value =
                                    "Whether those whom no school takes are only counted, or go to the nearest free place.",
                            otherwise = "count")
                    Leftover leftover,
            @Setting(
                            value =
                                    "Whether each school draws its share of pupils from candidates near it, or pupils go to the nearest school with room.",
                            otherwise = "candidates")
                    Rule rule,
            @Setting(
                            "With the rule nearest, whether a household's children go to one school where it admits them. They do unless this is false.")
                    @Nullable
                    Boolean siblings) {
        /** By the handout's rule. */
        public Settings(MapFile from, Map<String, SchoolKind> kinds, Leftover leftover) {
            this(from, kinds, leftover, Rule.CANDIDATES, null);
        }

        public Settings {
            if (rule != Rule.NEAREST
                    && (Boolean.TRUE.equals(siblings)
                            || kinds.values().stream().anyMatch(kind -> kind.decay() != null))) {
                throw new IllegalArgumentException("siblings and decay go with rule: nearest.");
            }
            if (kinds.isEmpty()) {
                throw new IllegalArgumentException("schools need kinds, as in {primary: {ages: 4-11, capacity: 300}}.");
            }
        }
    }

    private final Settings settings;
    private final List<SchoolKind> kinds;
    private final List<School> sites = new ArrayList<>();
    private final List<Feature> features = new ArrayList<>();
    private final List<Condition> pupils;
    private final int ofNoKind;
    private final Crs crs;

    /** @param pupilsOf gives the meaning of a kind's {@code pupils} */
    public Schools(Settings settings, Function<SchoolKind, Condition> pupilsOf, Crs crs) {
        this.settings = settings;
        this.crs = crs;
        kinds = List.copyOf(settings.kinds.values());
        pupils = Problems.mapAll(kinds, pupilsOf);
        Layer layer = settings.from.read();
        IdentityHashMap<Feature, Integer> kindOf = new IdentityHashMap<>();
        for (int kind = 0; kind < kinds.size(); kind++) {
            int before = kindOf.size();
            for (Feature site : layer.where(kinds.get(kind).where())) {
                kindOf.putIfAbsent(site, kind);
            }
            if (kindOf.size() == before) {
                throw kinds.get(kind)
                        .origin()
                        .error("no site in " + layer.origin() + " is of this kind, and not of an earlier one.");
            }
        }
        for (Feature site : layer.features()) {
            Integer kind = kindOf.get(site);
            if (kind != null) {
                int capacity = kinds.get(kind).places(layer, site);
                Coordinate point = site.point();
                sites.add(new School(
                        settings.from.idOf(site), site.tag("name"), kind, capacity, point, Earth.inSpace(point)));
                features.add(site);
            }
        }
        ofNoKind = layer.features().size() - sites.size();
    }

    @Override
    public Population apply(Population people, StepContext context) {
        IntFunction<Coordinate> homeOf = Homes.of(people).orElseThrow();
        UniformRandomProvider random = context.random().generator();
        List<School> schools =
                sites.stream().map(site -> site.scaled(context.fraction())).toList();
        List<IntPredicate> eligible = IntStream.range(0, kinds.size())
                .mapToObj(kind -> eligible(kind, people))
                .toList();
        boolean nearest = settings.rule == Rule.NEAREST;
        List<int[]> places = schools.stream()
                .map(school -> nearest && kinds.get(school.kind()).weights().isEmpty()
                        ? new int[] {school.capacity()}
                        : Shares.split(
                                school.capacity(), kinds.get(school.kind()).shares(), random))
                .toList();
        Levels ages = people.persons().levels(people.traits().age());
        int[] schoolOf = Lists.unlinked(ages.size());
        IntPredicate waits = person -> schoolOf[person] < 0 && eligible.stream().anyMatch(kind -> kind.test(person));
        if (nearest) {
            Vacancies free = new Vacancies(schools, places, eligible, ages::number);
            new Admissions(
                            free,
                            homeOf,
                            kind -> kinds.get(kind).reach(),
                            kind -> kinds.get(kind).halving(),
                            random)
                    .enrol(families(people, waits), schoolOf);
        } else {
            enrolByAge(ages, schools, places, eligible, homeOf, schoolOf, context);
        }
        int[] left = IntStream.range(0, schoolOf.length).filter(waits).toArray();
        if (settings.leftover == Leftover.NEAREST) {
            Vacancies free = Vacancies.left(schools, schoolOf, eligible);
            new Admissions(free, homeOf, kind -> Double.POSITIVE_INFINITY, kind -> 0, random)
                    .enrol(families(people, waits), schoolOf);
        }
        report(people, schools, schoolOf, left, context.findings());
        new Trips(schools, kinds, homeOf, schoolOf).report(eligible, nearest, context.findings());
        Outliers.report(features, people, context.findings());
        Positions positions = Positions.of(schools.stream().map(School::point).toList());
        return people.with(Unit.PERSON, Lists.ids("school_id", schoolOf))
                .with(Unit.PERSON, Lists.distances("school_distance", homeOf, schoolOf, positions))
                .withList("schools", list(schools, schoolOf, positions));
    }

    /** The pupils who apply together, youngest first. Those in an institution are no family. */
    private Stream<int[]> families(Population people, IntPredicate waits) {
        Levels ages = people.persons().levels(people.traits().age());
        boolean together = settings.rule == Rule.NEAREST && !Boolean.FALSE.equals(settings.siblings);
        IntPredicate institution = people.institutions();
        Buckets members = new Buckets(
                ages.size(),
                people.households().size(),
                person -> waits.test(person) ? people.householdOf()[person] : -1);
        return IntStream.range(0, members.count())
                .filter(home -> members.size(home) > 0)
                .boxed()
                .flatMap(home -> {
                    Stream<Integer> pupils =
                            IntStream.of(members.rows(home)).boxed().sorted(Comparator.comparingInt(ages::number));
                    return together && !institution.test(home)
                            ? Stream.of(pupils.mapToInt(pupil -> pupil).toArray())
                            : pupils.map(pupil -> new int[] {pupil});
                });
    }

    /** Fills the ages independently of each other. A school's {@code places} are by age. */
    private void enrolByAge(
            Levels ages,
            List<School> schools,
            List<int[]> places,
            List<IntPredicate> eligible,
            IntFunction<Coordinate> homeOf,
            int[] schoolOf,
            StepContext context) {
        List<IntPredicate> admits = kinds.stream().map(SchoolKind::admits).toList();
        Buckets ofAge = Buckets.of(ages);
        context.inParallel(ofAge.count(), code -> {
            int age = ages.attribute().number(code);
            UniformRandomProvider own = context.random().child(age).generator();
            Intake intake = new Intake(schools, kinds, ArraySampler.shuffle(own, ofAge.rows(code)), own);
            IntStream.range(0, kinds.size())
                    .filter(kind -> admits.get(kind).test(age))
                    .forEach(kind -> intake.open(kind, eligible.get(kind), homeOf));
            intake.fill(
                    school -> admits.get(schools.get(school).kind()).test(age) ? places.get(school)[age] : 0, schoolOf);
            return age;
        });
    }

    private IntPredicate eligible(int kind, Population people) {
        IntPredicate admits = kinds.get(kind).admits();
        Condition who = pupils.get(kind);
        Levels ages = people.persons().levels(people.traits().age());
        IntPredicate ofAge = person -> ages.code(person) != Levels.NONE && admits.test(ages.number(person));
        return ofAge.and(who.on(new Derived(people).view(Unit.PERSON, who.names())));
    }

    private void report(Population people, List<School> schools, int[] schoolOf, int[] left, Findings findings) {
        long without = IntStream.of(left).filter(person -> schoolOf[person] < 0).count();
        findings.note(String.format(
                Locale.ROOT,
                "%,d pupils fill %,d places at %,d schools"
                        + (left.length == without ? "." : "; %,d of them went to the nearest free place."),
                IntStream.of(schoolOf).filter(school -> school >= 0).count(),
                schools.stream().mapToLong(School::capacity).sum(),
                schools.size(),
                left.length - without));
        if (without > 0) {
            findings.warn(String.format(
                    Locale.ROOT,
                    "%,d people of school age have no school. Add schools or places, set leftover to nearest, or narrow pupils to those who go.",
                    without));
        }
        long working = IntStream.range(0, schoolOf.length)
                .filter(person -> schoolOf[person] >= 0)
                .filter(Lists.linked(people.persons(), "workplace_id"))
                .count();
        if (working > 0) {
            findings.warn(String.format(
                    Locale.ROOT,
                    "%,d pupils have a workplace already. Put schools above workplaces, or narrow pupils or workers.",
                    working));
        }
        if (ofNoKind > 0) {
            String note = String.format(Locale.ROOT, "%,d sites are of no kind of school, and are left out.", ofNoKind);
            findings.note(settings.from.file().getFileName() + ": " + note);
        }
    }

    private Frame list(List<School> schools, int[] schoolOf, Positions positions) {
        Attribute kind = Attribute.of("kind", List.copyOf(settings.kinds.keySet()));
        List<Band> ages =
                schools.stream().map(school -> kinds.get(school.kind()).band()).toList();
        return positions.after(
                crs,
                Numbers.serial("school_id", schools.size()),
                Lists.text("source_id", schools.stream().map(School::id).toList()),
                Lists.text("name", schools.stream().map(School::name).toList()),
                Levels.of(kind, schools.size(), i -> schools.get(i).kind()),
                Lists.whole("min_age", ages, Band::low),
                Lists.whole("max_age", ages, Band::high),
                Lists.whole("capacity", schools, School::capacity),
                Lists.tally("pupils", schools.size(), schoolOf));
    }
}
