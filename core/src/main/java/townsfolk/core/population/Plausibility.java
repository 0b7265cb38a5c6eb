package townsfolk.core.population;

import townsfolk.core.input.Setting;

/** The bounds that every household keeps, whichever step makes it. */
public record Plausibility(
        @Setting(value = "Every private household has someone of at least this age.", otherwise = "15") int minAgeAlone,
        @Setting(value = "The youngest age of a partner or lone parent.", otherwise = "16") int minPartnerAge,
        @Setting(value = "The fewest years between a child and either parent.", otherwise = "15") int minParentGap,
        @Setting(value = "The most years between a child and its mother.", otherwise = "50") int maxMotherGap,
        @Setting(value = "The most years between a child and its father.", otherwise = "70") int maxFatherGap) {
    public static final Plausibility DEFAULT = new Plausibility(15, 16, 15, 50, 70);

    public boolean allowsParent(int parentAge, boolean female, int childAge) {
        int gap = parentAge - childAge;
        return parentAge >= minPartnerAge && gap >= minParentGap && gap <= (female ? maxMotherGap : maxFatherGap);
    }
}
