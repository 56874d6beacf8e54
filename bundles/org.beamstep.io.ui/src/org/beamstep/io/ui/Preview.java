package org.beamstep.io.ui;

import java.util.List;
import java.util.Map;
import org.beamstep.base.Numbers;
import org.beamstep.model.spec.ColorSpec;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** What a wizard would do: some lines of text above a strip of the palette's colors. */
public final class Preview {
  private static final int COLUMNS = 64;
  private static final int ROWS = ColorSpec.PALETTE_SIZE / COLUMNS;
  private static final int SWATCH = 9;
  private static final int LINES = 6;

  private final Text text;
  private final Canvas strip;
  private Map<Integer, Integer> colors = Map.of();

  Preview(Form form) {
    Composite body = form.body();
    Label label = new Label(body, SWT.NONE);
    label.setText("Pre&view:");
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).span(1, 2).applyTo(label);
    text = new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .span(2, 1)
        .hint(COLUMNS * SWATCH, LINES * text.getLineHeight())
        .applyTo(text);
    strip = new Canvas(body, SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().span(2, 1).hint(SWT.DEFAULT, ROWS * SWATCH).applyTo(strip);
    strip.addPaintListener(event -> paint(event.gc));
    strip.addMouseMoveListener(event -> strip.setToolTipText(describe(event.x, event.y)));
  }

  public void show(List<String> lines, Map<Integer, Integer> palette) {
    text.setText(String.join(Text.DELIMITER, lines));
    colors = palette;
    strip.redraw();
  }

  private @Nullable String describe(int x, int y) {
    int index = y / SWATCH * COLUMNS + x * COLUMNS / Math.max(1, strip.getSize().x);
    Integer rgb = colors.get(index);
    return rgb == null ? null : "Entry " + index + ": " + Numbers.formatRgb(rgb);
  }

  private void paint(GC gc) {
    int width = strip.getSize().x;
    for (int index = 0; index < ColorSpec.PALETTE_SIZE && !colors.isEmpty(); index++) {
      int rgb = colors.getOrDefault(index, 0);
      int left = index % COLUMNS * width / COLUMNS;
      gc.setBackground(new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF));
      gc.fillRectangle(
          left,
          index / COLUMNS * SWATCH,
          (index % COLUMNS + 1) * width / COLUMNS - left - 1,
          SWATCH - 1);
    }
  }
}
