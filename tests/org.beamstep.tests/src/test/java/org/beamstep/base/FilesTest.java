package org.beamstep.base;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameText(String charset, boolean marked) {
    String text = "window café // “naïve” €\r\n";
    assertEquals(
        text,
        TextFiles.decode(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset))));
  }

  @Test
  void aFailureOrACancellationLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("out"), "earlier");
    AtomicFile.Content full =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertEquals(
        file + ":1:1: cannot write: No space left on device",
        assertThrows(InputException.class, () -> AtomicFile.write(file, full)).getMessage());
    assertThrows(
        CancellationException.class,
        () ->
            AtomicFile.write(
                file,
                out -> {
                  throw new CancellationException();
                }));
    assertEquals("earlier", Files.readString(file));
    assertArrayEquals(new String[] {"out"}, folder.toFile().list());
  }

  @Test
  void filesThatAreGivenUpLeaveNoNewFolder() throws Exception {
    Path earlier = Files.createDirectory(folder.resolve("earlier"));
    try (StagedFiles files = new StagedFiles()) {
      files.add(earlier.resolve("rtl/a.v"), "a");
      files.add(earlier.resolve("rtl/memories/images/b.hex"), "b");
    }
    assertArrayEquals(new String[0], earlier.toFile().list());
  }

  @Test
  void replacingKeepsLinksAndPermissions() throws Exception {
    Path file = Files.writeString(folder.resolve("out"), "earlier");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), file);
    AtomicFile.write(link, "later");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("later", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://localhost/f.hex",
        "file://localhost/f.hex",
        "\\\\localhost\\share\\f.hex",
        "//localhost/f.hex"
      })
  void anAddressIsNotAPath(String path) {
    assertTrue(
        assertThrows(InputException.class, () -> LocalPaths.resolve(folder, path, Place.of(folder)))
            .getMessage()
            .contains("is an address"));
  }

  @Test
  void windowsSlashesResolveBesideTheOwner() throws InputException {
    assertEquals(
        folder.resolve("art/a b.png"),
        LocalPaths.resolve(folder.resolve("x.scan"), "art\\a b.png", Place.of(folder)));
  }

  @ParameterizedTest
  @CsvSource({
    "31,31",
    "0x1F,31",
    "0X1f,31",
    "010,10",
    "+7,7",
    "−3,-3",
    "-0x10,-16",
    "0x,",
    "1.0,",
    "--1,",
    "99999999999999999999,",
    "'',"
  })
  void numbers(String text, Long value) {
    assertEquals(
        value == null ? OptionalLong.empty() : OptionalLong.of(value), Numbers.parse(text));
  }
}
