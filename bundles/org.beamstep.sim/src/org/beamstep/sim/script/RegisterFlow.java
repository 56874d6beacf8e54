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

  /** Takes a script without syntax errors, whose loops therefore pair up. */
  RegisterFlow(Script script, T atReset, Function<Command, Optional<T>> stores) {
    this.stores = stores;
    values = Set.of(atReset);
    Deque<Integer> loops = new ArrayDeque<>();
    List<Statement> statements = script.statements();
    for (int i = 0; i < statements.size(); i++) {
      Command command = statements.get(i).command();
      Optional<T> stored = stores.apply(command);
      if (command instanceof Command.Repeat repeat) {
        if (repeat.count() == 0) {
          i = script.endOf(i);
        } else {
          loops.push(i);
        }
      } else if (command instanceof Command.End) {
        stored = Optional.ofNullable(lastStoreByRepeat.get(loops.pop()));
      }
      if (stored.isPresent() && !loops.isEmpty()) {
        lastStoreByRepeat.put(loops.getFirst(), stored.get());
      }
    }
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
