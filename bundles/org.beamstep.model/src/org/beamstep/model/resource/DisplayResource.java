package org.beamstep.model.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.Limits;
import org.beamstep.base.Problem;
import org.beamstep.model.display.Adapter;
import org.eclipse.emf.common.EMFPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A configuration as an EMF resource. Loading fails only if the text gives no model; what else
 * could not be read is in {@link #getErrors()}, and survives a save.
 */
@NonNullByDefault({})
public final class DisplayResource extends ResourceImpl {
  /** Registered for {@code *.display} in Eclipse; elsewhere, put it into the resource set. */
  public static final class Factory extends ResourceFactoryImpl {
    @Override
    public Resource createResource(URI uri) {
      return new DisplayResource(uri);
    }
  }

  private record SyntaxError(Problem problem) implements Resource.Diagnostic {
    @Override
    public String getMessage() {
      return problem.message();
    }

    @Override
    public String getLocation() {
      return problem.place().file();
    }

    @Override
    public int getLine() {
      return problem.place().line();
    }

    @Override
    public int getColumn() {
      return problem.place().column();
    }
  }

  public DisplayResource(URI uri) {
    super(uri);
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    Path file = Locations.of(getURI()).orElse(Path.of("configuration"));
    byte[] bytes = in.readNBytes(Limits.CONFIGURATION_BYTES + 1);
    ParsedDisplay parsed = DisplayFiles.parse(bytes, file);
    parsed.syntax().forEach(problem -> getErrors().add(new SyntaxError(problem)));
    Adapter adapter = parsed.adapter();
    if (adapter == null) {
      throw new IOException(parsed.syntax().get(parsed.syntax().size() - 1).toString());
    }
    getContents().add(adapter);
  }

  /** EMF's own streams empty the file first, so a failure would lose it. */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    Optional<Path> file = Locations.of(getURI());
    if (file.isEmpty()) {
      super.save(options);
      return;
    }
    byte[] bytes = DisplayFiles.toBytes(root());
    try {
      if (!Files.isRegularFile(file.get())
          || !Arrays.equals(bytes, Files.readAllBytes(file.get()))) {
        DisplayFiles.save(root(), file.get());
        if (getURI().isPlatformResource() && EMFPlugin.IS_RESOURCES_BUNDLE_AVAILABLE) {
          WorkspaceFiles.refresh(getURI());
        }
      }
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
    setTimeStamp(Files.getLastModifiedTime(file.get()).toMillis());
    setModified(false);
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    out.write(DisplayFiles.toBytes(root()));
  }

  private Adapter root() throws IOException {
    if (getContents().size() == 1 && getContents().get(0) instanceof Adapter adapter) {
      return adapter;
    }
    throw new IOException(getURI() + " must hold exactly one adapter; the file is left as it was");
  }
}
