package org.beamstep.views.time;

import java.util.List;
import java.util.OptionalLong;
import org.beamstep.ui.Icons;
import org.beamstep.views.Legend;
import org.beamstep.views.Pane;
import org.beamstep.views.Subject;
import org.beamstep.views.Symbol;
import org.beamstep.views.Words;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The timeline, and a field that shows the clock and takes another. */
final class TimelinePane extends Pane {
  private static final String FORMS = "Type a clock, +N, -N or frame:line:dot";

  private static final int STACKED_FROM = 80;

  private final Label label;
  private final Text field;
  private final Legend position;
  private final TimelineCanvas canvas;
  private Subject subject;

  TimelinePane(Composite parent, Subject first) {
    super(parent);
    subject = first;
    canvas = filling(new TimelineCanvas(this, first));
    Composite side = new Composite(this, SWT.NONE);

    label = new Label(side, SWT.NONE);
    label.setText("Clock:");
    field = new Text(side, SWT.BORDER);
    field.setToolTipText("The present clock. " + FORMS + ", then press Enter");
    GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(field);
    position = new Legend(side);
    arrange(side);
    addListener(SWT.Resize, event -> arrange(side));
    field.addListener(SWT.DefaultSelection, event -> travel());
  }

  @Override
  public void show(Subject next) {
    subject = next;
    canvas.show(next);
    String clock = Words.count(next.clock());
    // While the session runs, the field is left to a user who is typing in it.
    if (!clock.equals(field.getText()) && !(next.running() && field.isFocusControl())) {
      field.setText(clock);
    }
    showTime();
  }

  @Override
  public List<IAction> actions() {
    return canvas.zoomActions();
  }

  /**
   * The field goes beneath the track, or beside it where that would leave the lanes no room. There
   * it is kept narrow.
   */
  private void arrange(Composite side) {
    boolean beside = getSize().y < STACKED_FROM;
    ((GridLayout) getLayout()).numColumns = beside ? 2 : 1;
    GridLayoutFactory.fillDefaults()
        .numColumns(beside ? 1 : 3)
        .margins(6, beside ? 0 : 2)
        .spacing(5, 0)
        .applyTo(side);
    GridDataFactory.fillDefaults().grab(!beside, false).applyTo(side);
    label.setVisible(!beside);
    GridDataFactory.swtDefaults().exclude(beside).applyTo(label);
    GridData place = (GridData) position.getLayoutData();
    place.verticalAlignment = SWT.CENTER;
    showTime();
  }

  private void showTime() {
    String time = Words.time(subject.clock(), subject.timing());
    position.show(label.getVisible() ? time + " since reset" : time);
  }

  private void travel() {
    OptionalLong clock = ClockText.parse(field.getText(), subject.clock(), subject.timing());
    if (clock.isPresent()) {
      subject.session().travelTo(clock.getAsLong());
    } else {
      position.show(List.of(new Legend.Item(Symbol.of(Icons.FAILED), FORMS)));
      field.selectAll();
    }
  }
}
