package org.beamstep.io;

import static org.beamstep.io.Samples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamstep.base.AtomicFile;
import org.beamstep.io.memory.MemoryImages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryImagesTest {
  private static final char[] CELLS = {1, 2, 0, 0, 254, 0, 255};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void everyNotationGivesTheSameCells(Charset charset, boolean marked) throws Exception {
    Map<String, String> files =
        Map.of(
            "a.hex",
            Samples.READMEMH,
            "a.coe",
            Samples.COE,
            "a.MIF",
            Samples.MIF,
            "bits.mif",
            "1\n10\n0\n0\n11111110\n0\n11111111\n",
            "hex.txt",
            Samples.READMEMH,
            "coe.txt",
            Samples.COE,
            "mif.txt",
            Samples.MIF);
    for (var file : files.entrySet()) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        String text =
            (marked ? "\uFEFF" : "")
                + file.getValue().replace("top", "caf\u00e9").replace("\n", lineEnd);
        assertArrayEquals(
            CELLS,
            MemoryImages.read(
                Files.writeString(folder.resolve(file.getKey()), text, charset), 8, 7),
            file.getKey());
      }
    }
  }

  @Test
  void rawWordsComeHighByteFirst() throws Exception {
    Path file = Files.write(folder.resolve("a.bin"), new byte[] {'1', '2', -1, 0});
    assertArrayEquals(new char[] {0x3132, 0xFF00}, MemoryImages.read(file, 16, 9));
    assertRefused("beyond the 3 words", () -> MemoryImages.read(file, 8, 3));
    Files.write(file, new byte[3]);
    assertRefused("ends inside a word", () -> MemoryImages.read(file, 16, 9));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 16})
  void aDumpReadsBack(int bits) throws Exception {
    char[] cells = new char[100 * 90];
    Random random = new Random(bits);
    IntStream.range(0, cells.length).forEach(i -> cells[i] = (char) random.nextInt(1 << bits));
    Path file = folder.resolve("dump.hex");
    AtomicFile.write(
        file, out -> MemoryImages.writeHex(out, bits, 100, 90, (x, y) -> cells[100 * y + x]));
    assertEquals(cells.length * (bits / 4 + 1), Files.size(file));
    assertArrayEquals(cells, MemoryImages.read(file, bits, cells.length));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a.hex | 00~  0g                    | :2:3: expected a hexadecimal number but found "0g"
      a.hex | 100                        | 0x100 has more than the 8 bits
      a.hex | @ffffffff 1                | beyond the 16 words
      a.hex | 1 /* 2                     | :1:3: this comment never ends
      a.hex | :020000040000FA            | Intel HEX
      a.hex | // nothing                 | holds no values
      a.coe | memory_initialisation_radix=2; | did you mean "memory_initialization_radix"
      a.coe | memory_initialization_vector=1; | radix is not known
      a.coe | memory_initialization_radix=7; | 2, 10 or 16
      a.mif | WIDHT=8;                   | did you mean "WIDTH"
      a.mif | WIDTH=8; CONTENT BEGIN     | give WIDTH and DEPTH
      a.mif | WIDTH=4; DEPTH=2; CONTENT BEGIN 0:10; END; | more bits than WIDTH = 4
      a.mif | WIDTH=8; DEPTH=2; CONTENT BEGIN 2:1; END;  | beyond DEPTH = 2
      a.mif | WIDTH=8; DEPTH=4; CONTENT BEGIN [2..1]:1; END; | must ascend
      a.mif | WIDTH=8; DEPTH=2; CONTENT BEGIN 0:1;       | the end of the file
      """)
  void badFilesAreRefusedWithTheCause(String name, String text, String cause) throws Exception {
    Path file = Files.writeString(folder.resolve(name), text.replace("~", "\r\n"));
    assertRefused(cause, () -> MemoryImages.read(file, 8, 16));
  }

  @Test
  void rangesCannotAskForWorkWithoutEnd() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.mif"),
            "WIDTH=8; DEPTH=65536; CONTENT BEGIN " + "[0..ffff]:1;".repeat(99_999));
    assertRefused("times over", () -> MemoryImages.read(file, 8, 65536));
  }
}
