package org.beamstep.model.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.beamstep.base.Limits;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes Eclipse's text editors decode a configuration as the simulator does. */
@NonNullByDefault({})
public final class DisplayDescriber implements ITextContentDescriber {
  private static final int DECLARATION_CHARS = 200;

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null) {
      Encoding encoding = Encoding.of(contents.readNBytes(Limits.CONFIGURATION_BYTES));
      byte[] mark = encoding.marked() ? markOf(encoding.charset()) : null;
      if (mark == null) {
        description.setProperty(IContentDescription.CHARSET, encoding.charset().name());
      } else {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
      }
    }
    return VALID;
  }

  /** Eclipse asks this when it saves, to choose the encoding. */
  @Override
  public int describe(Reader contents, IContentDescription description) throws IOException {
    if (description != null) {
      char[] start = new char[DECLARATION_CHARS];
      String text = new String(start, 0, Math.max(0, contents.read(start)));
      description.setProperty(
          IContentDescription.CHARSET,
          Encoding.declaredIn(text).orElse(StandardCharsets.UTF_8).name());
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }

  private static byte[] markOf(Charset charset) {
    return switch (charset.name()) {
      case "UTF-8" -> IContentDescription.BOM_UTF_8;
      case "UTF-16LE" -> IContentDescription.BOM_UTF_16LE;
      case "UTF-16BE" -> IContentDescription.BOM_UTF_16BE;
      default -> null;
    };
  }
}
