package townsfolk.core.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import townsfolk.core.Internal;

/**
 * The different texts of some cells, numbered as they first occur. It is not changed once it is made.
 *
 * @param numberOf the number of each cell's text
 * @param firstCells for each text, the first cell that has it
 */
@Internal
public record TextIndex(Set<String> texts, int[] numberOf, List<Integer> firstCells) {

    public static TextIndex of(int cells, IntFunction<String> textOfCell) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        List<Integer> firstCells = new ArrayList<>();
        int[] numberOf = new int[cells];
        for (int cell = 0; cell < cells; cell++) {
            String text = textOfCell.apply(cell);
            Integer number = numbers.get(text);
            if (number == null) {
                number = numbers.size();
                numbers.put(text, number);
                firstCells.add(cell);
            }
            numberOf[cell] = number;
        }
        return new TextIndex(Collections.unmodifiableSet(numbers.keySet()), numberOf, firstCells);
    }

    /** How many cells have each text. */
    public int[] counts() {
        int[] counts = new int[texts.size()];
        for (int number : numberOf) {
            counts[number]++;
        }
        return counts;
    }
}
