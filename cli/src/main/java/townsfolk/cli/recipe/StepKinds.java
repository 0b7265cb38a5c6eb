package townsfolk.cli.recipe;

import java.util.List;
import townsfolk.core.input.Labels;

/** Every kind of step, known by the first key of its record. */
final class StepKinds {
    static final List<Class<? extends StepSpec>> ALL = List.of(
            CreateSpec.class,
            LoadSpec.class,
            GrowSpec.class,
            ImputeSpec.class,
            AddSpec.class,
            HouseholdsSpec.class,
            HomesSpec.class,
            SchoolsSpec.class,
            WorkplacesSpec.class);

    private StepKinds() {}

    static String name(Class<?> kind) {
        return Key.of(kind.getRecordComponents()[0]).name();
    }

    /** The kind named by the earliest key of the step that names one. */
    static Class<? extends StepSpec> of(Node.Mapping step) {
        List<String> names = ALL.stream().map(StepKinds::name).toList();
        String first = step.entries().keySet().stream().findFirst().orElse("");
        return step.entries().keySet().stream()
                .filter(names::contains)
                .findFirst()
                .map(key -> ALL.get(names.indexOf(key)))
                .orElseThrow(() ->
                        step.origin().error("this step is \"" + first + "\", which is " + Labels.noneOf(first, names)));
    }

    /** What a step does, such as {@code add age} or {@code households}. */
    static String identity(Node node) {
        Node.Mapping step = Binder.mapping(node, "a step");
        String name = name(of(step));
        return step.entries().get(name) instanceof Node.Scalar subject && name.equals("add")
                ? name + " " + subject.text()
                : name;
    }
}
