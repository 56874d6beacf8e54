package org.beamstep.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.beamstep.base.InputException;
import org.beamstep.base.Suggestions;
import org.beamstep.cli.commands.BaseCommand;
import org.beamstep.cli.commands.CheckCommand;
import org.beamstep.cli.commands.CompareCommand;
import org.beamstep.cli.commands.ExportCommand;
import org.beamstep.cli.commands.ImportCommand;
import org.beamstep.cli.commands.MeasureCommand;
import org.beamstep.cli.commands.RunCommand;
import org.beamstep.cli.commands.SignalsCommand;
import org.beamstep.cli.commands.WhyCommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** {@code beamstep COMMAND ...}. */
public final class Main {
  private static final List<Class<? extends BaseCommand>> COMMANDS =
      List.of(
          RunCommand.class,
          CheckCommand.class,
          WhyCommand.class,
          SignalsCommand.class,
          MeasureCommand.class,
          CompareCommand.class,
          ImportCommand.class,
          ExportCommand.class);

  private Main() {}

  public static void main(String[] args) {
    // picocli would otherwise load the SQL and time libraries, and look for Groovy, at each start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    Interruption.install();
    int status = execute(args, writer(FileDescriptor.out), writer(FileDescriptor.err));
    Interruption.finished();
    System.exit(status);
  }

  /** Runs one command line and returns its exit status. Nothing is thrown. */
  public static int execute(String[] args, PrintWriter out, PrintWriter err) {
    int status = BaseCommand.UNUSABLE;
    try {
      status = dispatch(args, out, err);
    } catch (InputException e) {
      err.println(e.getMessage());
    } catch (CancellationException e) {
      err.println("beamstep: cancelled");
    } catch (OutOfMemoryError e) {
      err.println(
          "beamstep: out of memory with a heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB; allow more, as in BEAMSTEP_JAVA_OPTS=-Xmx4g");
    } catch (Exception e) {
      StackTraceElement[] trace = e.getStackTrace();
      err.println(
          "beamstep: internal error, please report it with the input: "
              + e
              + (trace.length == 0 ? "" : " in " + trace[0]));
    }
    if (out.checkError()) {
      err.println("beamstep: cannot write to standard output");
      status = BaseCommand.UNUSABLE;
    }
    err.flush();
    return status;
  }

  private static int dispatch(String[] args, PrintWriter out, PrintWriter err) throws Exception {
    CommandLine line = commandLine(args.length == 0 ? "" : args[0]).setOut(out).setErr(err);
    try {
      var parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return BaseCommand.FINE;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(err);
        return BaseCommand.UNUSABLE;
      }
      return parsed.subcommand().commandSpec().commandLine().<BaseCommand>getCommand().call();
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      if (e.getCommandLine() == line && args.length > 0 && !args[0].startsWith("-")) {
        err.println(command + ": " + unknownCommand(args[0], line));
      } else {
        err.println(command + ": " + e.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
      }
      err.println("See " + command + " --help.");
      return BaseCommand.UNUSABLE;
    }
  }

  private static String unknownCommand(String word, CommandLine line) {
    return word.equalsIgnoreCase("ide")
        ? "this is the command line alone; ./beamstep ide needs a checkout"
        : "unknown command "
            + Suggestions.quote(word)
            + Suggestions.hint(word, line.getSubcommands().keySet());
  }

  /**
   * Reading a command's annotations is most of the start-up time, so only the one asked for is
   * read.
   */
  private static CommandLine commandLine(String first) {
    CommandSpec root =
        CommandSpec.create()
            .name("beamstep")
            .mixinStandardHelpOptions(true)
            .version("Beamstep " + Version.NUMBER);
    root.usageMessage()
        .description(
            "Simulates display hardware clock by clock, and holds traces against the model.")
        .footer(
            "",
            "In a checkout, './beamstep ide' opens the debugger in Eclipse.",
            "Exit status: 0 fine, 1 a finding, 2 unusable input or call.");
    CommandLine line = new CommandLine(root);
    List<Class<? extends BaseCommand>> wanted = COMMANDS;
    for (Class<? extends BaseCommand> command : COMMANDS) {
      wanted =
          command.getSimpleName().equalsIgnoreCase(first + "Command") ? List.of(command) : wanted;
    }
    for (Class<? extends BaseCommand> command : wanted) {
      line.addSubcommand(command);
    }
    return Converters.register(line)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setSubcommandsCaseInsensitive(true)
        .setExpandAtFiles(false);
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }
}
