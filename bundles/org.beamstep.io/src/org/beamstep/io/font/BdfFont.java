package org.beamstep.io.font;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.beamstep.base.InputException;
import org.beamstep.base.LocalPaths;
import org.beamstep.base.Numbers;
import org.beamstep.base.Place;
import org.beamstep.base.Suggestions;
import org.beamstep.base.TextFiles;
import org.eclipse.jdt.annotation.Nullable;

/** Glyph Bitmap Distribution Format. The font's bounding box sits at the top left of the cell. */
final class BdfFont {
  private static final Pattern BLANKS = Pattern.compile("[\\h\\s]+");
  private static final Pattern ROW = Pattern.compile("\\p{XDigit}{2,}+");

  /** Offsets are from the origin on the baseline to the lower left corner. */
  private record Box(int width, int height, int x, int y) {
    int top() {
      return y + height;
    }
  }

  private final Path file;
  private final Glyphs glyphs;
  private int line;
  private @Nullable Box font;
  private Box box = new Box(0, 0, 0, 0);
  private int encoding = -1;

  /** Negative outside a bitmap. */
  private int bitmapRow = -1;

  BdfFont(Path file, Glyphs glyphs) {
    this.file = file;
    this.glyphs = glyphs;
  }

  static boolean matches(Path file, byte[] bytes) {
    String head = TextFiles.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 256))).strip();
    return "bdf".equals(LocalPaths.extension(file))
        || head.toUpperCase(Locale.ROOT).startsWith("STARTFONT");
  }

  void read(String text) throws InputException {
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      line++;
      String[] fields = BLANKS.matcher(lines.next()).replaceAll(" ").strip().split(" ", 6);
      String keyword = fields[0].toUpperCase(Locale.ROOT);
      if ("ENDFONT".equals(keyword)) {
        fontBox();
        return;
      }
      statement(keyword, fields);
    }
    throw new InputException(place(), "the BDF font ends without ENDFONT; it may be cut short");
  }

  private void statement(String keyword, String[] fields) throws InputException {
    switch (keyword) {
      case "FONTBOUNDINGBOX" -> {
        box = box(fields);
        font = box;
        // The box of a large font is widened by glyphs that are never used here.
        glyphs.requireFit(place(), 0, box.height);
      }
      case "ENCODING" -> encoding = number(fields, 1);
      case "BBX" -> box = box(fields);
      case "BITMAP" -> bitmapRow = 0;
      case "ENDCHAR" -> {
        bitmapRow = -1;
        encoding = -1;
      }
      default -> {
        if (bitmapRow >= 0 && !keyword.isEmpty() && !"COMMENT".equals(keyword)) {
          row(keyword);
        }
      }
    }
  }

  private void row(String digits) throws InputException {
    if (!ROW.matcher(digits).matches() || bitmapRow >= box.height) {
      String wanted = bitmapRow < box.height ? "a row of hexadecimal bytes" : "ENDCHAR";
      throw new InputException(
          place(), "expected " + wanted + " but found " + Suggestions.quote(digits));
    }
    Box cell = fontBox();
    if (encoding >= 0 && encoding < Glyphs.COUNT) {
      int indent = Math.max(0, box.x - cell.x);
      glyphs.requireFit(place(), (long) indent + box.width, 0);
      glyphs.set(
          encoding,
          cell.top() - box.top() + bitmapRow,
          HexFormat.fromHexDigits(digits, 0, 2) >> indent);
    }
    bitmapRow++;
  }

  private Box fontBox() throws InputException {
    Box known = font;
    if (known == null) {
      throw new InputException(place(), "a BDF font needs a FONTBOUNDINGBOX before its glyphs");
    }
    return known;
  }

  private Box box(String[] fields) throws InputException {
    return new Box(number(fields, 1), number(fields, 2), number(fields, 3), number(fields, 4));
  }

  private int number(String[] fields, int index) throws InputException {
    OptionalLong value =
        index < fields.length ? Numbers.parse(fields[index]) : OptionalLong.empty();
    if (value.isEmpty() || Math.abs(value.getAsLong()) > 1 << 24) {
      throw new InputException(place(), fields[0] + " needs a number as value " + index);
    }
    return (int) value.getAsLong();
  }

  private Place place() {
    return new Place(file.toString(), Math.max(1, line), 1);
  }
}
