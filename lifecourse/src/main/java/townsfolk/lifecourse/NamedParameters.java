package townsfolk.lifecourse;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import townsfolk.core.input.Labels;
import townsfolk.core.input.Origin;
import townsfolk.core.input.Problems;
import townsfolk.core.input.Setting;

/** Reads, sets and checks {@link Parameters} by their recipe keys. {@code working_age.2} is entry 2 of a list, from 0. */
public final class NamedParameters {
    private static final RecordComponent[] COMPONENTS = Parameters.class.getRecordComponents();
    private static final List<String> KEYS = Stream.of(COMPONENTS)
            .map(component -> component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT))
            .toList();

    private final double[][] values;

    /** The values that a parameter may take. One without this annotation has the defaults. */
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.RECORD_COMPONENT)
    @interface Bounds {
        double MOST = 1_000_000;

        double min() default 0;

        double max() default MOST;

        /** How many values a list must hold; 0 for any number. */
        int length() default 0;
    }

    public NamedParameters(Parameters parameters) {
        values = Stream.of(COMPONENTS)
                .map(component -> read(component, parameters))
                .toArray(double[][]::new);
    }

    static Parameters defaults() {
        return build(Stream.of(COMPONENTS)
                .map(component -> component.getAnnotation(Setting.class).otherwise())
                .map(text -> Stream.of(text.replaceAll("[\\[\\]]", "").split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Sets one number, or fails at the origin if there is no such parameter or it cannot take the value. */
    public void set(String name, double value, Origin origin) {
        List<String> names = new ArrayList<>();
        for (int key = 0; key < values.length; key++) {
            for (int entry = 0; entry < values[key].length; entry++) {
                if (name(key, entry).equals(Labels.key(name))) {
                    check(key, entry, value, origin);
                    values[key][entry] = value;
                    return;
                }
                names.add(name(key, entry));
            }
        }
        throw origin.error(
                KEYS.contains(name)
                        ? name + " is a list. Name one entry, as in " + name + ".0."
                        : "the model has no parameter \"" + name + "\"." + Labels.suggestion(name, names));
    }

    /** Fails at the origin with every value that is out of bounds. */
    public void check(Origin origin) {
        if (parameters().initialClassShares().stream().allMatch(share -> share == 0)) {
            throw origin.error("initial_class_shares needs a share above 0.");
        }
        Problems.mapAll(IntStream.range(0, values.length).boxed().toList(), key -> {
            Bounds bounds = COMPONENTS[key].getAnnotation(Bounds.class);
            int length = bounds == null || bounds.length() == 0 ? Math.max(1, values[key].length) : bounds.length();
            if (values[key].length != length) {
                throw origin.error(KEYS.get(key) + " has " + values[key].length + " values, but needs " + length + ".");
            }
            IntStream.range(0, length).forEach(entry -> check(key, entry, values[key][entry], origin));
            return key;
        });
    }

    private void check(int key, int entry, double value, Origin origin) {
        Bounds bounds = COMPONENTS[key].getAnnotation(Bounds.class);
        double min = bounds == null ? 0 : bounds.min();
        double max = bounds == null ? Bounds.MOST : bounds.max();
        if (Double.isNaN(value) || value < min || value > max) {
            throw origin.error(name(key, entry) + " is " + plain(value) + ", but must be from " + plain(min) + " to "
                    + plain(max) + ".");
        }
    }

    public Parameters parameters() {
        return build(values);
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : "no number";
    }

    private static String name(int key, int entry) {
        return isList(key) ? KEYS.get(key) + "." + entry : KEYS.get(key);
    }

    private static boolean isList(int key) {
        return COMPONENTS[key].getType() == List.class;
    }

    private static double[] read(RecordComponent component, Parameters parameters) {
        try {
            Object value = component.getAccessor().invoke(parameters);
            List<?> numbers = value instanceof List<?> list ? list : List.of(value);
            return numbers.stream().mapToDouble(number -> (Double) number).toArray();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Parameters build(double[][] values) {
        Object[] arguments = new Object[values.length];
        Arrays.setAll(
                arguments,
                key -> isList(key) ? Arrays.stream(values[key]).boxed().toList() : values[key][0]);
        try {
            return Parameters.class
                    .getConstructor(
                            Stream.of(COMPONENTS).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
