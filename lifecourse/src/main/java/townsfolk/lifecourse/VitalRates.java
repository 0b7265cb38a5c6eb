package townsfolk.lifecourse;

import org.jspecify.annotations.Nullable;

/** The tables of births and deaths. The crude rates and infant mortality serve for the years before the others begin. */
public record VitalRates(
        RateTable fertility,
        RateTable maleMortality,
        RateTable femaleMortality,
        @Nullable RateTable crudeBirthRate,
        @Nullable RateTable crudeDeathRate,
        @Nullable RateTable infantMortality) {

    /** These rates, with those by age projected as far as a year if they end before it. */
    public VitalRates through(int year) {
        return new VitalRates(
                fertility.through(year),
                maleMortality.through(year),
                femaleMortality.through(year),
                crudeBirthRate,
                crudeDeathRate,
                infantMortality);
    }
}
