package org.beamstep.views.history;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.beamstep.sim.Moment;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.beamstep.ui.Theme;
import org.beamstep.views.Legend;
import org.beamstep.views.Menus;
import org.beamstep.views.Symbol;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The rows of a history. Those that lie in the future are grey and in italics. */
final class HistoryTable {

  private final Table table;
  private List<Row> rows = List.of();

  HistoryTable(Composite parent, Consumer<Moment> travel) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    table.addListener(SWT.MouseMove, event -> hover(table.getItem(new Point(event.x, event.y))));
    Row.COLUMNS.forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
    table.addListener(SWT.Resize, event -> ColumnWidths.fit(table, rows));
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    Runnable go =
        () -> {
          if (table.getSelectionIndex() >= 0) {
            travel.accept(rows.get(table.getSelectionIndex()).moment());
          }
        };
    table.addListener(SWT.DefaultSelection, event -> go.run());
    Menus.attach(
        table,
        menu -> {
          IAction action = Actions.push("&Travel to This Clock", Icons.CLOCK, go);
          action.setEnabled(table.getSelectionIndex() >= 0);
          menu.add(action);
        });
  }

  /** The selected write's verdict, which a narrow view cuts off in the table. */
  Optional<Legend.Item> verdict() {
    int index = table.getSelectionIndex();
    return index < 0
        ? Optional.empty()
        : Optional.of(rows.get(index))
            .filter(row -> row.icon() != Icons.SCREEN)
            .map(row -> new Legend.Item(Symbol.of(row.icon()), row.verdict()));
  }

  Table control() {
    return table;
  }

  /** Selects the row of the given clock, or else the last before it. */
  void show(List<Row> wanted, long clock) {
    if (wanted.equals(rows)) {
      return;
    }
    rows = wanted;
    if (!rows.isEmpty()) {
      ColumnWidths.fit(table, rows);
    }
    table.setItemCount(rows.size());
    table.clearAll();
    int latest = (int) rows.stream().filter(row -> row.moment().clock() <= clock).count() - 1;
    table.setSelection(latest);
  }

  /** A narrow view cuts off the command and the verdict. */
  private void hover(@Nullable TableItem item) {
    String text =
        item == null
            ? null
            : (item.getText(1) + "\n" + item.getText(Row.COLUMNS.size() - 1))
                    .strip()
                    .replace("&", "&&")
                + "\nDouble-click to travel to this clock";
    if (!Objects.equals(text, table.getToolTipText())) {
      table.setToolTipText(text);
    }
  }

  private void fill(TableItem item, int index) {
    // GTK may ask for a row that is just being removed.
    if (index >= 0 && index < rows.size()) {
      Row row = rows.get(index);
      item.setText(row.cells().toArray(String[]::new));
      item.setImage(row.icon().image());
      if (!row.past()) {
        item.setForeground(Theme.of(table).muted());
        item.setFont(JFaceResources.getFontRegistry().getItalic(""));
      }
    }
  }
}
