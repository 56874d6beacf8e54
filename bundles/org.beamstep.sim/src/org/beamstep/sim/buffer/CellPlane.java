package org.beamstep.sim.buffer;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Cells by address. A copy shares its pages with the original until either writes to them, so a
 * checkpoint costs only what has changed, and a page that was never written costs nothing.
 */
public final class CellPlane {
  private static final int PAGE_SHIFT = 14;
  private static final int PAGE_BYTES = 1 << PAGE_SHIFT;
  private static final byte[] ZERO_PAGE = new byte[PAGE_BYTES];

  /** Cells of one page as 64-bit words, numbered from 0. It is void once its plane is copied. */
  public record Words(byte[] page, int offset) {
    private static final VarHandle VIEW =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    public long get(int index) {
      return (long) VIEW.get(page, offset + index * Long.BYTES);
    }

    public void set(int index, long word) {
      VIEW.set(page, offset + index * Long.BYTES, word);
    }
  }

  /** log2 of the bytes of a cell. A 16-bit cell is kept high byte first. */
  private final int shift;

  private final int size;
  private final byte[][] pages;
  private final boolean[] owned;

  public CellPlane(int size, int cellBits) {
    this.size = size;
    shift = cellBits / 16;
    pages = new byte[((size << shift) + PAGE_BYTES - 1) >> PAGE_SHIFT][];
    Arrays.fill(pages, ZERO_PAGE);
    owned = new boolean[pages.length];
  }

  public CellPlane(CellPlane original) {
    size = original.size;
    shift = original.shift;
    pages = original.pages.clone();
    owned = new boolean[pages.length];
    Arrays.fill(original.owned, false);
  }

  public int cellBits() {
    return 8 << shift;
  }

  public int get(int address) {
    int at = address << shift;
    byte[] page = pages[at >> PAGE_SHIFT];
    at &= PAGE_BYTES - 1;
    return shift == 0 ? page[at] & 0xFF : (page[at] & 0xFF) << 8 | page[at + 1] & 0xFF;
  }

  public void set(int address, int value) {
    if (get(address) != value) {
      byte[] page = writablePage(address);
      page[offset(address)] = (byte) (value >> 8 * shift);
      page[offset(address) + shift] = (byte) value;
    }
  }

  /** The next {@link #cellsLeftInPage} cells, to be changed. */
  public Words words(int address) {
    return new Words(writablePage(address), offset(address));
  }

  /** The cells from here that lie together in memory. */
  public int cellsLeftInPage(int address) {
    return PAGE_BYTES - offset(address) >> shift;
  }

  /** At least 1, at most {@code max}, and no more than the cells from here that hold one value. */
  public int runLength(int address, int max) {
    int cells = Math.min(max, cellsLeftInPage(address));
    byte[] page = page(address);
    if (cells == 1 || page == ZERO_PAGE) {
      return cells;
    }
    if (get(address) != get(address + 1)) {
      return 1;
    }
    int from = offset(address);
    int to = from + (cells << shift);
    int step = 1 << shift;
    int differs = Arrays.mismatch(page, from, to - step, page, from + step, to);
    return differs < 0 ? cells : (differs >> shift) + 1;
  }

  /**
   * Stores what a table has for each of the next 8-bit cells as three bytes, high byte first.
   *
   * @return how many cells that was: at least 1 and at most {@code max}
   */
  public int expand(int address, int max, int[] table, byte[] target, int targetOffset) {
    int cells = Math.min(max, cellsLeftInPage(address));
    byte[] page = page(address);
    int at = targetOffset;
    for (int i = offset(address), end = i + cells; i < end; i++, at += 3) {
      int value = table[page[i] & 0xFF];
      target[at] = (byte) (value >> 16);
      target[at + 1] = (byte) (value >> 8);
      target[at + 2] = (byte) value;
    }
    return cells;
  }

  /** Makes part of an array equal to some cells' bytes, and returns whether it differed. */
  public boolean refresh(int address, int count, byte[] copy, int copyOffset) {
    boolean differed = false;
    for (int done = 0; done < count; ) {
      int cells = Math.min(count - done, cellsLeftInPage(address + done));
      byte[] page = page(address + done);
      int from = offset(address + done);
      int to = copyOffset + (done << shift);
      int bytes = cells << shift;
      if (!Arrays.equals(page, from, from + bytes, copy, to, to + bytes)) {
        System.arraycopy(page, from, copy, to, bytes);
        differed = true;
      }
      done += cells;
    }
    return differed;
  }

  public void fill(int address, int count, int value) {
    for (int at = address, end = address + count; at < end; ) {
      int cells = Math.min(end - at, cellsLeftInPage(at));
      if (value != 0 || page(at) != ZERO_PAGE) {
        byte[] page = writablePage(at);
        int from = offset(at);
        if (shift == 0) {
          Arrays.fill(page, from, from + cells, (byte) value);
        } else {
          page[from] = (byte) (value >> 8);
          page[from + 1] = (byte) value;
          repeat(page, from, 2, 2 * cells);
        }
      }
      at += cells;
    }
  }

  /** Repeats the first {@code period} bytes of a stretch over its whole length. */
  public static void repeat(byte[] bytes, int from, int period, int length) {
    for (int done = period; done < length; done *= 2) {
      System.arraycopy(bytes, from, bytes, from + done, Math.min(done, length - done));
    }
  }

  void copyTo(int address, CellPlane target, int targetAddress, int count) {
    for (int done = 0; done < count; ) {
      int from = address + done;
      int to = targetAddress + done;
      int cells = Math.min(count - done, Math.min(cellsLeftInPage(from), cellsLeftInPage(to)));
      System.arraycopy(
          page(from), offset(from), target.writablePage(to), offset(to), cells << shift);
      done += cells;
    }
  }

  /** The CRC-32 of all cells, 16-bit ones high byte first. */
  public int crc() {
    CRC32 crc = new CRC32();
    for (int i = 0; i < pages.length; i++) {
      crc.update(pages[i], 0, Math.min(PAGE_BYTES, (size << shift) - (i << PAGE_SHIFT)));
    }
    return (int) crc.getValue();
  }

  /** The memory that this plane takes beyond what it shares with an earlier copy. */
  public long bytesBeyond(CellPlane other) {
    long bytes = 9L * pages.length;
    for (int i = 0; i < pages.length; i++) {
      bytes += pages[i] == other.pages[i] ? 0 : PAGE_BYTES + 16;
    }
    return bytes;
  }

  private int offset(int address) {
    return address << shift & PAGE_BYTES - 1;
  }

  private byte[] page(int address) {
    return pages[address << shift >> PAGE_SHIFT];
  }

  private byte[] writablePage(int address) {
    int index = address << shift >> PAGE_SHIFT;
    if (!owned[index]) {
      pages[index] = pages[index].clone();
      owned[index] = true;
    }
    return pages[index];
  }
}
