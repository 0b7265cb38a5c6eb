package townsfolk.lifecourse;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.lifecourse.MadeUp.child;
import static townsfolk.lifecourse.MadeUp.resident;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import townsfolk.core.population.HouseholdType;
import townsfolk.core.population.Role;

class FamilyLifeTest {
    private final World world = MadeUp.empty(Map.of("prob_children_with_father", 0.0));
    private final Person grandmother = resident(world, true, 70, 0);
    private final Person man = resident(world, false, 45, 0);
    private final Person formerWife = resident(world, true, 44, 1);
    private final Person woman = resident(world, true, 40, 2);

    @Test
    void stepchildrenAreChildrenAndGoBackToTheirOwnParentOnDivorce() {
        Person his = child(world, 12, formerWife, man, man);
        Person hers = child(world, 10, woman, null, woman);
        new Marriage(world).wed(man, woman);
        Person theirs = child(world, 1, woman, man, woman);
        world.housing.move(grandmother, man.home());

        Family family = Family.of(man.home());
        assertThat(family.type()).isEqualTo(HouseholdType.COUPLE_WITH_CHILDREN);
        assertThat(Stream.of(man, woman, his, hers, theirs, grandmother).map(family::role))
                .containsExactly(Role.PARTNER, Role.PARTNER, Role.CHILD, Role.CHILD, Role.CHILD, Role.OTHER);

        House shared = woman.home();
        new Divorce(world).part(man);
        assertThat(man.home().members).containsExactlyInAnyOrder(man, his);
        assertThat(shared.members).containsExactlyInAnyOrder(woman, hers, theirs, grandmother);
        assertThat(Family.of(shared).role(woman)).isEqualTo(Role.LONE_PARENT);
    }

    @Test
    void anOrphanGoesToTheStepParentThenAParentThenAGrandparentThenStrangers() {
        Person neighbour = resident(world, false, 39, 0);
        Person neighbourWife = resident(world, true, 38, 0);
        new Marriage(world).wed(neighbour, neighbourWife);
        man.setParents(grandmother, null);
        Person orphan = child(world, 5, formerWife, man, man);
        new Marriage(world).wed(man, woman);
        Person guardian = man;
        for (Person next : List.of(woman, formerWife, grandmother, neighbour)) {
            Deaths.die(guardian, world);
            new Adoption(world).happen();
            assertThat(orphan.home()).isSameAs(next.home());
            assertThat(Family.of(next.home()).role(orphan)).isEqualTo(Role.CHILD);
            guardian = next;
        }
    }

    @Test
    void halfSiblingsAndCloserKinMayNotMarryButCousinsMay() {
        man.setParents(grandmother, null);
        woman.setParents(grandmother, null);
        Person first = child(world, 15, formerWife, man, man);
        Person second = child(world, 14, resident(world, true, 39, 0), man, man);
        Person cousin = child(world, 13, woman, null, woman);
        assertThat(Stream.of(second, man, woman, grandmother))
                .allMatch(kin -> Kin.areClose(first, kin) && Kin.areClose(kin, first));
        assertThat(Kin.areClose(first, cousin)).isFalse();
        assertThat(Kin.areClose(man, formerWife)).isFalse();
    }

    @Test
    void aHouseIsBuiltOnlyWhenNoneIsVacant() {
        // The map has 160 houses, 32 of them in the east, which has no neighbours.
        int[] towns = Stream.generate(() -> world.housing.find(2, Housing.Reach.TOWN))
                .limit(170)
                .mapToInt(house -> house.town)
                .toArray();
        assertThat(Arrays.copyOfRange(towns, 0, 32)).containsOnly(2);
        assertThat(Arrays.copyOfRange(towns, 32, 160)).containsOnly(0, 1);
        assertThat(Arrays.copyOfRange(towns, 160, 170)).containsOnly(2);
    }
}
