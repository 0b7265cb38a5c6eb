package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The entry that inspect suggests is right, or stops and asks. All tables are made up. */
class SuggestedEntryTest {
    @TempDir
    Path folder;

    private String entry(String table) {
        return Townsfolk.run("inspect", Townsfolk.write(folder.resolve("t.csv"), table.replace('~', '\n')))
                .succeeds()
                .out();
    }

    private Townsfolk run(String entry) {
        Path recipe = Townsfolk.write(folder.resolve("r.yaml"), entry + "steps: [create: t]\n");
        return Townsfolk.run("run", recipe, "-o", folder.resolve("out"));
    }

    private void assertCounts(String entry, int people) {
        assertThat(entry).contains(String.format(Locale.ROOT, "counts %,d people", people));
        run(entry).succeeds();
        assertThat(Townsfolk.rows(folder.resolve("out/persons.csv"))).hasSize(people);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '\'',
            textBlock =
                    """
            a total row and column in Swahili > eneo,Wote,Wanaume,Wanawake~Nchi,1003,489,514~Pwani,311,150,161~Ziwa,455,222,233~Mlima,237,117,120 > 1003
            perturbed sums after their parts > ardal,rhyw,nifer~A,g,811~A,b,794~B,g,422~B,b,467~Gogledd,g,1235~Gogledd,b,1260~C,g,356~C,b,301~D,g,918~D,b,977~De,g,1273~De,b,1280 > 5046
            codes that nest, in any order > code,n~21000,733~13000,912~13101,401~21102,310~13102,511~21101,423 > 1645
            a column for the kind of area > name,level,n~Ash,town,412~Bay,shire,947~Cove,town,535~Dell,town,268~East,shire,659~Fen,town,391 > 1606
            two breakdowns side by side > zone,Population,Men,Women,0-17,18-64,65+,Households~A,913,451,462,201,555,157,377~B,647,318,329,140,401,106,270 > 1560
            percentages and averages > zone,measure,value~A,Persons,412~A,Percent,61.5~A,Mean age,40.2~B,Persons,258~B,Percent,38.5~B,Mean age,44.9 > 670
            averages in an unknown language > ort,kvinnor,män,snitt~A,41,43,40.2~B,25,28,44.9~C,35,31,39.1 > 203
            dates, newest first > zone,Stichtag,n~A,01.07.2021,13~A,31.12.2020,12~A,01.01.2021,11~B,01.07.2021,23~B,31.12.2020,22~B,01.01.2021,21 > 36
            months by name > zone,month,n~A,Nov 2021,11~A,Dec 2021,12~B,Nov 2021,21~B,Dec 2021,22 > 34
            an old series that ends in zeros > pitäjä,1749,1800,1850~A,11,12,0~B,21,22,0 > 34
            postcodes that look like years > postcode,n~2000,11~2010,12~2011,17 > 40
            a year that describes each area > zone,counted in,sex,n~A,2011,f,11~A,2011,m,12~B,2021,f,13~B,2021,m,15~C,2021,f,17~C,2021,m,18 > 86
            ranges that overlap > zone,age,n~A,0-14,11~A,15-64,52~A,65+,13~A,18+,61~A,80+,4 > 76
            a unit in one heading > zone,Population,Income (x 1000)~A,412,9100~B,258,7300 > 670
            thousands in Spanish > Población (en miles)~~zona,n~A,1.5~B,2.25 > 3750
            a power of ten in each row > DATAFLOW,REF_AREA,OBS_VALUE,UNIT_MULT~X,A,1.5,3~X,B,700,0 > 2200
            tens of thousands > 地区,年末人口(万人)~甲,1.5~乙,1.25 > 27500
            people among other things > area,item,value~A,Population,912~A,Dwellings,371~B,Population,458~B,Dwellings,203 > 1370
            ranges in unknown words > obec,věk,n~A,0 až 14 let,11~A,15 až 64 let,52~A,65 a více let,13 > 76
            areas of one size > seat,sex,n~A,f,1010~A,m,702~B,f,1003~B,m,711~C,f,1021~C,m,707 > 5154
            numbered columns > Towns~name,men,women~(1),(2),(3)~Ash,41,43~Bay,25,28 > 137
            a first row that only looks like numbering > zone,men,women~1,2,3~2,4,7 > 16
            columns named like built-in attributes > zone,size,Role,n~A,big,boss,11~A,small,boss,12~B,big,boss,14~B,small,boss,17 > 54
            an area that is a total > area,age,n~Total city,0-17,11~Total city,18+,42 > 53
            a total under each region > region,town,n~N,Total,53~N,Ash,11~N,Bay,42~S,Total,48~S,Cove,17~S,Dell,31 > 101
            paths in headings > id,Estimate!!Total:,Margin of Error!!Total:,Estimate!!Total:!!Own,Estimate!!Total:!!Rent~A,53,9,11,42~B,48,8,17,31 > 101
            declared in PC-Axis > STUB="a";VALUES("a")="Land","N","x","y","z";ELIMINATION("a")="Land";HIERARCHIES("a")="Land","Land":"N","N":"x","N":"y";DATA=900 80 11 12 17; > 40
            """)
    void theEntryCountsEveryoneOnce(String kind, String table, int people) {
        assertCounts(entry(table), people);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zone,adults,citizens~A,412,390~B,258,251",
                "zone,n~Land,91300~Ash,4127",
                "zone,n~Total,1000~Ash,412~Bay,735~Cove,588~Dell,141",
                "zone,Folk,f,m,Homes,big,small~A,913,451,462,377,171,206~B,647,318,329,270,107,163",
                "zone,Total,0-17,65+~A,913,201,157~B,647,140,106",
                "zone,f,m~Land,1209,2203~Ash,402,899~Bay,807,1304~Total,2418,4406",
                "zone,n~A,1.52~B,2.25",
                "地域,年次,人口~甲,平成27年,912~甲,令和2年,871~乙,平成27年,458~乙,令和2年,433",
                "zone,x,n~A,lo,880~A,mid,912~A,hi,951~B,lo,441~B,mid,458~B,hi,479",
                "zone,n~Ash,9127~of which: old town,2210~Bay,7315~Cove,5522",
                "zone,n~Ash,9127~   Old town,2210~Bay,7315~Cove,5522",
                "obec,věk,n~A,0 až 14 let,11~A,15 až 64 let,52~A,65 a více let,13~A,80 a více let,4",
                "obec,věk,n~A,0 až 14 let,11~A,15 až 64 let,52~A,65 a více let,13~A,18 a více let,61",
                "zone,0-17,18+~A,21,79~B,25,75~C,18,83~D,23,77~E,30,70",
                "zone,n~Ash,79754~Bay,10832~Cove,13408~Dell,24222",
                "zone,n~Ash,41127~Bloc,61848~Cove,13408~Dell,7313~Elm,2950~Fen,18236~Union,142808~Vale,9001~Wick,50773",
                "zone,age,n~A,0-14,11~A,15-64,52~A,65-79,9~A,80+,4~A,(again) 65+,13",
                "zone,Median age~A,41~B,38",
                "zone,age,n~A,Total,10000~A,0-17,2113~A,18+,7561"
            })
    void whatTheFileDoesNotShowIsAsked(String table) {
        String entry = entry(table);
        assertThat(entry).doesNotContain("entry counts");
        run(entry).refuses("CHOOSE");
    }

    @Test
    void anAnswerMakesTheEntryRun() {
        run(entry("zone,adults,citizens~A,412,390~B,258,251").replace(": CHOOSE", ": adults"))
                .succeeds();
        assertThat(Townsfolk.rows(folder.resolve("out/persons.csv"))).hasSize(670);
    }

    @Test
    void areasGoByTheirCodesOrElseByNameAndParent() {
        assertThat(entry("name,ref,n~Ash,T07,11~Bay,T02,12")).contains("columns: {ref: ref}");
        assertCounts(entry("town,land,n~Ash,N,11~Ash,S,12~Bay,S,17"), 40);
        assertThat(Townsfolk.count(folder.resolve("out/persons.csv"), "town"))
                .isEqualTo(Map.of("Ash / N", 11, "Ash / S", 12, "Bay / S", 17));
    }

    /** Towns with or without their regions and country, exact or perturbed, under names that say nothing. */
    @Test
    void randomHierarchiesAreNeverMiscounted() {
        UniformRandomProvider random = new SplitMix64(7);
        int right = 0;
        for (int trial = 0; trial < 200; trial++) {
            int kinds = 1 + random.nextInt(4);
            int noise = kinds > 1 ? random.nextInt(3) : 0;
            boolean regions = random.nextBoolean();
            List<int[]> rows = new ArrayList<>();
            int[] country = new int[kinds];
            int people = 0;
            for (int region = 2 + random.nextInt(4); region > 0; region--) {
                int[] sum = new int[kinds];
                for (int town = 2 + random.nextInt(8); town > 0; town--) {
                    int size = 300 + random.nextInt(3000);
                    int[] own = random.ints(kinds, size, size + size / 4).toArray();
                    for (int kind = 0; kind < kinds; kind++) {
                        sum[kind] += own[kind];
                        country[kind] += own[kind];
                        people += own[kind];
                    }
                    rows.add(own);
                }
                sum[0] += random.nextInt(2 * noise + 1) - noise;
                rows.addAll(regions ? List.of(sum) : List.of());
            }
            rows.addAll(random.nextBoolean() ? List.of(country) : List.of());
            if (random.nextBoolean()) {
                Collections.reverse(rows);
            }
            StringBuilder table = new StringBuilder("place,age,n");
            for (int row = 0; row < rows.size(); row++) {
                for (int kind = 0; kind < kinds; kind++) {
                    table.append("~x" + (char) ('a' + row / 26) + (char) ('a' + row % 26) + ",aged " + kind + ","
                            + rows.get(row)[kind]);
                }
            }
            String entry = entry(table.toString());
            if (!entry.contains("CHOOSE")) {
                assertThat(entry)
                        .as(table.toString())
                        .contains(String.format(Locale.ROOT, "counts %,d people", people));
                right++;
            }
        }
        assertThat(right).isGreaterThan(190);
    }
}
