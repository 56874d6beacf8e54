package org.beamstep.ui.tests.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamstep.ui.Query;
import org.beamstep.ui.canvas.PaintedCanvas;
import org.beamstep.ui.canvas.Projection;
import org.beamstep.ui.canvas.ZoomCanvas;
import org.beamstep.ui.tests.support.Input;
import org.beamstep.ui.tests.support.Pixels;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Widgets;
import org.beamstep.ui.tests.support.Workbench;
import org.beamstep.views.Legend;
import org.beamstep.views.SessionView;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;

/** The debugger's views as a user meets them. Names are the last part of a view's id. */
public final class Shown {
  private Shown() {}

  /** Brings a view to the front and returns the control that holds its content. */
  public static Control view(String name) throws PartInitException {
    IViewPart view = Workbench.showView("org.beamstep.views." + name);
    settle();
    return ((SessionView) view).control();
  }

  public static ZoomCanvas canvas(String name) throws PartInitException {
    ZoomCanvas canvas = Widgets.find(view(name), ZoomCanvas.class);
    laidOut(canvas);
    return canvas;
  }

  /** Where the cells are once the legends have taken their room, which they do when painted. */
  static Projection laidOut(ZoomCanvas canvas) {
    settle();
    Widgets.all(canvas.getParent(), Legend.class).forEach(Pixels::of);
    Wait.drain();
    return canvas.projection();
  }

  /** The canvas of a view that screen readers announce by a title. */
  public static Control named(String name, String title) throws PartInitException {
    return Widgets.find(view(name), PaintedCanvas.class, canvas -> canvas.title().equals(title));
  }

  /** Types a text and presses Enter. */
  public static void enter(Text field, String text) {
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
    Wait.drain();
  }

  /** Waits until the views have their answers. */
  public static void settle() {
    Wait.untilSettled(
        "the views' jobs to end", () -> Job.getJobManager().find(Query.FAMILY).length == 0);
  }

  /** The text of all legends of a view. */
  public static String legends(String name) throws PartInitException {
    return Widgets.all(view(name), Legend.class).stream()
        .map(Legend::text)
        .collect(Collectors.joining("; "));
  }

  public static void click(ZoomCanvas canvas, int column, int row) {
    Projection grid = laidOut(canvas);
    Input.click(canvas, grid.x(column + 0.5), grid.y(row + 0.5));
  }

  static void hover(ZoomCanvas canvas, int column, int row) {
    Projection grid = laidOut(canvas);
    Input.hover(canvas, grid.x(column + 0.5), grid.y(row + 0.5));
  }

  /** Chooses the entry of a control's context menu that starts with a text. */
  public static void choose(Control control, String start) {
    choose(control.getMenu(), start);
    Wait.drain();
  }

  /** Asks for a location's history from the Display Buffer view's menu. */
  public static Table history(int x, int y) throws PartInitException {
    ZoomCanvas canvas = canvas("buffer");
    canvas.selectCell(x, y);
    choose(canvas, "Show History");
    return Widgets.find(view("pixelHistory"), Table.class);
  }

  /** Each row's cells, joined by {@code |}. */
  public static List<String> rows(Table table) {
    settle();
    return Arrays.stream(table.getItems())
        .map(
            item ->
                IntStream.range(0, table.getColumnCount())
                    .mapToObj(item::getText)
                    .collect(Collectors.joining("|")))
        .toList();
  }

  public static void doubleClick(Table table, int row) {
    table.setSelection(row);
    table.notifyListeners(SWT.DefaultSelection, new Event());
  }

  private static void choose(Menu menu, String start) {
    menu.notifyListeners(SWT.Show, new Event());
    List<String> texts = new ArrayList<>();
    for (MenuItem item : menu.getItems()) {
      String text = item.getText().replace("&", "");
      texts.add(text);
      if (text.startsWith(start)) {
        item.setSelection(!item.getSelection());
        item.notifyListeners(SWT.Selection, new Event());
        return;
      }
    }
    throw new AssertionError(start + " is not among " + texts);
  }
}
