package org.beamstep.sim.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;

/**
 * The values that one register can have at each statement. Only constants are ever stored in it, so
 * within a loop it holds either what it held before, or the last value that the loop's body stores.
 */
final class RegisterFlow<T extends @NonNull Object> {
  private record Open<T>(Set<T> before, boolean runs, int index) {}

  private final Function<Command, Optional<T>> stores;
  private final Map<Integer, T> lastStoreByRepeat = new HashMap<>();
  private final Deque<Open<T>> open = new ArrayDeque<>();
  private Set<T> values;

  RegisterFlow(T atReset, Function<Command, Optional<T>> stores) {
    this.stores = stores;
    values = Set.of(atReset);
  }

  /**
   * Tells the flows what each loop stores last, in one pass over the loops alone. Takes a script
   * without syntax errors, whose loops therefore pair up.
   */
  static void survey(Script script, List<RegisterFlow<?>> flows) {
    Deque<Integer> loops = new ArrayDeque<>();
    int next = 0;
    for (int start : script.repeats()) {
      for (next = Math.max(next, start); next <= script.endOf(start); next++) {
        Command command = script.statements().get(next).command();
        if (command instanceof Command.Repeat repeat) {
          if (repeat.count() == 0) {
            next = script.endOf(next);
          } else {
            loops.push(next);
          }
        } else {
          int closed = command instanceof Command.End ? loops.pop() : -1;
          if (!loops.isEmpty()) {
            flows.forEach(flow -> flow.note(loops.getFirst(), command, closed));
          }
        }
      }
    }
  }

  private void note(int loop, Command command, int closedLoop) {
    Optional<T> stored =
        closedLoop < 0
            ? stores.apply(command)
            : Optional.ofNullable(lastStoreByRepeat.get(closedLoop));
    stored.ifPresent(value -> lastStoreByRepeat.put(loop, value));
  }

  /** The values before the statement that is next to be passed. */
  Set<T> values() {
    return values;
  }

  void pass(int index, Command command) {
    if (command instanceof Command.Repeat repeat) {
      open.push(new Open<>(values, repeat.count() > 0, index));
      if (repeat.count() > 1 && lastStoreByRepeat.containsKey(index)) {
        values = new LinkedHashSet<>(values);
        values.add(Objects.requireNonNull(lastStoreByRepeat.get(index)));
      }
    } else if (command instanceof Command.End) {
      Open<T> loop = open.pop();
      values = loop.runs() ? values : loop.before();
    } else {
      stores.apply(command).ifPresent(value -> values = Set.of(value));
    }
  }
}
