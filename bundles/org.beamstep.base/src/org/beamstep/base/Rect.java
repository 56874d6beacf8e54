package org.beamstep.base;

/** A rectangle of cells or dots. {@link #right()} and {@link #bottom()} lie just outside it. */
public record Rect(int x, int y, int width, int height) {
  public static final Rect EMPTY = new Rect(0, 0, 0, 0);

  public int right() {
    return x + width;
  }

  public int bottom() {
    return y + height;
  }

  public boolean isEmpty() {
    return width <= 0 || height <= 0;
  }

  public long area() {
    return isEmpty() ? 0 : (long) width * height;
  }

  public boolean contains(int column, int row) {
    return column >= x && row >= y && column < (long) x + width && row < (long) y + height;
  }

  public boolean contains(Rect other) {
    return intersection(other).equals(other);
  }

  public boolean intersects(Rect other) {
    return !intersection(other).isEmpty();
  }

  public Rect intersection(Rect other) {
    return clip(other.x, other.y, other.width, other.height);
  }

  /** The part of this rectangle within one that may lie beyond the range of an int. */
  public Rect clip(long left, long top, long across, long down) {
    long x0 = Math.max(x, left);
    long y0 = Math.max(y, top);
    long x1 = Math.min((long) x + width, left + across);
    long y1 = Math.min((long) y + height, top + down);
    return x1 <= x0 || y1 <= y0
        ? EMPTY
        : new Rect((int) x0, (int) y0, (int) (x1 - x0), (int) (y1 - y0));
  }
}
