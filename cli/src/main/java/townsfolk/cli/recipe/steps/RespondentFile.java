package townsfolk.cli.recipe.steps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.cli.files.PopulationFile;
import townsfolk.cli.files.PopulationFolder;
import townsfolk.cli.recipe.context.Planning;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.Term;
import townsfolk.cli.recipe.tables.Vocabulary;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Limits;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Column;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Relatives;
import townsfolk.core.population.Role;
import townsfolk.core.population.Traits;
import townsfolk.core.population.Unit;
import townsfolk.core.read.Band;
import townsfolk.households.imputation.Imputation;
import townsfolk.households.imputation.Respondents;

/**
 * Reads the respondents of an impute step, and tells the plan about their columns.
 *
 * @param sample the persons of the sample, whose levels count as well
 */
record RespondentFile(ImputeSpec spec, Planning plan, Frame sample) {
    private static final List<String> IDS = List.of(Population.PERSON_ID, Population.HOUSEHOLD_ID);

    Respondents read() {
        Path file = plan.files().note(spec.impute());
        Traits traits = plan.recipe().traits();
        Population people = new PopulationFolder(file).readWithIds(spec.zone(), traits);
        Frame read = people.persons();
        if (read.size() == 0) {
            throw Origin.of(file).error("impute takes a file with one respondent a row.");
        }
        List<Word> needed = new ArrayList<>(spec.shared());
        Stream.concat(Stream.of(traits.age(), traits.sex()), spec.adds().stream())
                .forEach(name -> needed.add(Word.of(name, spec.origin())));
        needed.add(spec.size());
        Problems.mapAll(needed, name -> read.find(name.value())
                .orElseThrow(() -> name.error(file + " has no " + Labels.noColumn(name.value(), read.names()))));
        Problems.mapAll(read.columns(), this::check);
        List<Band> ranges = sizes(read.find(spec.size().value()).orElseThrow());
        people = Population.of(people.zone(), traits, read.without(Population.SIZE.name()));
        List<String> shared = spec.shared().stream().map(Word::value).distinct().toList();
        for (Column column : people.persons().columns()) {
            if (column instanceof Levels levels && !IDS.contains(column.name())) {
                people = people.with(Unit.PERSON, recode(levels, column.name().equals(people.zone())));
            }
        }
        checkTraits(people.persons(), traits);
        plan.start(people.persons().levels(people.zone()).attribute());
        plan.columns().provideHouseholds();
        for (Column column : people.persons().columns()) {
            if (!IDS.contains(column.name()) && !Respondents.HOUSEHOLD_ONLY.contains(column.name())) {
                for (Unit unit : shared.contains(column.name()) ? List.of(Unit.values()) : List.of(Unit.PERSON)) {
                    if (column instanceof Levels && !column.name().equals(people.zone())) {
                        plan.columns().claim(unit, Word.of(column.name(), spec.origin()));
                    }
                }
            }
        }
        List.of(Relatives.RESPONDENT, Imputation.HEAD)
                .forEach(mark -> plan.columns().provide(Unit.PERSON, mark));
        return new Respondents(
                people,
                ranges.stream().mapToInt(Band::low).toArray(),
                ranges.stream().mapToInt(Band::high).toArray(),
                shared,
                row -> PopulationFile.origin(file, row));
    }

    private Column check(Column column) {
        String name = column.name();
        boolean shared = spec.shared().stream().anyMatch(text -> text.value().equals(name));
        boolean taken = Stream.of(Relatives.RESPONDENT, Imputation.HEAD, Population.SIZE)
                        .anyMatch(own -> own.name().equals(name))
                || (shared
                        && Derived.attributes(Unit.HOUSEHOLD).stream()
                                .anyMatch(own -> own.name().equals(name)));
        if (taken && !name.equals(spec.size().value())) {
            throw Origin.of(spec.impute())
                    .error("the column \"" + name + "\" is one that impute works out. Rename it.");
        }
        if (name.equals(Role.ATTRIBUTE.name()) && (shared || spec.adds().contains(name))) {
            throw spec.origin()
                    .error("role is the respondent's own, so it is not shared, and is drawn as respondent.role.");
        }
        if (spec.adds().contains(name) && (shared || !(column instanceof Levels))) {
            throw spec.origin()
                    .error(name + (shared ? " is shared" : " has too many values") + ", so it cannot be drawn.");
        }
        if (IDS.contains(name)) {
            Set<String> seen = new HashSet<>();
            for (int row = 0; row < column.size(); row++) {
                String id = column.text(row);
                if (id.isEmpty() || !seen.add(id)) {
                    throw at(row).error(name + (id.isEmpty() ? " is empty." : " " + id + " is listed twice."));
                }
            }
        }
        return column;
    }

    /** A size is a number, or a range such as 3-4 or 5+. */
    private List<Band> sizes(Column column) {
        List<String> texts =
                IntStream.range(0, column.size()).mapToObj(column::text).toList();
        Map<String, Band> bands = Band.parseAll(texts.stream().distinct().toList());
        int most = Population.SIZE.size();
        List<Band> sizes = new ArrayList<>();
        for (String text : texts) {
            Band band = bands.get(text);
            if (band == null || band.high() < 1 || band.low() > most) {
                throw at(sizes.size())
                        .error(column.name() + " is \"" + text + "\", but should be a whole number from 1 to " + most
                                + ", or a range such as 5+.");
            }
            sizes.add(new Band(Math.max(1, band.low()), Math.min(most, band.high())));
        }
        Limits.check(sizes.stream().mapToDouble(Band::low).sum(), Limits.PERSONS, "persons", Origin.of(spec.impute()));
        return sizes;
    }

    /** Levels are as declared; or else those of the respondents and the sample; or for a draw, those of the tables. */
    private Levels recode(Levels column, boolean isZone) {
        String name = column.name();
        Vocabulary vocabulary = plan.vocabulary();
        boolean drawn = spec.adds().contains(name);
        Levels others = !isZone && sample.find(name).orElse(null) instanceof Levels levels ? levels : null;
        if (!vocabulary.hasLevels(name) && !Respondents.HOUSEHOLD_ONLY.contains(name) && (others != null || !drawn)) {
            Attribute own = others == null
                    ? column.attribute()
                    : Attribute.found(
                            name,
                            Stream.of(column, others)
                                    .flatMap(levels -> levels.attribute().levels().stream())
                                    .toList());
            vocabulary.define(Term.of(own, !drawn));
        }
        Term term = vocabulary.term(Word.of(name, spec.origin()));
        return term.isGrouping() || term.own().equals(column.attribute()) ? column : term.recode(column, spec.impute());
    }

    private void checkTraits(Frame persons, Traits traits) {
        Attribute sexes = persons.levels(traits.sex()).attribute();
        if (sexes.code(traits.female()) < 0) {
            throw spec.origin()
                    .error("traits.female is \"" + traits.female() + "\", which is "
                            + Labels.noneOf(traits.female(), sexes.levels()));
        }
        List<String> ages = persons.levels(traits.age()).attribute().levels();
        Set<String> bands = Band.parseAll(ages).keySet();
        ages.stream().filter(level -> !bands.contains(level)).forEach(level -> {
            throw Origin.of(spec.impute())
                    .error(traits.age() + " has the level \"" + level
                            + "\", here or in the sample, which is no number or band.");
        });
    }

    private Origin at(int row) {
        return PopulationFile.origin(spec.impute(), row);
    }
}
