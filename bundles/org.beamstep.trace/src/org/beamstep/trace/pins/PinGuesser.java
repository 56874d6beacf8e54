package org.beamstep.trace.pins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamstep.trace.pins.PinNames.Candidate;
import org.beamstep.trace.vcd.TraceSignal;

/**
 * Picks the pins by name. They come from one scope where possible, since the same name deeper in a
 * design is often a pipeline stage ahead.
 */
final class PinGuesser {
  private static final Set<Pin> VIDEO =
      Set.of(Pin.HSYNC, Pin.VSYNC, Pin.DE, Pin.RED, Pin.GREEN, Pin.BLUE, Pin.RGB);

  private PinGuesser() {}

  static Map<Pin, Source> guess(List<TraceSignal> signals) {
    List<Candidate> all = new ArrayList<>();
    signals.forEach(signal -> PinNames.read(signal).ifPresent(all::add));
    String scope = bestScope(all);
    List<Candidate> usable = all.stream().filter(candidate -> isUsable(candidate, scope)).toList();
    Comparator<Candidate> nearest =
        Comparator.comparingInt(candidate -> distance(candidate, scope));
    Comparator<Candidate> likeliest = Comparator.comparingInt(Candidate::rank);
    Set<String> syncFamilies =
        usable.stream()
            .filter(candidate -> candidate.pin() == Pin.HSYNC && !candidate.family().isEmpty())
            .map(Candidate::family)
            .collect(Collectors.toSet());
    // Where hsync stands beside vga_hsync, the one that is named like the colors is the output.
    String family =
        usable.stream()
            .filter(candidate -> candidate.pin() == Pin.RED || candidate.pin() == Pin.RGB)
            .min(
                nearest
                    .thenComparing(candidate -> !syncFamilies.contains(candidate.family()))
                    .thenComparing(likeliest))
            .map(Candidate::family)
            .orElse("");
    Comparator<Candidate> kindred =
        Comparator.comparing(
            candidate -> VIDEO.contains(candidate.pin()) && !candidate.family().equals(family));
    Map<Pin, Candidate> chosen = new EnumMap<>(Pin.class);
    usable.stream()
        .sorted(nearest.thenComparing(kindred).thenComparing(likeliest))
        .forEach(candidate -> chosen.putIfAbsent(candidate.pin(), candidate));
    Candidate packed = chosen.get(Pin.RGB);
    Candidate red = chosen.get(Pin.RED);
    boolean separate =
        red != null
            && chosen.keySet().containsAll(Pin.CHANNELS)
            && (packed == null || nearest.compare(red, packed) <= 0);
    (separate ? List.of(Pin.RGB) : Pin.CHANNELS).forEach(chosen::remove);
    Map<Pin, Source> sources = new EnumMap<>(Pin.class);
    chosen.forEach(
        (pin, candidate) -> sources.put(pin, Source.of(candidate.signal(), candidate.inverted())));
    return sources;
  }

  /** The scope with the most video pins; of equals, the outermost. */
  private static String bestScope(List<Candidate> all) {
    Map<String, Integer> pinsByScope = new LinkedHashMap<>();
    for (Candidate candidate : all) {
      int bits =
          switch (candidate.pin()) {
            case HSYNC -> 0b111;
            case VSYNC -> 0b111 << 3;
            case RED, GREEN, BLUE -> 1 << 6 + Pin.CHANNELS.indexOf(candidate.pin());
            case RGB -> 0b111 << 6;
            case DE -> 1 << 9;
            default -> 0;
          };
      pinsByScope.merge(candidate.signal().scope(), bits, (a, b) -> a | b);
    }
    Optional<Map.Entry<String, Integer>> best =
        pinsByScope.entrySet().stream()
            .min(
                Comparator.<Map.Entry<String, Integer>>comparingInt(
                        entry -> -Integer.bitCount(entry.getValue()))
                    .thenComparingInt(entry -> depth(entry.getKey())));
    return best.map(Map.Entry::getKey).orElse("");
  }

  /** An enable, a line number or a reset of some other block would do harm. */
  private static boolean isUsable(Candidate candidate, String scope) {
    String own = candidate.signal().scope();
    return switch (candidate.pin()) {
      case CE, LINE -> own.equals(scope);
      case RESET -> encloses(own, scope);
      default -> true;
    };
  }

  /** The scope itself, then those around it, then the rest from the top down. */
  private static int distance(Candidate candidate, String scope) {
    String own = candidate.signal().scope();
    return encloses(own, scope) ? depth(scope) - depth(own) : depth(scope) + 1 + depth(own);
  }

  private static boolean encloses(String outer, String inner) {
    return outer.isEmpty() || (inner + ".").startsWith(outer + ".");
  }

  private static int depth(String scope) {
    return scope.isEmpty()
        ? 0
        : 1 + (int) scope.chars().filter(character -> character == '.').count();
  }
}
