package org.beamstep.ide.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.beamstep.base.InputException;
import org.beamstep.base.Limits;
import org.beamstep.base.Problem;
import org.beamstep.base.TextFiles;
import org.beamstep.io.load.Programs;
import org.beamstep.io.load.Siblings;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.resource.DisplayFiles;
import org.beamstep.model.resource.ParsedDisplay;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.ScriptParser;
import org.beamstep.sim.script.Statement;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.Nullable;

/** Finds what {@code beamstep check} would report in one configuration or script. */
final class FileCheck {
  private final IFile file;
  private final Path path;
  private final Consumer<String> inputs;
  private String text = "";

  /** Tells {@code inputs} the {@link #nameKey} of each other file before it is looked at. */
  FileCheck(IFile file, Consumer<String> inputs) {
    this.file = file;
    this.path = file.getLocation().toPath();
    this.inputs = inputs;
  }

  static boolean applies(String fileName) {
    return isScript(fileName) || nameKey(fileName).endsWith("." + DisplayFiles.EXTENSION);
  }

  static boolean isScript(String fileName) {
    return nameKey(fileName).endsWith("." + Siblings.SCRIPT_EXTENSION);
  }

  /** The last part of a path, in one letter case. */
  static String nameKey(String path) {
    int slash = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    return path.substring(slash + 1).toLowerCase(Locale.ROOT);
  }

  Findings run() {
    String stem = file.getFullPath().removeFileExtension().lastSegment();
    boolean script = isScript(file.getName());
    dependOn(stem + "." + (script ? DisplayFiles.EXTENSION : Siblings.SCRIPT_EXTENSION));
    List<Problem> problems;
    try {
      problems = script ? checkScript() : checkDisplay();
    } catch (InputException e) {
      problems = e.problems();
    }
    return new Findings(text, problems.stream().filter(this::isHere).toList());
  }

  private List<Problem> checkScript() throws InputException {
    ITextFileBuffer buffer =
        FileBuffers.getTextFileBufferManager()
            .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE);
    text =
        buffer != null && buffer.isDirty()
            ? buffer.getDocument().get()
            : TextFiles.read(path, Limits.SCRIPT_BYTES, "a script");
    Script script = ScriptParser.parse(path.toString(), text);
    for (Statement statement : script.statements()) {
      if (statement.command() instanceof Command.Image image) {
        dependOn(image.file());
      }
    }
    Optional<Path> display = Siblings.displayOf(path);
    try {
      return display.isEmpty()
          ? script.problems()
          : checkBoth(DisplayFiles.read(display.get()), display.get(), script);
    } catch (InputException e) {
      // The configuration has its own marker for that.
      return script.problems();
    }
  }

  private List<Problem> checkDisplay() throws InputException {
    text = TextFiles.read(path, Limits.CONFIGURATION_BYTES, "a configuration");
    ParsedDisplay display = DisplayFiles.read(path);
    Optional<Path> script = Siblings.scriptOf(path);
    try {
      return checkBoth(
          display, path, script.isEmpty() ? Script.INIT_ONLY : Programs.readScript(script.get()));
    } catch (InputException e) {
      // An unusable script must not hide what is wrong here.
      return checkBoth(display, path, ScriptParser.parse("", ""));
    }
  }

  private List<Problem> checkBoth(ParsedDisplay parsed, Path display, Script script)
      throws InputException {
    Adapter adapter = parsed.adapter();
    if (adapter != null) {
      dependOn(adapter.getFont() == null ? null : adapter.getFont().getFile());
      dependOn(adapter.getBuffer() == null ? null : adapter.getBuffer().getContents());
    }
    return Programs.check(parsed, display, script).problems();
  }

  private void dependOn(@Nullable String otherFile) {
    if (otherFile != null) {
      inputs.accept(nameKey(otherFile));
    }
  }

  private boolean isHere(Problem problem) {
    return problem.place().file().equals(path.toString());
  }
}
