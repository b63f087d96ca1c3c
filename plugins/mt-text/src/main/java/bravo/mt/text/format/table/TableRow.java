package bravo.mt.text.format.table;

import java.util.List;

/** The cells of a table's row, and the line at which it starts. */
record TableRow(List<String> cells, long line) {
    /** How many cells hold text. */
    long filled() {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    /** A cell's text; a short row ends in empty cells. */
    String cell(int column) {
        return column < cells.size() ? FormulaGuard.unguard(cells.get(column)) : "";
    }
}
