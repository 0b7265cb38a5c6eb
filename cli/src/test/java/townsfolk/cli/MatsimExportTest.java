package townsfolk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static townsfolk.cli.Townsfolk.ROOT;
import static townsfolk.cli.Townsfolk.rows;
import static townsfolk.cli.Townsfolk.run;
import static townsfolk.cli.Townsfolk.write;

import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Reads the files with the JDK's parser, and their attributes as MATSim does: by the class that each one names. */
class MatsimExportTest {
    /** The children that population_v6.dtd and households_v1.0.xsd allow each element, in their order. */
    private static final Map<String, String> CHILDREN = Map.of(
            "population", "(attributes )?(person )*+",
            "person", "(attributes )?(plan )*",
            "attributes", "(attribute )*",
            "plan", "(activity |leg )*",
            "households", "(household )*+",
            "household", "(members )?(vehicles )?(income )?(attributes )?",
            "members", "(personId )+");

    @TempDir
    private Path folder;

    private Element parse(String name) throws Exception {
        DocumentBuilder builder = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        builder.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("matsim/" + name + ".xml.gz")))) {
            Element root = builder.parse(in).getDocumentElement();
            checkOrder(root);
            return root;
        }
    }

    private static void checkOrder(Element element) {
        List<Element> children = children(element, "*");
        String names = children.stream().map(child -> child.getTagName() + " ").collect(Collectors.joining());
        if (!children.isEmpty()) {
            assertThat(names).matches(CHILDREN.get(element.getTagName()));
            children.forEach(MatsimExportTest::checkOrder);
        }
    }

    private static List<Element> children(Element parent, String name) {
        NodeList nodes = parent.getChildNodes();
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .flatMap(node -> node instanceof Element child && (name.equals("*") || name.equals(child.getTagName()))
                        ? Stream.of(child)
                        : Stream.empty())
                .toList();
    }

    private static Map<String, Object> attributes(Element owner) {
        return children(children(owner, "attributes").get(0), "attribute").stream()
                .collect(Collectors.toMap(
                        attribute -> attribute.getAttribute("name"),
                        attribute -> switch (attribute.getAttribute("class")) {
                            case "java.lang.Integer" -> Integer.valueOf(attribute.getTextContent());
                            case "java.lang.Double" -> Double.valueOf(attribute.getTextContent());
                            case "java.lang.Boolean" -> Boolean.valueOf(attribute.getTextContent());
                            case "java.lang.String" -> attribute.getTextContent();
                            default -> throw new AssertionError(attribute.getAttribute("class"));
                        }));
    }

    @Test
    void holdsEveryoneWithTheirClassesHomeAndHousehold() throws Exception {
        run("run", ROOT.resolve("examples/exports/recipe.yaml"), "--fraction", 0.03, "-o", folder)
                .succeeds();
        List<Map<String, String>> persons = rows(folder.resolve("persons.csv"));
        List<Map<String, String>> homes = rows(folder.resolve("households.csv"));
        Element population = parse("population");
        assertThat(population.getOwnerDocument().getDoctype().getSystemId()).endsWith("/population_v6.dtd");
        assertThat(attributes(population)).containsEntry("coordinateReferenceSystem", "EPSG:32631");
        Map<String, String> householdOf = new HashMap<>();
        for (Element household : children(parse("households"), "household")) {
            children(children(household, "members").get(0), "personId")
                    .forEach(member -> householdOf.put(member.getAttribute("refId"), household.getAttribute("id")));
            assertThat(children(household, "income").get(0).getAttribute("period"))
                    .isEqualTo("year");
        }
        List<Element> agents = children(population, "person");
        assertThat(agents).hasSameSizeAs(persons).isNotEmpty();
        for (int row = 0; row < agents.size(); row++) {
            Map<String, String> person = persons.get(row);
            Map<String, String> home = homes.get(Integer.parseInt(person.get("household_id")) - 1);
            assertThat(householdOf.get(agents.get(row).getAttribute("id"))).isEqualTo(person.get("household_id"));
            assertThat(attributes(agents.get(row)))
                    .containsEntry("age", Integer.valueOf(person.get("age")))
                    .containsEntry("sex", person.get("sex").substring(0, 1))
                    .containsEntry("employed", person.get("activity").equals("employed"))
                    .containsEntry("income", Double.valueOf(home.get("income")));
            Element activity = children(children(agents.get(row), "plan").get(0), "activity")
                    .get(0);
            assertThat(Stream.of("type", "x", "y").map(activity::getAttribute))
                    .containsExactly("home", home.get("x"), home.get("y"));
        }
    }

    @Test
    void givesTheValuesThatMatsimTestsFor() throws Exception {
        Path persons = write(
                folder.resolve("persons.csv"),
                "age,sex,hasLicense,carAvail,income\n51.0,Women,1,False,NA\nnan,Men,0,True,7.5\n");
        assertThat(run("export", persons, "--format", "matsim", "-o", folder.resolve("matsim"))
                        .succeeds()
                        .err())
                .doesNotContain("warning");
        assertThat(children(parse("population"), "person").stream().map(MatsimExportTest::attributes))
                .containsExactly(
                        Map.of("age", 51, "sex", "f", "hasLicense", "yes", "carAvail", "never"),
                        Map.of("sex", "m", "hasLicense", "no", "carAvail", "always", "income", 7.5));
    }

    @Test
    void warnsOfCodesThatCouldMeanEither() throws Exception {
        Path persons = write(folder.resolve("persons.csv"), "sex,hasLicense\nM,1\nH,2\n");
        assertThat(run("export", persons, "--format", "matsim", "-o", folder.resolve("matsim"))
                        .succeeds()
                        .err())
                .contains("sex has H, M", "hasLicense has 1, 2");
        assertThat(attributes(children(parse("population"), "person").get(0)))
                .isEqualTo(Map.of("sex", "M", "hasLicense", "1"));
    }

    @Test
    void keepsLabelsAsTextAndNeverGivesACastThatFails() throws Exception {
        Path persons = write(
                folder.resolve("persons.csv"),
                "person_id,age,employed,income,a<b\n\"p\"\"1\",15-24,Yes,high,\"]]></x>\u0001&\"\n");
        run("export", persons, "--format", "matsim", "-o", folder.resolve("matsim"))
                .succeeds();
        Element person = children(parse("population"), "person").get(0);
        assertThat(person.getAttribute("id")).isEqualTo("p\"1");
        assertThat(children(person, "plan")).isEmpty();
        assertThat(attributes(person))
                .isEqualTo(Map.of(
                        "age_label", "15-24", "employed", true, "income_label", "high", "a<b", "]]></x>\uFFFD&"));
    }
}
