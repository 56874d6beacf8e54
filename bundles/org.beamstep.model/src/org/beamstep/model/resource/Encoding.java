package org.beamstep.model.resource;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.base.TextFiles;

/** How a file's text was stored, so that saving can store it the same way. */
record Encoding(Charset charset, boolean marked) {
  static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  private static final int DECLARATION_BYTES = 200;
  private static final String MARK = "\uFEFF";
  private static final String DECLARATION = "(?i)^(\\s*<\\?xml[^>]*?encoding\\s*=\\s*.)([\\w.:-]+)";

  /** The bytes decide. Only between legacy code pages, which look alike, does the declaration. */
  static Encoding of(byte[] bytes) {
    Charset charset = TextFiles.charsetOf(bytes);
    if (charset.name().startsWith("UTF")) {
      byte[] mark = MARK.getBytes(charset);
      return new Encoding(charset, Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)));
    }
    String start = new String(bytes, 0, Math.min(bytes.length, DECLARATION_BYTES), charset);
    return new Encoding(declaredIn(start).filter(Encoding::isOtherCodePage).orElse(charset), false);
  }

  static Optional<Charset> declaredIn(String text) {
    Matcher declaration = Pattern.compile(DECLARATION).matcher(text);
    try {
      return declaration.lookingAt()
          ? Optional.of(Charset.forName(declaration.group(2))).filter(Charset::canEncode)
          : Optional.empty();
    } catch (IllegalArgumentException unknownName) {
      return Optional.empty();
    }
  }

  /** Files that say ASCII or Latin-1 are in practice Windows-1252, which includes both. */
  private static boolean isOtherCodePage(Charset declared) {
    return !declared.name().startsWith("UTF")
        && !StandardCharsets.ISO_8859_1.contains(declared)
        && Arrays.equals("<?xml".getBytes(declared), "<?xml".getBytes(StandardCharsets.US_ASCII));
  }

  String decode(byte[] bytes) {
    int skip = marked ? MARK.getBytes(charset).length : 0;
    return new String(bytes, skip, bytes.length - skip, charset);
  }

  /** Changes to UTF-8 where a new character does not fit the old code page. */
  byte[] encode(String text) {
    if (!charset.newEncoder().canEncode(text)) {
      return text.replaceFirst(DECLARATION, "$1UTF-8").getBytes(StandardCharsets.UTF_8);
    }
    return (marked ? MARK + text : text).getBytes(charset);
  }
}
