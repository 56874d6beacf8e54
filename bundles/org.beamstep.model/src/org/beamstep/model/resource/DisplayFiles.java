package org.beamstep.model.resource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamstep.base.AtomicFile;
import org.beamstep.base.InputException;
import org.beamstep.base.LimitException;
import org.beamstep.base.Limits;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.base.TextFiles;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.markup.Markup;
import org.beamstep.model.markup.MarkupReader;
import org.beamstep.model.markup.MarkupWriter;
import org.beamstep.model.validation.DisplayValidator;
import org.beamstep.model.validation.Finding;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.jdt.annotation.Nullable;

/** Reads and writes {@code *.display} files. It needs neither OSGi nor a resource set. */
public final class DisplayFiles {
  public static final String EXTENSION = "display";

  /** Remembers on the root how its file was encoded. */
  private static final class Stored extends AdapterImpl {
    private final Encoding encoding;

    Stored(Encoding encoding) {
      this.encoding = encoding;
    }
  }

  private DisplayFiles() {}

  /** A model that is fit to simulate. Throws all of the file's errors; warnings pass. */
  public static Adapter load(Path file) throws InputException {
    return read(file).valid();
  }

  /** A file's model and problems. Throws only if it cannot be read or is above a limit. */
  public static ParsedDisplay read(Path file) throws InputException {
    ParsedDisplay parsed =
        parse(TextFiles.readBytes(file, Limits.CONFIGURATION_BYTES, "a configuration"), file);
    parsed.refuseAboveLimit();
    return parsed;
  }

  /** Like {@link #parse(String, Path)}, in whatever encoding the bytes have. */
  public static ParsedDisplay parse(byte[] bytes, Path file) {
    Encoding encoding = Encoding.of(bytes);
    ParsedDisplay parsed = parse(encoding.decode(bytes), file);
    Adapter adapter = parsed.adapter();
    if (adapter != null) {
      adapter.eAdapters().add(new Stored(encoding));
    }
    return parsed;
  }

  /**
   * Parses and validates, and never throws.
   *
   * @param file names the text in problems, and anchors the relative paths in it
   */
  public static ParsedDisplay parse(String text, Path file) {
    List<Problem> syntax = new ArrayList<>();
    try {
      if (text.length() > Limits.CONFIGURATION_BYTES) {
        throw new LimitException(
            Place.of(file),
            "larger than the limit of "
                + (Limits.CONFIGURATION_BYTES >> 20)
                + " MB for a configuration");
      }
      Adapter adapter = MarkupReader.read(text, file, syntax);
      List<Finding> findings = new ArrayList<>();
      boolean aboveLimit = false;
      for (Finding finding : DisplayValidator.validate(adapter)) {
        // A misspelt attribute reads as 0; what follows from that is no news.
        if (finding.rule().isLimit() || !Markup.isDamaged(finding.element())) {
          findings.add(finding);
          aboveLimit |= finding.rule().isLimit();
        }
      }
      return new ParsedDisplay(adapter, syntax, findings, aboveLimit);
    } catch (InputException e) {
      syntax.addAll(e.problems());
      return new ParsedDisplay(null, syntax, List.of(), e instanceof LimitException);
    }
  }

  /**
   * The model's text. All that has not changed since reading stays as it was, comments included.
   */
  public static String toText(Adapter adapter) {
    return MarkupWriter.write(adapter);
  }

  /** The model's text in the encoding that it was read in, or UTF-8. */
  public static byte[] toBytes(Adapter adapter) {
    Encoding encoding = Encoding.UTF_8;
    for (Object attached : adapter.eAdapters()) {
      if (attached instanceof Stored stored) {
        encoding = stored.encoding;
      }
    }
    return encoding.encode(toText(adapter));
  }

  /** Replaces a file's text atomically, keeping the file's encoding unless one is chosen. */
  public static void saveText(String text, Path file, @Nullable Charset chosen)
      throws InputException {
    Encoding encoding;
    try (InputStream in = Files.newInputStream(file)) {
      encoding = Encoding.of(in.readNBytes(Limits.CONFIGURATION_BYTES));
    } catch (IOException e) {
      throw InputException.cannotWrite(file, e);
    }
    if (chosen != null && !chosen.equals(encoding.charset())) {
      encoding = new Encoding(chosen, false);
    }
    byte[] bytes = encoding.encode(text);
    AtomicFile.write(file, out -> out.write(bytes));
  }

  /** Writes atomically. */
  public static void save(Adapter adapter, Path file) throws InputException {
    byte[] bytes = toBytes(adapter);
    AtomicFile.write(file, out -> out.write(bytes));
  }
}
