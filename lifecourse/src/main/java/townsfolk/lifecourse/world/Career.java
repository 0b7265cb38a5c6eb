package townsfolk.lifecourse.world;

/** What one person's wage and pension follow from. */
public final class Career {
    public final double firstWage;
    public final double finalWage;
    /** The month in which work began, put later by each leave. */
    private int began;

    private int leaveEnds = Integer.MIN_VALUE;
    public double experienceLost;
    public double pension;

    public Career(Person person, double firstWage, double finalWage, int began) {
        this.firstWage = firstWage;
        this.finalWage = finalWage;
        this.began = began;
        person.status = Status.WORKER;
        person.outOfTown = false;
    }

    public void takeLeave(int month, int months) {
        began += month + months - Math.max(month, leaveEnds);
        leaveEnds = month + months;
    }

    public int monthsWorked(int month) {
        return Math.max(0, Math.max(month, leaveEnds) - began);
    }
}
