package org.beamstep.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Random;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.spec.Shapes;
import org.junit.jupiter.api.Test;

class EllipseTest {
  @Test
  void aRowEndsWhereTheCentresLeaveTheEllipseAtAnySize() {
    Random random = new Random(3);
    for (int i = 0; i < 400; i++) {
      int width = 1 + random.nextInt(2 << i % 25);
      int height = 1 + random.nextInt(2 << i % 25);
      int y = random.nextInt(height);
      String text =
          "<display:Adapter xmlns:display='urn:beamstep:display:1'><window name='e' shape='ellipse' width='"
              + width
              + "' height='"
              + height
              + "'/></display:Adapter>";
      int[] spans =
          Specs.of(DisplayFiles.parse(text, Path.of("e")).adapter().getWindows().get(0)).spans(y);
      for (int x : new int[] {spans[0] - 1, spans[0], spans[1] - 1, spans[1]}) {
        BigInteger distance =
            square((2L * x + 1 - width) * height).add(square((2L * y + 1 - height) * width));
        assertEquals(
            distance.compareTo(square((long) width * height)) <= 0, Shapes.holds(spans, x), text);
      }
    }
  }

  private static BigInteger square(long value) {
    return BigInteger.valueOf(value).pow(2);
  }
}
