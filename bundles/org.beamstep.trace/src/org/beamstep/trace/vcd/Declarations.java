package org.beamstep.trace.vcd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamstep.trace.vcd.TraceSignal.Part;

/** Turns {@code $var} lines into signals: drops repeats and joins buses dumped in pieces. */
final class Declarations {
  private static final Pattern RANGE =
      Pattern.compile("\\[ ?(-?\\d{1,8}) ?(?:: ?(-?\\d{1,8}) ?)?]");

  private record Key(String scope, String leaf, boolean logic) {}

  private final Map<Key, List<Part>> partsByName = new LinkedHashMap<>();

  /** The reference is the name with its range, if it has one. */
  void add(String scope, String reference, boolean logic, int width, int code) {
    String leaf = reference;
    Part part = new Part(code, width, 0, false);
    int bracket = reference.lastIndexOf('[');
    Matcher range = RANGE.matcher(reference.substring(Math.max(0, bracket)));
    // One index on a wider signal names a word of an array, and is part of the name.
    if (bracket > 0 && range.matches() && (range.group(2) != null || width == 1 && logic)) {
      int left = Integer.parseInt(range.group(1));
      int right = range.group(2) == null ? left : Integer.parseInt(range.group(2));
      leaf = reference.substring(0, bracket);
      part = new Part(code, width, right, left < right);
    }
    leaf = leaf.replace(" [", "[").strip();
    // The backslash of an escaped identifier is no part of it.
    leaf = leaf.length() > 1 && leaf.startsWith("\\") ? leaf.substring(1) : leaf;
    partsByName.computeIfAbsent(new Key(scope, leaf, logic), key -> new ArrayList<>(1)).add(part);
  }

  List<TraceSignal> signals() {
    List<TraceSignal> signals = new ArrayList<>();
    partsByName.forEach(
        (key, parts) ->
            signals.add(new TraceSignal(key.scope(), key.leaf(), key.logic(), join(parts))));
    return signals;
  }

  /** Of parts that overlap, the widest stays. */
  private static List<Part> join(List<Part> parts) {
    parts.sort((a, b) -> Integer.compare(b.width(), a.width()));
    TreeMap<Integer, Part> byIndex = new TreeMap<>();
    for (Part part : parts) {
      var below = byIndex.floorEntry(part.lowestIndex() + Math.max(1, part.width()) - 1);
      if (below == null
          || below.getKey() + Math.max(1, below.getValue().width()) <= part.lowestIndex()) {
        byIndex.put(part.lowestIndex(), part);
      }
    }
    return List.copyOf(byIndex.descendingMap().values());
  }
}
