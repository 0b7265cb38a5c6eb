package townsfolk.core.read.formats;

/**
 * What a file says outright about a level of a dimension.
 *
 * @param whole whether it is the dimension's total
 * @param parent whether other levels are its parts
 * @param unit the unit of its figures if it is a measure, and otherwise empty
 */
public record DeclaredLevel(boolean whole, boolean parent, String unit) {
    public static final DeclaredLevel NOTHING = new DeclaredLevel(false, false, "");
}
