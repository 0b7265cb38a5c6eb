package townsfolk.cli.recipe.sample;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Levels;
import townsfolk.core.population.Population;
import townsfolk.core.population.Role;
import townsfolk.households.seating.HouseholdKind;

/** Houses the persons of a sample, with roles and types that agree with each other. */
record SampleRoles(int[] homes, Population unhoused) {
    /**
     * A type follows from how many lead the household and whether it has children, so the roles need not be exact.
     *
     * @param given everyone's role, if the sample has them
     * @param stated the households' types, if it has them. Beside roles they only tell institutions from the rest
     */
    Population house(@Nullable Levels given, @Nullable Levels stated) {
        Buckets members = new Buckets(homes.length, homes[homes.length - 1] + 1, person -> homes[person]);
        IntUnaryOperator code = person -> given == null ? Role.OTHER.ordinal() : given.code(person);
        IntPredicate child = person -> code.applyAsInt(person) == Role.CHILD.ordinal();
        IntPredicate leads = child.negate().and(person -> code.applyAsInt(person) != Role.OTHER.ordinal());
        Levels roles = new Levels(Role.ATTRIBUTE, homes.length);
        Levels types = new Levels(HouseholdType.ATTRIBUTE, members.count());
        for (int household = 0; household < members.count(); household++) {
            int[] persons = members.rows(household);
            int said = stated == null ? Levels.NONE : stated.code(household);
            HouseholdType type = said == HouseholdType.INSTITUTIONAL.ordinal()
                    ? HouseholdType.INSTITUTIONAL
                    : HouseholdKind.type(
                            persons.length,
                            (int) IntStream.of(persons).filter(leads).count(),
                            IntStream.of(persons).anyMatch(child));
            types.set(household, given == null && said >= 0 ? said : type.ordinal());
            for (int person : persons) {
                roles.set(
                        person,
                        role(type, leads.test(person), child.test(person)).ordinal());
            }
        }
        return unhoused.housed(homes, roles, types);
    }

    private static Role role(HouseholdType type, boolean leads, boolean child) {
        return switch (type) {
            case SINGLE -> Role.SINGLE;
            case OTHER, INSTITUTIONAL -> Role.OTHER;
            case LONE_PARENT -> leads ? Role.LONE_PARENT : child ? Role.CHILD : Role.OTHER;
            case COUPLE, COUPLE_WITH_CHILDREN -> leads ? Role.PARTNER : child ? Role.CHILD : Role.OTHER;
        };
    }
}
