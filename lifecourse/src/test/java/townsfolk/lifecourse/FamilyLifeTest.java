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
import townsfolk.lifecourse.MadeUp.Scene;
import townsfolk.lifecourse.world.House;
import townsfolk.lifecourse.world.HousingStock;
import townsfolk.lifecourse.world.Insides;
import townsfolk.lifecourse.world.Kin;
import townsfolk.lifecourse.world.Person;
import townsfolk.lifecourse.world.World;

class FamilyLifeTest {
    private final Scene scene = MadeUp.empty(Map.of("prob_children_with_father", 0.0));
    private final World world = scene.world();
    private final Marriage marriage = new Marriage(world, scene.given(), new BrideChoice(world, scene.given()));
    private final Person grandmother = resident(scene, true, 70, 0);
    private final Person man = resident(scene, false, 45, 0);
    private final Person formerWife = resident(scene, true, 44, 1);
    private final Person woman = resident(scene, true, 40, 2);

    @Test
    void stepchildrenAreChildrenAndGoBackToTheirOwnParentOnDivorce() {
        Person his = child(scene, 12, formerWife, man, man);
        Person hers = child(scene, 10, woman, null, woman);
        marriage.wed(man, woman);
        Person theirs = child(scene, 1, woman, man, woman);
        world.housing.move(grandmother, man.home());

        assertThat(Insides.type(man.home())).isEqualTo(HouseholdType.COUPLE_WITH_CHILDREN);
        assertThat(Stream.of(man, woman, his, hers, theirs, grandmother)
                        .map(member -> Insides.role(man.home(), member)))
                .containsExactly(Role.PARTNER, Role.PARTNER, Role.CHILD, Role.CHILD, Role.CHILD, Role.OTHER);

        House shared = woman.home();
        new Divorce(world, scene.given(), new WorkingLife(world, scene.given())).part(man);
        assertThat(man.home().members).containsExactlyInAnyOrder(man, his);
        assertThat(shared.members).containsExactlyInAnyOrder(woman, hers, theirs, grandmother);
        assertThat(Insides.role(shared, woman)).isEqualTo(Role.LONE_PARENT);
    }

    @Test
    void anOrphanGoesToTheStepParentThenAParentThenAGrandparentThenStrangers() {
        Person neighbour = resident(scene, false, 39, 0);
        Person neighbourWife = resident(scene, true, 38, 0);
        marriage.wed(neighbour, neighbourWife);
        man.setParents(grandmother, null);
        Person orphan = child(scene, 5, formerWife, man, man);
        marriage.wed(man, woman);
        Person guardian = man;
        for (Person next : List.of(woman, formerWife, grandmother, neighbour)) {
            Deaths.die(guardian, world);
            new Adoption(world).happen();
            assertThat(orphan.home()).isSameAs(next.home());
            assertThat(Insides.role(next.home(), orphan)).isEqualTo(Role.CHILD);
            guardian = next;
        }
    }

    @Test
    void halfSiblingsAndCloserKinMayNotMarryButCousinsMay() {
        man.setParents(grandmother, null);
        woman.setParents(grandmother, null);
        Person first = child(scene, 15, formerWife, man, man);
        Person second = child(scene, 14, resident(scene, true, 39, 0), man, man);
        Person cousin = child(scene, 13, woman, null, woman);
        assertThat(Stream.of(second, man, woman, grandmother))
                .allMatch(kin -> Kin.areClose(first, kin) && Kin.areClose(kin, first));
        assertThat(Kin.areClose(first, cousin)).isFalse();
        assertThat(Kin.areClose(man, formerWife)).isFalse();
    }

    @Test
    void aHouseIsBuiltOnlyWhenNoneIsVacant() {
        // The map has 160 houses, 32 of them in the east, which has no neighbours.
        int[] towns = Stream.generate(() -> world.housing.find(2, HousingStock.Reach.TOWN))
                .limit(170)
                .mapToInt(house -> house.town)
                .toArray();
        assertThat(Arrays.copyOfRange(towns, 0, 32)).containsOnly(2);
        assertThat(Arrays.copyOfRange(towns, 32, 160)).containsOnly(0, 1);
        assertThat(Arrays.copyOfRange(towns, 160, 170)).containsOnly(2);
    }
}
