package org.beamstep.editor.boxes;

import java.util.List;
import org.beamstep.base.Rect;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;

/** Where a box is held: -1 is its left or top edge, 1 its right or bottom one, and 0 neither. */
record Grip(int across, int down) {
  static final Grip BODY = new Grip(0, 0);
  static final Grip CORNER = new Grip(1, 1);
  static final List<Grip> HANDLES =
      List.of(
          CORNER,
          new Grip(-1, -1),
          new Grip(1, -1),
          new Grip(-1, 1),
          new Grip(0, -1),
          new Grip(0, 1),
          new Grip(-1, 0),
          new Grip(1, 0));

  private static final int HANDLE_SIZE = 8;

  /**
   * A square on the edge, pushed outside a box that is too small to be held between its handles.
   */
  Rectangle handle(Rectangle box) {
    int out = Math.min(box.width, box.height) < 2 * HANDLE_SIZE ? HANDLE_SIZE / 2 : 0;
    int x = box.x + box.width * (across + 1) / 2 + across * out;
    int y = box.y + box.height * (down + 1) / 2 + down * out;
    return new Rectangle(x - HANDLE_SIZE / 2, y - HANDLE_SIZE / 2, HANDLE_SIZE, HANDLE_SIZE);
  }

  /** The box after a pull of some cells. It keeps at least one. */
  Rect pull(Rect box, int dx, int dy) {
    if (equals(BODY)) {
      return new Rect(box.x() + dx, box.y() + dy, box.width(), box.height());
    }
    int width = Math.max(1, box.width() + across * dx);
    int height = Math.max(1, box.height() + down * dy);
    return new Rect(
        across < 0 ? box.right() - width : box.x(),
        down < 0 ? box.bottom() - height : box.y(),
        width,
        height);
  }

  /** The columns of the edges that move. */
  int[] columns(Rect box) {
    return edges(across, box.x(), box.right());
  }

  /** The rows of the edges that move. */
  int[] rows(Rect box) {
    return edges(down, box.y(), box.bottom());
  }

  int cursor() {
    if (across == 0) {
      return down == 0 ? SWT.CURSOR_ARROW : SWT.CURSOR_SIZENS;
    }
    if (down == 0) {
      return SWT.CURSOR_SIZEWE;
    }
    return across < 0
        ? down < 0 ? SWT.CURSOR_SIZENW : SWT.CURSOR_SIZESW
        : down < 0 ? SWT.CURSOR_SIZENE : SWT.CURSOR_SIZESE;
  }

  private int[] edges(int side, int first, int last) {
    if (equals(BODY)) {
      return new int[] {first, last};
    }
    return side == 0 ? new int[0] : new int[] {side < 0 ? first : last};
  }
}
