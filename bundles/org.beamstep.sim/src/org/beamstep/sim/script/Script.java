package org.beamstep.sim.script;

import java.util.Collections;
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
  private final Map<Integer, Integer> endByRepeat;
  private final List<Problem> problems;

  Script(
      String file,
      String source,
      List<Statement> statements,
      Map<Integer, Integer> endByRepeat,
      List<Problem> problems) {
    this.file = file;
    this.source = source;
    this.statements = Collections.unmodifiableList(statements);
    this.endByRepeat = endByRepeat;
    this.problems = List.copyOf(problems);
  }

  public String file() {
    return file;
  }

  public List<Statement> statements() {
    return statements;
  }

  /** The {@code expect} statements. */
  public List<Statement> expects() {
    return statements.stream().filter(each -> each.command() instanceof Command.Expect).toList();
  }

  /** The syntax errors. {@link ScriptChecker} finds what depends on the configuration. */
  public List<Problem> problems() {
    return problems;
  }

  /** The index of the {@code end} of the {@code repeat} at an index. */
  public int endOf(int repeat) {
    return endByRepeat.getOrDefault(repeat, statements.size());
  }

  /** A statement as it was typed, without its indent and comment. */
  public String text(Statement statement) {
    String line = line(statement);
    List<Token> words = Lexer.words(line);
    return line.substring(words.get(0).start(), words.get(words.size() - 1).end());
  }

  /** Where a word of a statement starts; word 0 is its keyword. */
  public Place place(Statement statement, int word) {
    List<Token> words = Lexer.words(line(statement));
    return new Place(
        file, statement.line(), words.get(Math.min(word, words.size() - 1)).start() + 1);
  }

  private String line(Statement statement) {
    return source.substring(statement.offset(), Lexer.lineEnd(source, statement.offset()));
  }
}
