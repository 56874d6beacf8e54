package org.beamstep.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What a whole process took, as GNU time reports it.
 *
 * @param cpu user and system seconds of all its threads and children
 */
record Cost(double cpu, double wall, double peakMegabytes) {
  private static final int ROUNDS = 3;

  /**
   * For each command, the round with the median CPU time. They take turns, so a slow spell hits
   * all.
   */
  static List<Cost> inTurns(List<List<String>> commands) throws IOException, InterruptedException {
    List<List<Cost>> rounds = new ArrayList<>();
    commands.forEach(command -> rounds.add(new ArrayList<>()));
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < commands.size(); i++) {
        rounds.get(i).add(of(commands.get(i)));
      }
    }
    return rounds.stream()
        .map(
            costs ->
                costs.stream()
                    .sorted(Comparator.comparingDouble(Cost::cpu))
                    .toList()
                    .get(ROUNDS / 2))
        .toList();
  }

  /** Runs a command once. It must succeed. */
  static Cost of(List<String> command) throws IOException, InterruptedException {
    List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "--format", "%U %S %e %M"));
    timed.addAll(command);
    Process process =
        new ProcessBuilder(timed).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    List<String> errors = process.errorReader().lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed:\n" + String.join("\n", errors));
    }
    double[] figures =
        Arrays.stream(errors.get(errors.size() - 1).split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(figures[0] + figures[1], figures[2], figures[3] / 1024);
  }

  static List<String> command(Object... words) {
    return Arrays.stream(words).map(Object::toString).toList();
  }
}
