package townsfolk.households.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import townsfolk.core.population.Buckets;
import townsfolk.core.population.Derived;

/**
 * The sample's households with a weight, in groups that no control tells apart. The groups are sorted by the sample's
 * area and then by what they add to each control in turn, so those that the first few controls cannot tell apart are
 * neighbours.
 */
final class Profiles {
    private final Sample sample;
    private final List<Control> controls;

    /** By profile and control, the slots that it adds one to, in order and with repeats. */
    private final int[][][] slots;

    private final Buckets households;
    private final Buckets byArea;

    Profiles(Sample sample, List<Control> controls) {
        this.sample = sample;
        this.controls = controls;
        Derived derived = new Derived(sample.people());
        List<IntFunction<int[]>> readers = controls.stream()
                .map(control -> control.slotsIn(sample.people(), derived))
                .toList();
        int[][][] all = new int[sample.size()][controls.size()][];
        int[] areas = IntStream.range(0, sample.size()).map(sample::areaOf).toArray();
        for (int household = 0; household < all.length; household++) {
            for (int control = 0; control < controls.size(); control++) {
                all[household][control] = readers.get(control).apply(household);
            }
        }
        Comparator<Integer> order = (one, other) -> areas[one] != areas[other]
                ? Integer.compare(areas[one], areas[other])
                : Arrays.compare(all[one], all[other], Arrays::compare);
        List<Integer> sorted = IntStream.range(0, all.length)
                .filter(household -> sample.weights()[household] > 0)
                .boxed()
                .sorted(order)
                .toList();
        int[] profileOf = new int[all.length];
        Arrays.fill(profileOf, -1);
        List<int[][]> found = new ArrayList<>();
        for (int i = 0; i < sorted.size(); i++) {
            if (i == 0 || order.compare(sorted.get(i - 1), sorted.get(i)) != 0) {
                found.add(all[sorted.get(i)]);
            }
            profileOf[sorted.get(i)] = found.size() - 1;
        }
        slots = found.toArray(int[][][]::new);
        households = new Buckets(all.length, slots.length, household -> profileOf[household]);
        byArea = new Buckets(slots.length, areas(), this::area);
    }

    Sample sample() {
        return sample;
    }

    List<Control> controls() {
        return controls;
    }

    int size() {
        return slots.length;
    }

    int[] slots(int profile, int control) {
        return slots[profile][control];
    }

    int[] households(int profile) {
        return households.rows(profile);
    }

    double weight(int profile) {
        double sum = 0;
        for (int i = 0; i < households.size(profile); i++) {
            sum += sample.weights()[households.row(profile, i)];
        }
        return sum;
    }

    int area(int profile) {
        return sample.areaOf(households.row(profile, 0));
    }

    int[] ofArea(int area) {
        return byArea.rows(area);
    }

    int areas() {
        return sample.areas() == null ? 1 : sample.areas().size();
    }

    /** The first profile of each run that the first so many controls cannot tell apart, and lastly the size. */
    int[] runs(int depth) {
        return IntStream.rangeClosed(0, size())
                .filter(profile -> profile == 0
                        || profile == size()
                        || area(profile) != area(profile - 1)
                        || !Arrays.equals(slots[profile], 0, depth, slots[profile - 1], 0, depth, Arrays::compare))
                .toArray();
    }
}
