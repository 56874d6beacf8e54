import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Turns the manual into Eclipse help: a page for each file of {@code docs}, in the order in which
 * the README's table names them. The arguments are the checkout and the help bundle's folder.
 */
public final class GenerateHelp {
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta http-equiv="Content-Type" content="text/html; charset=UTF-8">
      <title>%s</title>
      <link rel="stylesheet" href="../manual.css">
      </head>
      <body>
      %s</body>
      </html>
      """;

  private GenerateHelp() {}

  public static void main(String[] args) throws IOException {
    Path docs = Path.of(args[0], "docs");
    Path html = Files.createDirectories(Path.of(args[1], "html"));
    String readme = Files.readString(docs.resolveSibling("README.md"));
    List<Path> files;
    try (var paths = Files.walk(docs)) {
      files =
          paths
              .filter(Files::isRegularFile)
              .sorted(Comparator.comparingInt(file -> rank(file, readme)))
              .toList();
    }
    StringBuilder toc =
        new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<toc label=\"Beamstep\">\n");
    for (Path file : files) {
      String name = docs.relativize(file).toString().replace('\\', '/');
      if (name.endsWith(".md")) {
        String title = writePage(file, html.resolve(htmlName(name)));
        toc.append("  <topic label=\"%s\" href=\"html/%s\"/>\n".formatted(title, htmlName(name)));
      } else {
        Files.createDirectories(html.resolve(name).getParent());
        Files.copy(file, html.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.writeString(html.resolveSibling("toc.xml"), toc.append("</toc>\n"));
  }

  private static int rank(Path file, String readme) {
    int place = readme.lastIndexOf("docs/" + file.getFileName());
    return place < 0 ? Integer.MAX_VALUE : place;
  }

  /** Returns the page's title, escaped for XML. */
  private static String writePage(Path markdown, Path page) throws IOException {
    Node document =
        Parser.builder().extensions(EXTENSIONS).build().parse(Files.readString(markdown));
    document.accept(new LinkRewriter());
    String title =
        TextContentRenderer.builder()
            .build()
            .render(document.getFirstChild())
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace("\"", "&quot;")
            .strip();
    String body = HtmlRenderer.builder().extensions(EXTENSIONS).build().render(document);
    Files.writeString(page, PAGE.formatted(title, body));
    return title;
  }

  private static String htmlName(String markdownName) {
    return markdownName.replaceFirst("\\.md(#|$)", ".html$1");
  }

  /** Points links at the generated pages. Help has no checkout, so links into it become text. */
  private static final class LinkRewriter extends AbstractVisitor {
    @Override
    public void visit(Link link) {
      String destination = link.getDestination();
      if (destination.startsWith("../")) {
        while (link.getFirstChild() != null) {
          link.insertBefore(link.getFirstChild());
        }
        link.unlink();
      } else if (!destination.contains("://")) {
        link.setDestination(htmlName(destination));
      }
    }
  }
}
