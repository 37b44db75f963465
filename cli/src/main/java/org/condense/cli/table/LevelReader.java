package org.condense.cli.table;

/** Reads a column of text. Each cell becomes the number of its level. */
final class LevelReader implements CellReader {
    private final String name;
    private final MissingValues missing;
    private final LevelScale levels = new LevelScale();
    private final DoubleList values = new DoubleList();

    LevelReader(String name, MissingValues missing) {
        this.name = name;
        this.missing = missing;
    }

    /** The text of a cell, or "" if it is missing. The place is for errors, such as "column shop". */
    static String text(RowBuffer cells, int column, MissingValues missing, String place) {
        String text = cells.text(column);
        if (cells.unsavedFormula(column)) {
            throw new BadLineException(cells.line(), Excerpt.quote(text) + " in " + place + " "
                + ColumnReader.UNSAVED_FORMULA);
        }
        return missing.declared(text) || MissingValues.markerInText(text) ? "" : text;
    }

    @Override
    public boolean add(RowBuffer cells, int column) {
        String text = text(cells, column, missing, name);
        values.add(text.isEmpty() ? Double.NaN : levels.number(text));
        return !text.isEmpty();
    }

    @Override
    public DoubleList values() {
        return values;
    }

    @Override
    public ColumnScale scale() {
        return levels;
    }
}
