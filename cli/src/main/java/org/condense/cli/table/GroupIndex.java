package org.condense.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The group of each row, by the values of a text column. */
final class GroupIndex {
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final long[] dropped = new long[FileLimits.GROUPS];
    private short[] members = new short[1024];
    private int size;

    /** Counts a row as kept or as dropped. Returns false if a new group would exceed the limit. */
    boolean add(String name, boolean kept) {
        Integer index = indices.get(name);
        if (index == null) {
            if (names.size() == FileLimits.GROUPS) {
                return false;
            }
            index = names.size();
            indices.put(name, index);
            names.add(name);
        }
        if (!kept) {
            dropped[index]++;
            return true;
        }
        if (size == members.length) {
            members = Arrays.copyOf(members, size + size / 2);
        }
        members[size++] = index.shortValue();
        return true;
    }

    String name(int index) {
        return names.get(index);
    }

    long dropped(int index) {
        return dropped[index];
    }

    /** The kept rows of each group. */
    int[][] rows() {
        int[] counts = new int[names.size()];
        for (int i = 0; i < size; i++) {
            counts[members[i]]++;
        }
        int[][] rows = new int[counts.length][];
        Arrays.setAll(rows, index -> new int[counts[index]]);
        for (int i = size - 1; i >= 0; i--) {
            rows[members[i]][--counts[members[i]]] = i;
        }
        return rows;
    }
}
