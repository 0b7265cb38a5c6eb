package townsfolk.api;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import townsfolk.cli.recipe.Inputs;
import townsfolk.cli.recipe.Plan;
import townsfolk.cli.recipe.RecipeFile;
import townsfolk.cli.report.Figures;
import townsfolk.cli.run.Run;
import townsfolk.cli.run.RunFolder;
import townsfolk.core.audit.Judgement;
import townsfolk.core.audit.Reason;
import townsfolk.core.input.Labels;
import townsfolk.core.measure.Comparison;
import townsfolk.core.measure.TableFit;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Column;
import townsfolk.core.population.Frame;
import townsfolk.core.population.Unit;

/**
 * A population built from a recipe, in memory. Nothing here prints, exits or changes a setting of the JVM. The same
 * recipe, parameters and seed give the same people as {@code townsfolk run}. Any thread may read the result.
 */
public final class Synthesis {
    private final Run run;
    private final List<Path> recipeFiles;
    private final Inputs inputs;

    private final Frame persons;
    private final Frame households;
    private final Buckets members;

    private Synthesis(Run run, List<Path> recipeFiles, Inputs inputs) {
        this.run = run;
        this.recipeFiles = recipeFiles;
        this.inputs = inputs;

        persons = run.people().withIds(Unit.PERSON);
        households = run.people().withIds(Unit.HOUSEHOLD);
        members = run.people().members();
    }

    /** Starts to describe a run of a recipe in YAML or JSON. */
    public static Request request(Path recipe) {
        return new Request(recipe);
    }

    /** The rows of {@code persons.csv}. */
    public List<Person> persons() {
        return view(persons.size(), Person::new);
    }

    /** The rows of {@code households.csv}; none if the recipe makes no households. */
    public List<Household> households() {
        return view(households.size(), Household::new);
    }

    /** How well each table is met, in the order of the report. */
    public List<Fit> fit() {
        return run.assess().audit().judgements().stream().map(Fit::new).toList();
    }

    /** Whether the report's verdict is green: every table is met, none contradicts another, and no rule is broken. */
    public boolean isGreen() {
        return run.assess().isGreen();
    }

    /** What {@code townsfolk run} would warn of. */
    public List<String> warnings() {
        return run.findings().warnings();
    }

    /**
     * Writes the folder as {@code townsfolk run} does: whole, or not at all.
     *
     * @return a warning for each file that was in the way and was set aside, as townsfolk did not write it or it was changed
     */
    public List<String> write(Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        RunFolder.write(run, recipeFiles, inputs, folder, warnings::add);
        return List.copyOf(warnings);
    }

    /** A row is made when it is asked for, so a country's people take no more memory than their columns. */
    private static <T> List<T> view(int size, IntFunction<T> row) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return row.apply(Objects.checkIndex(index, size));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    /** What to run. Each setting is that of the flag with its name. */
    public static final class Request {
        private final Path recipe;
        private final Map<String, String> parameters = new LinkedHashMap<>();
        private @Nullable Long seed;
        private double fraction = 1;
        private int threads = Runtime.getRuntime().availableProcessors();

        private Request(Path recipe) {
            this.recipe = recipe;
        }

        /** Sets one of the recipe's parameters. A path in it is relative to the working folder. */
        public Request set(String parameter, String value) {
            parameters.put(parameter, value);
            return this;
        }

        /** The seed, in place of the recipe's. */
        public Request seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Builds this part of the population: above 0 and up to 1. */
        public Request fraction(double fraction) {
            if (!(fraction > 0 && fraction <= 1)) {
                throw new IllegalArgumentException("fraction is " + fraction + ", but must be above 0 and up to 1.");
            }
            this.fraction = fraction;
            return this;
        }

        /** How many threads to use, by default all. They never change the result. */
        public Request threads(int threads) {
            if (threads < 1) {
                throw new IllegalArgumentException("threads is " + threads + ", but must be at least 1.");
            }
            this.threads = threads;
            return this;
        }

        /**
         * Builds the population.
         *
         * @throws InputException with the file, line and cause of every problem in the recipe and its tables
         */
        public Synthesis run() {
            RecipeFile file = new RecipeFile(recipe);
            Inputs inputs = new Inputs();
            Plan plan = Plan.of(file.recipe(parameters), inputs);
            // Hashed now, as the files may change before the folder is written.
            Stream.concat(file.files().stream(), plan.files().stream()).forEach(inputs::sha256);
            Run.Settings settings =
                    new Run.Settings(seed == null ? plan.recipe().seed() : seed, fraction, threads, false);
            return new Synthesis(Run.of(plan, settings, title -> {}), file.files(), inputs);
        }
    }

    /** A person or a household. Two are equal when they are the same row of the same synthesis. */
    public abstract static sealed class Row permits Person, Household {
        private final Frame frame;
        final int index;

        private Row(Frame frame, int index) {
            this.frame = frame;
            this.index = index;
        }

        /** The header of the row's file. */
        public List<String> columns() {
            return frame.names();
        }

        /**
         * The value as the file has it; empty where there is none.
         *
         * @throws IllegalArgumentException if there is no such column
         */
        public String text(String column) {
            for (Column own : frame.columns()) {
                if (own.name().equals(column)) {
                    return own.text(index);
                }
            }
            throw new IllegalArgumentException("The column \"" + column + "\" is " + Labels.noneOf(column, columns()));
        }

        /**
         * The value as a number; NaN where there is none.
         *
         * @throws IllegalArgumentException if there is no such column, or the value is no number
         */
        public double number(String column) {
            String text = text(column);
            try {
                return text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException(column + " is \"" + text + "\", which is no number.", e);
            }
        }

        // Frames are compared by identity on purpose: it tells syntheses apart, and costs nothing.
        @SuppressWarnings("ReferenceEquality")
        @Override
        public final boolean equals(@Nullable Object other) {
            return other instanceof Row row && row.frame == frame && row.index == index;
        }

        @Override
        public final int hashCode() {
            return index;
        }

        @Override
        public final String toString() {
            return columns().stream().map(name -> name + "=" + text(name)).collect(Collectors.joining(", ", "{", "}"));
        }
    }

    /** A row of {@code persons.csv}. */
    public final class Person extends Row {
        private Person(int index) {
            super(persons, index);
        }

        /** Empty if the recipe makes no households. */
        public Optional<Household> household() {
            return run.people().isHoused()
                    ? Optional.of(new Household(run.people().householdOf()[index]))
                    : Optional.empty();
        }
    }

    /** A row of {@code households.csv}. */
    public final class Household extends Row {
        private Household(int index) {
            super(households, index);
        }

        /** In the order of {@code persons.csv}. */
        public List<Person> members() {
            return view(members.size(index), place -> new Person(members.row(index, place)));
        }
    }

    /** One table against the population. Errors are standardised absolute errors, so 0.01 is 1%. */
    public static final class Fit {
        private final Judgement judgement;
        private final TableFit fit;

        private Fit(Judgement judgement) {
            this.judgement = judgement;
            fit = judgement.fit();
        }

        /** Whether its own error is within the report's threshold. */
        public boolean isMet() {
            return !judgement.isMissed();
        }

        /** Whether only its shares count, as for percentages and for a table of another area. */
        public boolean isPattern() {
            return judgement.isPattern();
        }

        /** Why it gave way, each in a sentence that names the other table and the margin, or the rule. */
        public List<String> reasons() {
            return judgement.reasons().stream().map(Reason::sentence).toList();
        }

        /** The table's name in the recipe. */
        public String table() {
            return fit.name();
        }

        /** How far the population is from the table as published. */
        public double error() {
            return fit.get(Comparison.TOTAL).sae();
        }

        /** The part of the error that other tables and the rules can be shown to force; for a pattern, its shift. */
        public double forced() {
            return fit.get(Comparison.FORCED).sae();
        }

        @Override
        public String toString() {
            return table() + ": " + Figures.percent(error()) + (isMet() ? "" : ", missed");
        }

        /** The error that the synthesis added. */
        public double added() {
            return fit.get(Comparison.ADDED).sae();
        }
    }
}
