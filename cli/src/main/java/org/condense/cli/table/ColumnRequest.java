package org.condense.cli.table;

import java.util.List;

/**
 * The columns to read, by their indices from 0.
 *
 * @param numbers the columns to read as values
 * @param dated how many of those, from the first on, may hold dates or times
 * @param text the column whose text groups the rows, or −1
 */
public record ColumnRequest(List<Integer> numbers, int dated, int text) {
    public ColumnRequest {
        numbers = List.copyOf(numbers);
    }
}
