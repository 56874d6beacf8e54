package org.beamstep.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.beamstep.sim.RunSummary;
import org.beamstep.sim.Verdict;
import org.beamstep.sim.script.Script;
import org.beamstep.sim.script.Statement;

/** One JUnit test case for each {@code expect} line. One that the run never reached is skipped. */
final class JunitReport {
  /** What XML 1.0 cannot hold, even escaped. */
  private static final Pattern UNWRITABLE = Pattern.compile("[\\x00-\\x1F\\uFFFE\\uFFFF\\p{Cs}]");

  private final XMLStreamWriter xml;

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(RunSummary run, String suite, OutputStream out) throws IOException {
    try {
      new JunitReport(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8"))
          .suite(run, suite);
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
    }
  }

  private void suite(RunSummary run, String name) throws XMLStreamException {
    Script script = run.machine().program().script();
    List<Statement> expects = script.expects();
    xml.writeStartDocument("UTF-8", "1.0");
    xml.writeCharacters("\n");
    xml.writeStartElement("testsuite");
    attribute("name", name);
    attribute("tests", expects.size());
    attribute("failures", run.failures().size());
    attribute("errors", 0);
    attribute("skipped", expects.size() - run.verdicts().size());
    for (Statement expect : expects) {
      xml.writeCharacters("\n  ");
      xml.writeStartElement("testcase");
      attribute("classname", name);
      attribute("name", "line " + expect.line() + ": " + script.text(expect));
      attribute("file", script.file());
      attribute("line", expect.line());
      Verdict verdict = run.verdicts().get(expect.line());
      if (verdict == null) {
        xml.writeEmptyElement("skipped");
        attribute("message", "the run did not reach this line");
      } else if (!verdict.holds()) {
        xml.writeEmptyElement("failure");
        attribute("message", verdict.message() + " (clock " + verdict.clock() + ")");
      }
      xml.writeEndElement();
    }
    xml.writeCharacters("\n");
    xml.writeEndElement();
    xml.writeCharacters("\n");
    xml.flush();
  }

  private void attribute(String name, Object value) throws XMLStreamException {
    xml.writeAttribute(name, UNWRITABLE.matcher(value.toString()).replaceAll(" "));
  }
}
