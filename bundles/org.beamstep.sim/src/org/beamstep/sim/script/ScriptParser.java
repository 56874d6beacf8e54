package org.beamstep.sim.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.beamstep.base.Limits;
import org.beamstep.base.Place;
import org.beamstep.base.Problem;
import org.beamstep.sim.script.Arguments.Mistake;

/** Reads a script line by line, going on after a mistake so that one pass shows them all. */
public final class ScriptParser {
  /** A file with more mistakes than this is not a script, and reading on helps nobody. */
  public static final int MOST_PROBLEMS = 100;

  private static final String TOO_DEEP =
      "repeat nests deeper than the limit of " + Limits.REPEAT_DEPTH + "; flatten the loops";

  /** At some 100 bytes each, this many statements fill a tenth of the heap. */
  private static final long ROOM = Runtime.getRuntime().maxMemory() / 1000;

  private record Open(int index, Place place) {}

  private final String file;
  private final Statements statements;
  private final List<Statement> images = new ArrayList<>();
  private final List<Statement> expects = new ArrayList<>();
  private final Set<String> imageFiles = new HashSet<>();
  private final Map<Integer, Integer> endByRepeat = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private boolean givenUp;

  private ScriptParser(String file, Statements statements) {
    this.statements = statements;
    this.file = file;
  }

  /** Parses without a configuration; {@code file} only names the source in problems. */
  public static Script parse(String file, String source) {
    return parse(file, source, ROOM);
  }

  static Script parse(String file, String source, long room) {
    ScriptParser parser = new ScriptParser(file, new Statements(source, room));
    for (int offset = 0, line = 1; offset < source.length() && !parser.givenUp; line++) {
      int end = Lexer.lineEnd(source, offset);
      parser.parseLine(source.substring(offset, end), line, offset);
      offset = Lexer.nextLine(source, end);
    }
    while (!parser.givenUp && !parser.open.isEmpty()) {
      parser.problems.add(
          Problem.error(
              parser.open.removeLast().place(),
              "this repeat is never closed; add end after its last command"));
    }
    return new Script(
        file,
        source,
        parser.statements,
        parser.images,
        parser.expects,
        parser.endByRepeat,
        parser.problems);
  }

  /** Whether a problem is a limit's refusal and not a mistake. */
  public static boolean isLimit(Problem problem) {
    return problem.message().equals(TOO_DEEP);
  }

  private void parseLine(String text, int line, int offset) {
    Arguments in = new Arguments(text);
    if (!in.hasNext()) {
      return;
    }
    int column = in.column();
    try {
      Keyword keyword = in.keyword();
      // A loop opens or closes even if the rest of its line is wrong, so that one mistake is one
      // problem.
      if (keyword == Keyword.REPEAT) {
        openLoop(new Place(file, line, column + 1));
      } else if (keyword == Keyword.END) {
        if (open.isEmpty()) {
          throw new Mistake(column, "this end has no repeat; remove it");
        }
        endByRepeat.put(open.pop().index(), statements.size());
      }
      Statement statement = new Statement(CommandParser.parse(keyword, in), line, offset);
      statements.append(statement);
      if (statement.command() instanceof Command.Image image && imageFiles.add(image.file())) {
        images.add(statement);
      } else if (statement.command() instanceof Command.Expect) {
        expects.add(statement);
      }
    } catch (Mistake mistake) {
      statements.gap();
      problems.add(
          Problem.error(
              new Place(file, line, mistake.column + 1), String.valueOf(mistake.getMessage())));
      givenUp |= problems.size() >= MOST_PROBLEMS;
    }
  }

  private void openLoop(Place place) throws Mistake {
    if (open.size() == Limits.REPEAT_DEPTH) {
      givenUp = true;
      throw new Mistake(place.column() - 1, TOO_DEEP);
    }
    open.push(new Open(statements.size(), place));
  }
}
