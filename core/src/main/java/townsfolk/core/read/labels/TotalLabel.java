package townsfolk.core.read.labels;

import java.util.regex.Pattern;
import townsfolk.core.input.Labels;

/** Recognises the label of a total, in the languages whose age labels are read. */
public final class TotalLabel {
    private static final String WORD = "(?:(?:grand |sub-?)?totals?|totaal|totale?|totalt|totaux|insgesamt|gesamt"
            + "|zusammen|summe|ensemble|samtliga|summa|i ?alt|yhteensä|kokku|samtals|totais|totales|ogółem|razem|celkem"
            + "|spolu|összesen|toplam|ukupno|skupaj|kopā|iš viso|всего|итого|усього|всього|общо|укупно|σύνολο|jumlah|tổng số"
            + "|المجموع|الإجمالي|รวม|総数|総計|合計|計|总计|合计|总数|總計|總數|小计|小計|男女計|계|합계|총계|소계|전체)";

    /** "All" starts names of places too, so it counts only before these words. */
    private static final String ALL = "(?:all|alle|alla|tous|toutes)(?: les)?(?: (?:ages?|persons|people|sexes|genders"
            + "|usual residents|households|categories|leeftijden|altersgruppen|âges|åldrar|aldre|aldrar)\\b.*)?";

    private static final Pattern TOTAL = Pattern.compile(WORD + "(?:[ ,:(].*)?|.*[ ,(]" + WORD + "[:)]?|" + ALL
            + "|both sexes|(?:les )?deux sexes|båda könen|begge kjønn|begge køn|men and women|males and females"
            + "|ambos (?:os )?sexos|ambos los sexos|todas las edades|maschi e femmine|beide geschlechter|оба пола");

    private TotalLabel() {}

    public static boolean matches(String label) {
        String key = Labels.key(label);
        return key.equals("_t")
                || (hasWord(key)
                        && TOTAL.matcher(key.replace('（', '(').replace('）', ')'))
                                .matches());
    }

    /** Spares most codes the pattern, whose every word has three letters in a row or one beyond ASCII. */
    private static boolean hasWord(String key) {
        int run = 0;
        for (int i = 0; i < key.length() && run < 3; i++) {
            char c = key.charAt(i);
            run = c > 127 ? 3 : c >= 'a' ? run + 1 : 0;
        }
        return run == 3;
    }
}
