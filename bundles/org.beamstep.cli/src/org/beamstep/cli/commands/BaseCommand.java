package org.beamstep.cli.commands;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.beamstep.base.InputException;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: {@code --json}, the streams, progress and the exit statuses. */
public abstract class BaseCommand {
  public static final int FINE = 0;
  public static final int FINDING = 1;
  public static final int UNUSABLE = 2;

  /** Writes the members of a JSON object. */
  @FunctionalInterface
  protected interface Members {
    void write(JsonWriter json) throws IOException, InputException;
  }

  @Option(names = "--json", order = 100, description = "Print one JSON object instead of text.")
  private boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 101,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Spec private @Nullable CommandSpec spec;

  /** Does the work and returns the exit status. Unusable input is thrown. */
  public abstract int call() throws InputException, IOException;

  protected final boolean json() {
    return json;
  }

  protected final PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  protected final PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  /** To throw for options that do not go together. */
  protected final ParameterException misuse(String message) {
    return new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
  }

  /** Refuses an output that would replace an input. The output may be absent. */
  protected static void protect(List<Path> inputs, @Nullable Path output)
      throws InputException, IOException {
    for (Path input : inputs) {
      if (output != null && Files.isRegularFile(output) && Files.isSameFile(output, input)) {
        throw new InputException(
            output, "cannot write: this is an input of the command; choose another name");
      }
    }
  }

  protected final void printJson(Members members) throws IOException, InputException {
    JsonWriter writer = new JsonWriter(out());
    writer.setIndent("  ");
    writer.beginObject();
    members.write(writer);
    writer.endObject();
    out().println();
  }

  /** Shows on a terminal how far long work is, and ends it at Ctrl+C. Close it before printing. */
  protected final ProgressLine progress(String activity) {
    return new ProgressLine(err(), activity, System.console() != null);
  }
}
