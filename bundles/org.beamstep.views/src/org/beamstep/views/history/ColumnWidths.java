package org.beamstep.views.history;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.views.Symbol;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Table;

/** Shares a table's width among a history's columns, so that the verdict stays in sight. */
final class ColumnWidths {
  private static final int PADDING = 12;
  private static final int SCRIPT = 1;
  private static final int VERDICT = Row.COLUMNS.size() - 1;

  private ColumnWidths() {}

  /** Numbers and names stay whole. The command gives way first, then the verdict's reason. */
  static void fit(Table table, List<Row> rows) {
    int[] widths = new int[Row.COLUMNS.size()];
    int leastScript;
    int leastVerdict;
    GC gc = new GC(table);
    try {
      for (int i = 0; i < widths.length; i++) {
        // The header's font may be bold.
        int header = gc.stringExtent(Row.COLUMNS.get(i)).x * 6 / 5;
        int icon = i == 0 ? Symbol.SIZE + 4 : 0;
        widths[i] = Math.max(header, icon + gc.stringExtent(longest(rows, i)).x) + PADDING;
      }
      leastScript = gc.stringExtent("000: fill").x + PADDING;
      leastVerdict = gc.stringExtent("protected").x + PADDING;
    } finally {
      gc.dispose();
    }
    int room = table.getClientArea().width;
    for (int i = 0; i < widths.length; i++) {
      room -= i == SCRIPT || i == VERDICT ? 0 : widths[i];
    }
    widths[SCRIPT] = Math.min(widths[SCRIPT], Math.max(leastScript, room - widths[VERDICT]));
    widths[VERDICT] = Math.max(leastVerdict, room - widths[SCRIPT]);
    for (int i = 0; i < widths.length; i++) {
      if (table.getColumn(i).getWidth() != widths[i]) {
        table.getColumn(i).setWidth(widths[i]);
      }
    }
  }

  private static String longest(List<Row> rows, int column) {
    Stream<String> texts = rows.stream().map(row -> row.cells().get(column));
    return texts.max(Comparator.comparingInt(String::length)).orElse("");
  }
}
