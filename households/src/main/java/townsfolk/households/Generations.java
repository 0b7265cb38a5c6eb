package townsfolk.households;

import townsfolk.core.input.Setting;
import townsfolk.core.population.Attribute;
import townsfolk.core.population.Plausibility;
import townsfolk.households.seating.GenerationBounds;

/** The bounds of three-generation households, as in the Estonian generator (2021, section 3.1). */
public record Generations(
        @Setting(value = "Whoever is younger counts among a structure's children.", otherwise = "18") int adultAge,
        @Setting(value = "The fewest years between two generations.", otherwise = "15") int minGap,
        @Setting(value = "The most years between two generations.", otherwise = "50") int maxGap,
        @Setting(value = "The most years that a man is older than his partner.", otherwise = "20") int manOlder,
        @Setting(value = "The most years that a man is younger than his partner.", otherwise = "10") int manYounger) {

    public static final Attribute ATTRIBUTE = GenerationBounds.ATTRIBUTE;

    public Generations {
        if (minGap < 1 || maxGap < minGap || manOlder < 0 || manYounger < 0) {
            throw new IllegalArgumentException("generations needs 0 < min_gap <= max_gap, and no negative years.");
        }
    }

    /** The recipe's bounds, tightened to these. */
    Plausibility tighten(Plausibility bounds) {
        return new Plausibility(
                Math.max(bounds.minAgeAlone(), adultAge),
                Math.max(bounds.minPartnerAge(), adultAge),
                Math.max(bounds.minParentGap(), minGap),
                Math.min(bounds.maxMotherGap(), maxGap),
                Math.min(bounds.maxFatherGap(), maxGap));
    }

    GenerationBounds bounds() {
        return new GenerationBounds(adultAge, minGap, maxGap, manOlder, manYounger);
    }
}
