package org.beamstep.release;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The list with which a failed {@code releng/verify} ends. */
class FailedTestsTest {
  private static final String REPORT =
      """
      Tests run: 3, Failures: 1, Errors: 1, Skipped: 0, Time elapsed: 3 s <<< FAILURE! -- in a.B
      a.B.holds -- Time elapsed: 1 s
      a.B.differs -- Time elapsed: 1 s <<< FAILURE!
      org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
      \tat a.B.differs(B.java:7)
      a.B.breaks(String)[2] -- Time elapsed: 1 s <<< ERROR!
      java.io.IOException: full
      """;

  @Test
  void namesTheFailuresOfThisRunAlone(@TempDir Path folder) throws Exception {
    Path reports = Files.createDirectories(folder.resolve("my module/surefire-reports"));
    Files.writeString(reports.resolve("a.B.txt"), REPORT);
    Path earlier = Files.writeString(reports.resolve("a.Earlier.txt"), REPORT);
    Files.setLastModifiedTime(earlier, FileTime.fromMillis(0));

    Path script = Built.CHECKOUT.resolve("releng/failed-tests");
    assertEquals(
        """
        Failed test: a.B.differs
          org.opentest4j.AssertionFailedError: expected: <1> but was: <2>
        Failed test: a.B.breaks(String)[2]
          java.io.IOException: full
        """,
        Finished.run(folder, Map.of(), script, folder, 1000).succeeded().out());
  }
}
