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

    /**
     * These rates, with those by age carried as far as a year if they end before it. Mortality goes on falling.
     * Fertility stays as it last was, since it swings both ways and a trend soon leaves the possible.
     */
    public VitalRates through(int year) {
        return new VitalRates(
                fertility.heldThrough(year),
                maleMortality.through(year),
                femaleMortality.through(year),
                crudeBirthRate,
                crudeDeathRate,
                infantMortality);
    }
}
