package townsfolk.core.input;

import java.util.List;

/** Input that the user has to mend. Each problem is one line that names its place and cause. */
public final class InputException extends RuntimeException {
    private final List<String> problems;

    public InputException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = List.copyOf(problems);
    }

    public List<String> problems() {
        return problems;
    }
}
