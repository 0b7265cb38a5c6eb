package townsfolk.cli.recipe;

import townsfolk.cli.recipe.syntax.Binder;
import townsfolk.cli.recipe.syntax.Node;
import townsfolk.cli.recipe.syntax.NodeReader;
import townsfolk.core.input.Origin;
import townsfolk.core.read.Format;

/** The keys of a table's {@code format}, typed on the command line. */
public final class FormatOption {
    private FormatOption() {}

    /** The keys are as between the braces of a YAML mapping. */
    public static Format parse(String keys) {
        return Binder.bind(node(keys, "--format"), Format.class);
    }

    static Node node(String keys, String option) {
        if (keys.isBlank()) {
            return Node.Mapping.empty(new Origin(option, 0));
        }
        // Lines without commas between them are a block, as inspect prints it.
        boolean block = keys.strip().contains("\n")
                && !keys.strip().lines().findFirst().orElse("").strip().endsWith(",");
        return NodeReader.parse(block ? keys : "{" + withoutBraces(keys) + "}", option);
    }

    public static String withoutBraces(String keys) {
        return keys.strip().replaceAll("(?s)^\\{(.*)}$", "$1").strip();
    }
}
