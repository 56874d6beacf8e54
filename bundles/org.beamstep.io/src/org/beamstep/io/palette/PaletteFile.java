package org.beamstep.io.palette;

import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.beamstep.base.InputException;
import org.beamstep.base.TextFiles;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.io.memory.Words;
import org.beamstep.model.spec.ColorSpec;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The colors that a file gives.
 *
 * @param colors 0xRRGGBB by index
 * @param notation how the file was understood, to be shown since some of it is a guess
 */
public record PaletteFile(SortedMap<Integer, Integer> colors, String notation) {
  private static final int MAX_BYTES = 1 << 20;

  /**
   * @param layout of the words of a memory image; null takes it from their width
   */
  public static PaletteFile read(Path file, @Nullable WordLayout layout) throws InputException {
    byte[] bytes = TextFiles.readBytes(file, MAX_BYTES, "a palette");
    String text = TextFiles.decode(bytes);
    if (GimpPalette.matches(file, text)) {
      return new PaletteFile(GimpPalette.parse(file, text), "a GIMP palette");
    }
    WordLayout chosen = layout == null ? guess(file, bytes) : layout;
    int each = chosen.wordsPerColor();
    Words words =
        new Words(
            chosen.wordBits(), each * ColorSpec.PALETTE_SIZE, "a palette of " + chosen.label());
    MemoryImages.parse(file, bytes, words);
    if (words.size() % each != 0) {
      throw new InputException(
          file,
          words.size()
              + " bytes do not divide into red, green and blue; if each is a whole color, name the layout of the words");
    }
    SortedMap<Integer, Integer> colors = new TreeMap<>();
    for (int index = 0; index < words.size() / each; index++) {
      if (words.isGiven(index * each)) {
        colors.put(index, chosen.color(words, index));
      }
    }
    return new PaletteFile(colors, chosen.label());
  }

  private static WordLayout guess(Path file, byte[] bytes) throws InputException {
    Words words = new Words(WordLayout.RGB888.wordBits(), 3 * ColorSpec.PALETTE_SIZE, "a palette");
    MemoryImages.parse(file, bytes, words);
    return WordLayout.ofWidth(words.writtenBits())
        .orElseThrow(
            () ->
                new InputException(
                    file,
                    "words of "
                        + words.writtenBits()
                        + " bits do not show how they hold a color; write 12, 16, 18 or 24 bits, or name the layout"));
  }
}
