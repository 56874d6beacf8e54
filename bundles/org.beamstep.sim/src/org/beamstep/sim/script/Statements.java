package org.beamstep.sim.script;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.beamstep.sim.script.Arguments.Mistake;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A script's statements. They take several times the memory of their text, so those that the heap
 * has no room for are parsed again, a block at a time, when they are asked for. Once filled, it is
 * safe to share between threads.
 */
final class Statements extends AbstractList<Statement> implements RandomAccess {
  private static final int BLOCK = 256;
  private static final int CACHED_BLOCKS = 64;

  /** Its final fields let threads hand it over without a lock. */
  private record Parsed(int block, List<Statement> statements) {}

  private final String source;
  private final long room;

  /** One that did not fit holds only its first statement, which says where to parse from. */
  private final List<List<Statement>> blocks = new ArrayList<>();

  private final @Nullable Parsed[] cache = new @Nullable Parsed[CACHED_BLOCKS];
  private int size;
  private int lastGap = -1;

  /** The room is how many statements may stay in memory. */
  Statements(String source, long room) {
    this.source = source;
    this.room = room;
  }

  void append(Statement statement) {
    if (size % BLOCK == 0) {
      int full = blocks.size() - 1;
      if (size > room && lastGap < size - BLOCK) {
        blocks.set(full, List.of(blocks.get(full).get(0)));
      }
      blocks.add(new ArrayList<>(BLOCK));
    }
    blocks.get(size++ / BLOCK).add(statement);
  }

  /** Notes a line that was left out. Its block is kept, as it would not parse the same alone. */
  void gap() {
    lastGap = size - 1;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Statement get(int index) {
    int block = index / BLOCK;
    List<Statement> kept = blocks.get(block);
    if (index % BLOCK < kept.size() || index >= size) {
      return kept.get(index % BLOCK);
    }
    Parsed parsed = cache[block % CACHED_BLOCKS];
    if (parsed == null || parsed.block() != block) {
      parsed = new Parsed(block, parseFrom(kept.get(0)));
      cache[block % CACHED_BLOCKS] = parsed;
    }
    return parsed.statements().get(index % BLOCK);
  }

  private List<Statement> parseFrom(Statement first) {
    List<Statement> block = new ArrayList<>(BLOCK);
    for (int offset = first.offset(), line = first.line(); block.size() < BLOCK; line++) {
      int end = Lexer.lineEnd(source, offset);
      Arguments in = new Arguments(source.substring(offset, end));
      try {
        if (in.hasNext()) {
          block.add(new Statement(CommandParser.parse(in.keyword(), in), line, offset));
        }
      } catch (Mistake mistake) {
        throw new IllegalStateException("line " + line + " has parsed before", mistake);
      }
      offset = Lexer.nextLine(source, end);
    }
    return block;
  }
}
