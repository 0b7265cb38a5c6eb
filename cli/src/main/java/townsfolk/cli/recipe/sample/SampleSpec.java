package townsfolk.cli.recipe.sample;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.syntax.Word;
import townsfolk.cli.recipe.tables.InputFiles;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Setting;
import townsfolk.core.population.Derived;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.core.read.RowStream;

/** Where a sample of real households is, and what its columns mean. */
public record SampleSpec(
        @Setting(value = "A sample in one file, one person a row.", shorthand = true) @Nullable Path file,
        @Setting("For a sample in two files, that of households.") @Nullable Path households,
        @Setting("For a sample in two files, that of persons.") @Nullable Path persons,
        @Setting("The column that names the household, or several that do together; by default household_id.")
                List<Word> id,
        @Setting("The same in the file of persons, if it is named otherwise there.") List<Word> link,
        @Setting("The column with each household's weight; without it, all count alike.") @Nullable Word weight,
        @Setting("Keeps the rows that have one of these values in each column; * matches anything.")
                Map<String, List<Word>> where,
        @Setting("The column of each attribute, unless named alike.") Map<String, Word> columns,
        @Setting("Per attribute, the sample's labels under what they mean. Other labels stay as they are.")
                Map<String, Map<String, List<Word>>> labels,
        @Setting("The attributes in the file of persons that belong to the household, unless a step says so.")
                List<Word> shared,
        @Setting("The column that says how each person is related to the head, for a sample without role.") @Nullable
                RelationshipSpec relationship,
        @Setting("The zone or area of the geography that the sample has too. Its households then stay in their own.")
                @Nullable
                Word area,
        @Setting("Further columns that come along with a copy as they are; * matches anything.") List<Word> keep,
        Origin origin) {
    public SampleSpec {
        if ((file != null) == (households != null || persons != null)) {
            throw new IllegalArgumentException("a sample takes either file, or households and persons.");
        }
        if (!link.isEmpty() && (households == null || persons == null || link.size() != Math.max(1, id.size()))) {
            throw new IllegalArgumentException("link goes with households and persons, and has as many columns as id.");
        }
    }

    /** The columns that the keys name, or patterns for them. */
    Stream<String> headers() {
        return Stream.of(
                        Stream.of(Population.HOUSEHOLD_ID),
                        where.keySet().stream(),
                        Stream.of(id, link, columns.values(), keep)
                                .flatMap(Collection::stream)
                                .map(Word::value),
                        Stream.ofNullable(weight).map(Word::value),
                        Stream.ofNullable(relationship)
                                .map(spec -> spec.column().value()))
                .flatMap(Function.identity());
    }

    /** The attributes that the keys name. */
    Stream<Word> attributes() {
        return Stream.of(
                        shared.stream(),
                        Stream.ofNullable(area),
                        labels.keySet().stream().map(name -> Word.of(name, origin)))
                .flatMap(Function.identity());
    }

    /** Tests whether the sample has an attribute, going by the first lines of its files. */
    public Predicate<String> has(InputFiles files) {
        Set<String> keys = new HashSet<>();
        columns.keySet().forEach(name -> keys.add(Labels.key(Derived.attributeIn(name))));
        Stream.of(file, households, persons).filter(Objects::nonNull).forEach(path -> {
            try (RowStream rows = RowStream.open(files.note(path))) {
                rows.names().forEach(name -> keys.add(Labels.key(name)));
            }
        });
        return name ->
                keys.contains(Labels.key(name)) || name.equals(Role.ATTRIBUTE.name()) || SampleReader.isWorkedOut(name);
    }
}
