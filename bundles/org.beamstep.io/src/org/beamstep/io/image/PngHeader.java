package org.beamstep.io.image;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Place;

/** The IHDR chunk. */
record PngHeader(int width, int height, int depth, int colorType, boolean interlaced) {
  static final int BYTES = 13;
  static final int GRAY = 0;
  static final int RGB = 2;
  static final int INDEXED = 3;
  static final int GRAY_ALPHA = 4;
  static final int RGB_ALPHA = 6;

  /** Enough for an 8K screen. */
  private static final int MAX_PIXELS = 32 << 20;

  private static final int MAX_SIDE = 1 << 20;

  static PngHeader parse(Path file, ByteBuffer chunk) throws InputException {
    if (chunk.remaining() == BYTES) {
      PngHeader header =
          new PngHeader(
              chunk.getInt(0), chunk.getInt(4), chunk.get(8), chunk.get(9), chunk.get(12) == 1);
      if (header.width > 0 && header.height > 0 && header.depths().contains(header.depth)) {
        if (header.pixels() > MAX_PIXELS || Math.max(header.width, header.height) > MAX_SIDE) {
          throw new LimitException(
              Place.of(file),
              header.width
                  + " x "
                  + header.height
                  + " is above the limit of "
                  + (MAX_PIXELS >> 20)
                  + " Mi pixels, and "
                  + MAX_SIDE
                  + " a side, for an image");
        }
        return header;
      }
    }
    throw PngDecoder.damaged(file, "its header is not valid");
  }

  long pixels() {
    return (long) width * height;
  }

  int channels() {
    return switch (colorType) {
      case RGB -> 3;
      case GRAY_ALPHA -> 2;
      case RGB_ALPHA -> 4;
      default -> 1;
    };
  }

  int rowBytes(int columns) {
    return (columns * channels() * depth + 7) / 8;
  }

  private List<Integer> depths() {
    return switch (colorType) {
      case GRAY -> List.of(1, 2, 4, 8, 16);
      case INDEXED -> List.of(1, 2, 4, 8);
      case RGB, GRAY_ALPHA, RGB_ALPHA -> List.of(8, 16);
      default -> List.of();
    };
  }
}
