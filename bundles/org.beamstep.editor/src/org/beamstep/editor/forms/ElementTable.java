package org.beamstep.editor.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beamstep.model.display.Adapter;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;

/** A table of elements whose selection is the document's. */
public final class ElementTable<T extends EObject> {
  private static final int HEIGHT = 110;

  private final Page page;
  private final Table table;
  private final TableColumnLayout layout = new TableColumnLayout();
  private final Function<Adapter, List<T>> rows;
  private final List<Function<T, String>> cells = new ArrayList<>();

  /** The name is for screen readers. */
  public ElementTable(Page page, Composite parent, String name, Function<Adapter, List<T>> rows) {
    this.page = page;
    this.rows = rows;
    Composite frame = new Composite(parent, SWT.NONE);
    frame.setLayout(layout);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(HEIGHT, HEIGHT)
        .minSize(0, HEIGHT)
        .applyTo(frame);
    table = new Table(frame, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
    table.addListener(
        SWT.Selection,
        event -> {
          int index = table.getSelectionIndex();
          page.document().flush();
          List<T> elements = elements();
          if (index >= 0 && index < elements.size()) {
            page.document().select(elements.get(index));
          }
        });
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL && table.getSelectionIndex() >= 0) {
            page.document().edit(EObject.class, EcoreUtil::remove);
          }
        });
    page.onRefresh(this::refresh);
  }

  public ElementTable<T> column(String heading, int weight, Function<T, String> text) {
    TableColumn column = new TableColumn(table, SWT.NONE);
    column.setText(heading);
    layout.setColumnData(column, new ColumnWeightData(weight));
    cells.add(text);
    return this;
  }

  private List<T> elements() {
    return page.document().model().map(rows).orElse(List.of());
  }

  private void refresh() {
    List<T> elements = elements();
    table.setItemCount(elements.size());
    for (int row = 0; row < elements.size(); row++) {
      for (int column = 0; column < cells.size(); column++) {
        table.getItem(row).setText(column, cells.get(column).apply(elements.get(row)));
      }
    }
    int selected = page.document().selected().map(elements::indexOf).orElse(-1);
    if (selected != table.getSelectionIndex()) {
      table.setSelection(selected);
    }
  }
}
