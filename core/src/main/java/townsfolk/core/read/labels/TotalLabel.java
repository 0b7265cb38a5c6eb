package townsfolk.core.read.labels;

import java.util.regex.Pattern;
import townsfolk.core.input.Labels;

/** Recognises the label of a total, in the languages whose age labels are read. */
public final class TotalLabel {
    private static final String WORD = "(?:(?:grand |sub-?)?totals?|totaal|totale?|totalt|totaux|insgesamt|gesamt"
            + "|zusammen|summe|ensemble|samtliga|summa|i ?alt|yhteensä|kokku|samtals)";

    /** "All" starts names of places too, so it counts only before these words. */
    private static final String ALL = "(?:all|alle|alla|tous|toutes)(?: les)?(?: (?:ages?|persons|people|sexes|genders"
            + "|usual residents|households|categories|leeftijden|altersgruppen|âges|åldrar|aldre|aldrar)\\b.*)?";

    private static final Pattern TOTAL = Pattern.compile(WORD + "(?:[ ,:(].*)?|.*[ ,(]" + WORD + "[:)]?|" + ALL
            + "|_t|both sexes|(?:les )?deux sexes|båda könen|begge kjønn|begge køn|men and women|males and females");

    private TotalLabel() {}

    public static boolean matches(String label) {
        return TOTAL.matcher(Labels.key(label)).matches();
    }
}
