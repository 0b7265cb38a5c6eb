package townsfolk.lifecourse;

import java.util.Arrays;
import java.util.stream.IntStream;
import townsfolk.lifecourse.rates.LeeCarter;
import townsfolk.lifecourse.world.Person;

/**
 * Events per person and year, by single year of age and calendar year. Outside the table its nearest edge holds.
 *
 * @param values by age, then year
 */
public record RateTable(int firstAge, int firstYear, double[][] values) {
    double at(int age, int year) {
        double[] byYear = values[Math.max(0, Math.min(age - firstAge, values.length - 1))];
        return byYear[Math.max(0, Math.min(year - firstYear, byYear.length - 1))];
    }

    boolean covers(int age) {
        return age >= firstAge && age < firstAge + values.length;
    }

    int lastYear() {
        return firstYear + values[0].length - 1;
    }

    /** The sum over the ages: of fertility, the children that a woman would have. */
    double total(int year) {
        return IntStream.range(0, values.length)
                .mapToDouble(row -> at(firstAge + row, year))
                .sum();
    }

    /** Of mortality, the years that a newborn would live. */
    double lifeExpectancy(int year) {
        double alive = 1;
        double lived = 0;
        for (int age = 0; age <= Person.OLDEST; age++) {
            double left = alive * Math.exp(-at(age, year));
            lived += (alive + left) / 2;
            alive = left;
        }
        return lived;
    }

    /** These rates, with the last year's repeated up to a year. */
    RateTable heldThrough(int year) {
        double[][] held = new double[values.length][];
        Arrays.setAll(held, row -> IntStream.rangeClosed(firstYear, Math.max(year, lastYear()))
                .mapToDouble(later -> at(firstAge + row, later))
                .toArray());
        return new RateTable(firstAge, firstYear, held);
    }

    RateTable through(int year) {
        return year <= lastYear()
                ? this
                : new RateTable(firstAge, firstYear, LeeCarter.extend(values, year - firstYear + 1));
    }
}
