package org.condense.cli.table;

import java.util.List;

/** The columns to read, from 0: numeric ones, of which the first {@code dated} may hold dates, and a text or −1. */
public record ColumnRequest(List<Integer> numbers, int dated, int text) {
    public ColumnRequest {
        numbers = List.copyOf(numbers);
    }
}
