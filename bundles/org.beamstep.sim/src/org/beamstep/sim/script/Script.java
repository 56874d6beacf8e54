package org.beamstep.sim.script;

import java.util.List;
import java.util.Map;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;

/** A parsed script. Lines that did not parse are left out and listed in {@link #problems()}. */
public final class Script {
  /** What runs where a configuration has no script. */
  public static final Script INIT_ONLY = ScriptParser.parse("(no script)", "init");

  private final String file;
  private final String source;
  private final List<Statement> statements;
  private final List<Statement> images;
  private final List<Statement> expects;
  private final Map<Integer, Integer> endByRepeat;
  private final List<Problem> problems;

  Script(
      String file,
      String source,
      List<Statement> statements,
      List<Statement> images,
      List<Statement> expects,
      Map<Integer, Integer> endByRepeat,
      List<Problem> problems) {
    this.file = file;
    this.source = source;
    this.statements = statements;
    this.images = List.copyOf(images);
    this.expects = List.copyOf(expects);
    this.endByRepeat = endByRepeat;
    this.problems = List.copyOf(problems);
  }

  public String file() {
    return file;
  }

  public List<Statement> statements() {
    return statements;
  }

  /** For each file that an {@code image} statement names, the first that does. */
  public List<Statement> images() {
    return images;
  }

  /** The {@code expect} statements. */
  public List<Statement> expects() {
    return expects;
  }

  /** The syntax errors. {@link ScriptChecker} finds what depends on the configuration. */
  public List<Problem> problems() {
    return problems;
  }

  /** The index of the {@code end} of the {@code repeat} at an index. */
  public int endOf(int repeat) {
    return endByRepeat.getOrDefault(repeat, statements.size());
  }

  /** The indices of all {@code repeat} statements that are closed, in order. */
  int[] repeats() {
    return endByRepeat.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
  }

  /** A statement as it was typed, without its indent and comment. */
  public String text(Statement statement) {
    String line = line(statement);
    Arguments words = new Arguments(line);
    return line.substring(words.column(), words.skipRest());
  }

  /** Where a word of a statement starts; word 0 is its keyword. */
  public Place place(Statement statement, int word) {
    String line = line(statement);
    int column = 0;
    Token next = Lexer.word(line, 0);
    for (int i = 0; i <= word && next != null; i++) {
      column = next.start();
      next = Lexer.word(line, next.end());
    }
    return new Place(file, statement.line(), column + 1);
  }

  private String line(Statement statement) {
    return source.substring(statement.offset(), Lexer.lineEnd(source, statement.offset()));
  }
}
