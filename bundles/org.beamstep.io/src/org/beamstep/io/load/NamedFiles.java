package org.beamstep.io.load;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.LocalPaths;
import org.beamstep.base.Picture;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.base.Suggestions;
import org.beamstep.io.font.Fonts;
import org.beamstep.io.image.Png;
import org.beamstep.io.memory.MemoryImages;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.display.DisplayPackage.Literals;
import org.beamstep.model.markup.Markup;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.sim.script.Command;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.ScriptParser;
import org.beamstep.sim.script.Statement;
import org.eclipse.jdt.annotation.NonNull;

/**
 * Reads the files that a configuration and a script name. A fault in one is reported where it is
 * named.
 */
final class NamedFiles {
  @FunctionalInterface
  private interface Reader<T> {
    T read(Path file) throws InputException;
  }

  private final Path display;
  private final Adapter adapter;
  private final AdapterSpec spec;
  private final List<Problem> problems;

  NamedFiles(Path display, Adapter adapter, AdapterSpec spec, List<Problem> problems) {
    this.display = display;
    this.adapter = adapter;
    this.spec = spec;
    this.problems = problems;
  }

  byte[] font() throws LimitException {
    FontSpec font = spec.font();
    if (font == null) {
      return new byte[0];
    }
    Place place = Markup.placeOf(adapter.getFont(), Literals.CHARACTER_FONT__FILE);
    return read(
            display,
            font.file(),
            place,
            "font",
            file -> Fonts.read(file, spec.timing().cellHeight()))
        .orElse(new byte[0]);
  }

  char[] contents(Script script) throws LimitException {
    String name = spec.buffer().contents();
    if (name == null) {
      return new char[0];
    }
    Place place = Markup.placeOf(adapter.getBuffer(), Literals.BUFFER__CONTENTS);
    if (!script.statements().isEmpty()
        && script.statements().get(0).command() instanceof Command.Init) {
      problems.add(
          Problem.warning(
              place,
              "init paints over these contents at once; give the configuration a script that does not start with it"));
    }
    int cells = (int) spec.buffer().bounds().area();
    return read(
            display,
            name,
            place,
            "memory image",
            file -> MemoryImages.read(file, spec.color().cellBits(), cells))
        .orElse(new char[0]);
  }

  Map<String, Picture> images(Script script) throws LimitException {
    Map<String, Picture> images = new HashMap<>();
    int most = problems.size() + ScriptParser.MOST_PROBLEMS;
    for (Statement statement : script.images()) {
      if (statement.command() instanceof Command.Image image && problems.size() < most) {
        read(Path.of(script.file()), image.file(), script.place(statement, 3), "image", Png::read)
            .ifPresent(picture -> images.put(image.file(), picture));
      }
    }
    return images;
  }

  private <T extends @NonNull Object> Optional<T> read(
      Path owner, String name, Place place, String kind, Reader<T> reader) throws LimitException {
    try {
      Path file = LocalPaths.resolve(owner, name, place);
      if (Files.isRegularFile(file)) {
        return Optional.of(reader.read(file));
      }
      problems.add(
          Problem.error(
              place,
              "the "
                  + kind
                  + " "
                  + Suggestions.quote(name)
                  + " is not there; paths are relative to this file"));
    } catch (LimitException e) {
      throw e;
    } catch (InputException e) {
      Problem cause = e.problems().get(0);
      problems.add(
          cause.place().equals(place)
              ? cause
              : Problem.error(place, "cannot use the " + kind + ": " + cause));
    }
    return Optional.empty();
  }
}
