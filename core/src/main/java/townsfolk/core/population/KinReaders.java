package townsfolk.core.population;

import java.util.function.IntUnaryOperator;

/** Works out the built-in columns of {@link Derived} from who is who. */
final class KinReaders {
    private KinReaders() {}

    static IntUnaryOperator relative(Unit unit, String name, Relatives kin) {
        return switch (Derived.Whose.of(name)) {
            case HEAD -> kin::head;
            case PARTNER -> kin::partner;
            case OLDEST -> kin::oldest;
            case YOUNGEST -> kin::youngest;
            case RESPONDENT -> row -> kin.respondent(unit == Unit.PERSON ? kin.household(row) : row);
            case YOUNGER_PARENT -> kin::youngerParent;
            case OLDER_SIBLING -> kin::olderSibling;
            case MOTHER -> child -> kin.parent(child, true);
            case FATHER -> child -> kin.parent(child, false);
            case HOUSEHOLD, OWN -> throw new IllegalArgumentException("No column " + name);
        };
    }

    static IntUnaryOperator codes(Attribute attribute, Relatives kin) {
        return switch (attribute.name()) {
            case "children" -> household -> Derived.code(attribute, kin.count(household, Role.CHILD));
            case "adults" ->
                household -> Derived.code(attribute, kin.members().size(household) - kin.count(household, Role.CHILD));
            case "sibling_gap" -> gap(attribute, kin, kin::olderSibling);
            case "parent_gap" -> gap(attribute, kin, kin::youngerParent);
            case "respondent_gap" -> gap(attribute, kin, person -> kin.respondent(kin.household(person)));
            case "birth_order" ->
                child -> kin.has(child, Role.CHILD) ? Derived.code(attribute, kin.birthOrder(child)) : Levels.NONE;
            case "others" -> household -> Derived.code(attribute, kin.count(household, Role.OTHER));
            case "family_size" ->
                household -> Derived.code(
                        attribute,
                        kin.members().size(household)
                                - kin.count(household, Role.OTHER)
                                - kin.count(household, Role.SINGLE));
            case "couple" ->
                household -> {
                    int head = kin.head(household);
                    return couple(kin, head, kin.partner(household, head));
                };
            case "age_gap" ->
                household -> {
                    int head = kin.head(household);
                    int partner = kin.partner(household, head);
                    return couple(kin, head, partner) != 0
                            ? Levels.NONE
                            : Derived.code(
                                    attribute, (kin.age(head) - kin.age(partner)) * (kin.isFemale(head) ? -1 : 1));
                };
            case "mother_gap" -> gap(attribute, kin, child -> kin.parent(child, true));
            default -> gap(attribute, kin, child -> kin.parent(child, false));
        };
    }

    /** A column of persons, worked out household by household so that their kin are in the processor's cache. */
    static Levels byHousehold(Attribute attribute, int size, Buckets members, IntUnaryOperator codes) {
        Levels column = new Levels(attribute, size);
        for (int person : members.all()) {
            column.set(person, codes.applyAsInt(person));
        }
        return column;
    }

    private static IntUnaryOperator gap(Attribute range, Relatives kin, IntUnaryOperator relative) {
        return person -> {
            int other = relative.applyAsInt(person);
            return other < 0 ? Levels.NONE : Derived.code(range, kin.age(other) - kin.age(person));
        };
    }

    private static int couple(Relatives kin, int head, int partner) {
        if (partner < 0) {
            return Levels.NONE;
        }
        return kin.isFemale(head) != kin.isFemale(partner) ? 0 : kin.isFemale(head) ? 2 : 1;
    }

    static IntUnaryOperator sameAs(IntUnaryOperator model, IntUnaryOperator codes) {
        return person -> {
            int other = model.applyAsInt(person);
            return other < 0 ? Levels.NONE : codes.applyAsInt(other) == codes.applyAsInt(person) ? 1 : 0;
        };
    }
}
