import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * Fails if the compiler warned about hand-written code in any of the given bundle folders.
 *
 * <p>The compiler's own switch for that cannot let one complaint pass, and one must: under {@code
 * NonNullByDefault} it objects to every override of a library method, only because the library does
 * not say whether its arguments can be null.
 */
public final class CompilerFindings {
  private static final String UNANNOTATED_OVERRIDE = "IllegalDefinitionToNonNullParameter";

  private CompilerFindings() {}

  public static void main(String[] bundles) throws Exception {
    List<String> findings = new ArrayList<>();
    for (String bundle : bundles) {
      if (Files.isDirectory(Path.of(bundle, "src"))) {
        findings.addAll(findings(Path.of(bundle, "target/compile-logs/@dot.xml")));
      }
    }
    findings.forEach(System.out::println);
    System.out.println("Null analysis and compiler warnings: " + findings.size() + " findings");
    System.exit(findings.isEmpty() ? 0 : 1);
  }

  private static List<String> findings(Path log) throws Exception {
    if (!Files.exists(log)) {
      return List.of(log + " is missing: the bundle was not compiled");
    }
    DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList problems =
        factory.newDocumentBuilder().parse(log.toFile()).getElementsByTagName("problem");
    List<String> findings = new ArrayList<>();
    for (int i = 0; i < problems.getLength(); i++) {
      Element problem = (Element) problems.item(i);
      String file = ((Element) problem.getParentNode().getParentNode()).getAttribute("path");
      if (!file.contains("src-gen")
          && !problem.getAttribute("severity").equals("INFO")
          && !problem.getAttribute("id").equals(UNANNOTATED_OVERRIDE)) {
        Element message = (Element) problem.getElementsByTagName("message").item(0);
        findings.add(
            file + ":" + problem.getAttribute("line") + ": " + message.getAttribute("value"));
      }
    }
    return findings;
  }
}
