package org.beamstep.trace.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.beamstep.debug.ui.launch.DebugAt;
import org.beamstep.io.ui.WorkspacePaths;
import org.beamstep.trace.compare.Comparison;
import org.beamstep.trace.compare.Finding;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The findings of a comparison above its pictures. Opening one starts the debugger there. */
final class ComparisonPane {
  private static final int NOTE_LINES = 4;

  private final Path display;
  private final Comparison comparison;
  private final SashForm sash;
  private Optional<SideBySide> pictures = Optional.empty();

  ComparisonPane(Composite parent, Outcome.Compared outcome) {
    display = outcome.display();
    comparison = outcome.comparison();
    sash = new SashForm(parent, SWT.VERTICAL);
    sash.setSashWidth(6);
    Composite top = new Composite(sash, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(top);
    comparison
        .pictures()
        .ifPresent(
            shown -> {
              pictures =
                  Optional.of(
                      new SideBySide(
                          sash,
                          shown,
                          outcome.difference().orElseThrow(),
                          dot -> debug(shown.lineClocks()[dot.y] + dot.x, dot.x, dot.y)));
              sash.setWeights(comparison.match() ? 1 : 3, 5);
            });
    if (comparison.match()) {
      createNotes(top);
    } else {
      createFindings(top);
    }
  }

  /** Beside findings the notes keep to a few lines, and scroll. */
  private void createNotes(Composite parent) {
    Text notes = Outcome.prose(parent, Outcome.notesAndPins(comparison.notes(), comparison.pins()));
    int lines = Math.min(NOTE_LINES, comparison.notes().size() + 1);
    GridDataFactory.fillDefaults()
        .grab(true, comparison.match())
        .hint(0, lines * notes.getLineHeight())
        .applyTo(notes);
  }

  private void createFindings(Composite parent) {
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(0, 0).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    Table table =
        WidgetFactory.table(SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER)
            .headerVisible(true)
            .create(holder);
    for (String title : List.of("Finding", "First at")) {
      TableColumn column = WidgetFactory.tableColumn(SWT.NONE).text(title).create(table);
      layout.setColumnData(column, new ColumnWeightData(table.getColumnCount() == 1 ? 2 : 1));
    }
    for (Finding finding : comparison.findings()) {
      Finding.Spot spot = finding.spot();
      new TableItem(table, SWT.NONE)
          .setText(new String[] {finding.message(), spot == null ? "" : spot.toString()});
    }
    createNotes(parent);
    Button debug =
        WidgetFactory.button(SWT.PUSH)
            .text("Open in &Debugger")
            .onSelect(event -> spot(table).ifPresent(this::debug))
            .create(parent);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(debug);
    table.addListener(SWT.DefaultSelection, event -> spot(table).ifPresent(this::debug));
    Runnable selected =
        () -> {
          debug.setEnabled(spot(table).isPresent());
          spot(table)
              .filter(this::isPictured)
              .ifPresent(spot -> pictures.orElseThrow().reveal(new Point(spot.x(), spot.y())));
        };
    table.addListener(SWT.Selection, event -> selected.run());
    table.select(0);
    sash.getParent().layout(true, true);
    selected.run();
  }

  private Optional<Finding.Spot> spot(Table table) {
    int index = table.getSelectionIndex();
    Finding.Spot spot = index < 0 ? null : comparison.findings().get(index).spot();
    return spot == null ? Optional.empty() : Optional.of(spot);
  }

  private boolean isPictured(Finding.Spot spot) {
    return spot.shown()
        && comparison.pictures().filter(shown -> shown.frame() == spot.frame()).isPresent();
  }

  private void debug(Finding.Spot spot) {
    debug(spot.modelClock(), spot.shown() ? spot.x() : -1, spot.y());
  }

  private void debug(long clock, int x, int y) {
    Optional<IFile> file = WorkspacePaths.file(display);
    if (file.isPresent()) {
      ResultEditor.restoreViews();
      DebugAt.open(file.get(), clock, x, y);
    } else {
      MessageDialog.openInformation(
          sash.getShell(),
          "Open in Debugger",
          "The debugger needs "
              + display.getFileName()
              + " in a project. Import its folder, and compare again.");
    }
  }
}
