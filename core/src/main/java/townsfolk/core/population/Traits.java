package townsfolk.core.population;

import townsfolk.core.input.Setting;

/** Which attributes say how old someone is and who can be a mother. */
public record Traits(
        @Setting(value = "The attribute that holds a person's age.", otherwise = "age") String age,
        @Setting(value = "The attribute that holds a person's sex.", otherwise = "sex") String sex,
        @Setting(value = "The level of that attribute that mothers have.", otherwise = "female") String female) {
    public static final Traits DEFAULT = new Traits("age", "sex", "female");
}
