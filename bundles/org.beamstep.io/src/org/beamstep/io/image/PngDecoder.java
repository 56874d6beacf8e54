package org.beamstep.io.image;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import org.beamstep.base.InputException;
import org.beamstep.base.Picture;

/** Unpacks a PNG row by row, so that nothing but the file and the picture takes memory. */
final class PngDecoder {
  /** First column, first row, and the steps across and down. */
  private static final int[][] ADAM7 = {
    {0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}
  };

  private static final int[][] PLAIN = {{0, 0, 1, 1}};
  private static final int CHUNK_FRAME = 12;
  private static final int BEST_DEFLATE_RATIO = 1032;
  private static final int HALF_OPAQUE = 128;

  private final Path file;
  private final PngHeader header;
  private final ByteBuffer palette;
  private final ByteBuffer transparency;

  private PngDecoder(Path file, Map<String, ByteBuffer> chunks) throws InputException {
    ByteBuffer none = ByteBuffer.allocate(0);
    this.file = file;
    header = PngHeader.parse(file, chunks.getOrDefault("IHDR", none));
    palette = chunks.getOrDefault("PLTE", none);
    transparency = chunks.getOrDefault("tRNS", none);
  }

  /** Overwrites the bytes: the image data is gathered at their start. */
  static Picture decode(Path file, byte[] bytes) throws InputException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < Long.BYTES || in.getLong() != Png.SIGNATURE) {
      throw new InputException(file, "not a PNG file; save the image as PNG");
    }
    Map<String, ByteBuffer> chunks = new HashMap<>();
    int packed = 0;
    while (!chunks.containsKey("IEND")) {
      int at = in.position();
      int length = checkedLength(file, in);
      String type = new String(bytes, at + 4, 4, StandardCharsets.US_ASCII);
      if ("IDAT".equals(type)) {
        System.arraycopy(bytes, at + 8, bytes, packed, length);
        packed += length;
      } else if (List.of("IHDR", "PLTE", "tRNS", "IEND").contains(type)) {
        chunks.put(type, ByteBuffer.wrap(Arrays.copyOfRange(bytes, at + 8, at + 8 + length)));
      }
      in.position(at + CHUNK_FRAME + length);
    }
    return new PngDecoder(file, chunks).unpack(bytes, packed);
  }

  static InputException damaged(Path file, String cause) {
    return new InputException(file, "the PNG file is damaged: " + cause);
  }

  private static int checkedLength(Path file, ByteBuffer in) throws InputException {
    int at = in.position();
    int length = in.remaining() < CHUNK_FRAME ? -1 : in.getInt(at);
    if (length < 0 || length > in.remaining() - CHUNK_FRAME) {
      throw damaged(file, "it is cut short");
    }
    CRC32 crc = new CRC32();
    crc.update(in.array(), at + 4, length + 4);
    if ((int) crc.getValue() != in.getInt(at + 8 + length)) {
      throw damaged(file, "the chunk at byte " + at + " fails its checksum");
    }
    return length;
  }

  private Picture unpack(byte[] data, int length) throws InputException {
    if ((long) header.rowBytes(header.width()) * header.height() / BEST_DEFLATE_RATIO > length) {
      throw damaged(file, "it has too little data for its size");
    }
    int[] pixels = new int[(int) header.pixels()];
    try (DataInputStream in =
        new DataInputStream(new InflaterInputStream(new ByteArrayInputStream(data, 0, length)))) {
      for (int[] pass : header.interlaced() ? ADAM7 : PLAIN) {
        readPass(in, pass, pixels);
      }
    } catch (IOException e) {
      throw damaged(file, "its image data does not unpack");
    }
    return new Picture(header.width(), header.height(), pixels);
  }

  private void readPass(DataInputStream in, int[] pass, int[] pixels)
      throws IOException, InputException {
    int columns = (header.width() - pass[0] + pass[2] - 1) / pass[2];
    byte[] above = new byte[header.rowBytes(columns)];
    for (int y = pass[1]; y < header.height() && columns > 0; y += pass[3]) {
      int filter = in.readUnsignedByte();
      byte[] row = new byte[above.length];
      in.readFully(row);
      unfilter(filter, row, above);
      for (int column = 0; column < columns; column++) {
        pixels[y * header.width() + pass[0] + column * pass[2]] =
            color(row, column * header.channels());
      }
      above = row;
    }
  }

  private void unfilter(int filter, byte[] row, byte[] above) throws InputException {
    int step = header.rowBytes(1);
    for (int i = 0; i < row.length; i++) {
      int left = i < step ? 0 : row[i - step] & 0xFF;
      int up = above[i] & 0xFF;
      int prediction =
          switch (filter) {
            case 0 -> 0;
            case 1 -> left;
            case 2 -> up;
            case 3 -> (left + up) / 2;
            case 4 -> paeth(left, up, i < step ? 0 : above[i - step] & 0xFF);
            default -> throw damaged(file, "a row has the unknown filter " + filter);
          };
      row[i] = (byte) (row[i] + prediction);
    }
  }

  private static int paeth(int left, int up, int corner) {
    int toLeft = Math.abs(up - corner);
    int toUp = Math.abs(left - corner);
    int toCorner = Math.abs(left + up - 2 * corner);
    if (toLeft <= toUp && toLeft <= toCorner) {
      return left;
    }
    return toUp <= toCorner ? up : corner;
  }

  private int color(byte[] row, int first) throws InputException {
    if (header.colorType() == PngHeader.INDEXED) {
      return entry(sample(row, first));
    }
    int colors = header.channels() < 3 ? 1 : 3;
    boolean keyed = transparency.capacity() == 2 * header.channels();
    int rgb = 0;
    for (int i = 0; i < colors; i++) {
      int sample = sample(row, first + i);
      keyed = keyed && sample == transparency.getChar(2 * i);
      rgb = rgb << 8 | toByte(sample);
    }
    if (keyed
        || (header.channels() > colors && toByte(sample(row, first + colors)) < HALF_OPAQUE)) {
      return Picture.TRANSPARENT;
    }
    return colors == 1 ? rgb * 0x010101 : rgb;
  }

  private int entry(int index) throws InputException {
    if (3 * index + 3 > palette.capacity()) {
      throw damaged(file, "its palette lacks color " + index);
    }
    if (index < transparency.capacity() && (transparency.get(index) & 0xFF) < HALF_OPAQUE) {
      return Picture.TRANSPARENT;
    }
    return palette.getChar(3 * index) << 8 | (palette.get(3 * index + 2) & 0xFF);
  }

  private int sample(byte[] row, int index) {
    int depth = header.depth();
    if (depth == 16) {
      return (row[2 * index] & 0xFF) << 8 | (row[2 * index + 1] & 0xFF);
    }
    int bit = index * depth;
    return row[bit / 8] >> (8 - depth - bit % 8) & ((1 << depth) - 1);
  }

  private int toByte(int sample) {
    return header.depth() == 16 ? sample >> 8 : sample * 0xFF / ((1 << header.depth()) - 1);
  }
}
