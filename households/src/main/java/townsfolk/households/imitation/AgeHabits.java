package townsfolk.households.imitation;

import townsfolk.core.population.Unit;

/** The habits of ages alone, which only a change of who lives with whom can serve. */
final class AgeHabits extends Habits {
    private static final int WIDEST_GAP = 60;
    private static final int WIDEST_SIBLING_GAP = 15;
    private static final int PLACES = Kinfolk.ROLES * Kinfolk.SHAPES;

    private final Habit roles = add(Unit.PERSON, BANDS.size * 2, Kinfolk.ROLES);
    private final Habit modelGaps = add(Unit.PERSON, Kinfolk.ROLES * 2, 2 * WIDEST_GAP + 1);
    private final Habit fatherGaps = add(Unit.PERSON, 1, 2 * WIDEST_GAP + 1);
    private final Habit siblingGaps = add(Unit.PERSON, 1 + STAGES.size, WIDEST_SIBLING_GAP + 1, FULL);
    private final Habit bandsByModel = add(Unit.PERSON, BANDS.size * PLACES, BANDS.size);
    private final Habit stagesByModel = add(Unit.PERSON, STAGES.size * PLACES, STAGES.size, FULL);
    private final Habit heads = add(Unit.HOUSEHOLD, Kinfolk.SHAPES * Kinfolk.SIZES, BANDS.size);
    private final Habit stagesBySize = add(Unit.HOUSEHOLD, Kinfolk.SIZES, (int) Math.pow(FEW, STAGES.size), FULL);

    AgeHabits(Kinfolk kin) {
        super(kin);
    }

    @Override
    int write(int home, int[] cells) {
        int[] ages = kin.ages;
        int head = kin.head(home);
        int shape = kin.shapes[home];
        int stages = 0;
        int at = 0;
        for (int person = kin.starts[home]; person < kin.starts[home + 1]; person++) {
            int age = ages[person];
            int band = BANDS.of(age);
            int stage = STAGES.of(age);
            int role = kin.roles[person];
            int place = role * Kinfolk.SHAPES + shape;
            int model = kin.model(person, head);
            int modelAge = model < 0 ? -1 : ages[model];
            int father = kin.fathers[person];
            cells[at++] = roles.cell(Habit.both(band, kin.females[person], 2), role);
            cells[at++] = modelGaps.cell(model < 0 ? -1 : Habit.both(role, kin.females[model], 2), gap(modelAge, age));
            cells[at++] = fatherGaps.cell(0, father < 0 ? -1 : gap(ages[father], age));
            cells[at++] = siblingGaps.cell(
                    role == Kinfolk.CHILD ? 0 : 1 + stage,
                    model < 0 ? -1 : Math.min(WIDEST_SIBLING_GAP, kin.siblingGap(person, home)));
            cells[at++] = bandsByModel.cell(Habit.both(BANDS.of(modelAge), place, PLACES), band);
            cells[at++] = stagesByModel.cell(Habit.both(STAGES.of(modelAge), place, PLACES), stage);
            stages = counted(stages, stage);
        }
        cells[at++] = heads.cell(shape * Kinfolk.SIZES + kin.size(home), BANDS.of(ages[head]));
        int makeup = 0;
        for (int stage = 0; stage < STAGES.size; stage++) {
            makeup = Habit.both(makeup, few(stages, stage), FEW);
        }
        cells[at++] = stagesBySize.cell(kin.size(home), makeup);
        return at;
    }

    private static int gap(int older, int age) {
        return (older | age) < 0 ? -1 : Math.max(0, Math.min(2 * WIDEST_GAP, WIDEST_GAP + older - age));
    }
}
