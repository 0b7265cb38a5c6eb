package townsfolk.lifecourse;

import townsfolk.lifecourse.rates.LeeCarter;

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

    RateTable through(int year) {
        return year <= lastYear()
                ? this
                : new RateTable(firstAge, firstYear, LeeCarter.extend(values, year - firstYear + 1));
    }
}
