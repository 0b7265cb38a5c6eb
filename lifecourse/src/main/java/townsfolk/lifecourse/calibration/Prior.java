package townsfolk.lifecourse.calibration;

/** A parameter that calibration may set anywhere in a range, every value being equally likely beforehand. */
public record Prior(String name, double min, double max) {
    /** Folds a value back in at the bounds, so that points do not pile up on them. */
    double reflect(double value) {
        double width = max - min;
        return width == 0 ? min : min + Math.abs(Math.IEEEremainder(value - min, 2 * width));
    }
}
