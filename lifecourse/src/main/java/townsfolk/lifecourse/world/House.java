package townsfolk.lifecourse.world;

import java.util.ArrayList;
import java.util.List;

/** An occupied house. Vacant ones are only counted, since nothing tells them apart. */
public final class House {
    public final int town;
    public final List<Person> members = new ArrayList<>(4);

    /** The last update in which the census looked at it. */
    int countedIn;

    public House(int town) {
        this.town = town;
    }
}
