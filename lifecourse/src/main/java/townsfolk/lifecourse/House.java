package townsfolk.lifecourse;

import java.util.ArrayList;
import java.util.List;

/** An occupied house. Vacant ones are only counted, since nothing tells them apart. */
final class House {
    final int town;
    final List<Person> members = new ArrayList<>(4);

    /** The last update in which the census looked at it. */
    int countedIn;

    House(int town) {
        this.town = town;
    }
}
