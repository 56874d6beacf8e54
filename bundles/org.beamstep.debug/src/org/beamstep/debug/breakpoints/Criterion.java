package org.beamstep.debug.breakpoints;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.beamstep.base.InputException;
import org.beamstep.base.Numbers;
import org.beamstep.base.Problem;
import org.beamstep.base.Rect;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.sim.Program;
import org.beamstep.sim.script.SettingRules;
import org.beamstep.sim.signal.Expression;
import org.beamstep.sim.timeline.Trigger;

/** What a hardware breakpoint waits for, as the user gave it. */
public record Criterion(Kind kind, Map<Field, String> values) {
  /** Keeps only the kind's own fields, and of those the ones that are filled in. */
  public Criterion {
    Map<Field, String> kept = new EnumMap<>(Field.class);
    for (Field field : kind.fields()) {
      String text = values.getOrDefault(field, "").strip();
      if (!text.isEmpty()) {
        kept.put(field, text);
      }
    }
    values = Map.copyOf(kept);
  }

  /** With nothing filled in: a memory switch, a dropped line, or a write of that kind anywhere. */
  public static Criterion any(Kind kind) {
    return new Criterion(kind, Map.of());
  }

  /** In every frame. */
  public static Criterion beam(int line, int dot) {
    return new Criterion(Kind.BEAM, Map.of(Field.LINE, "" + line, Field.DOT, "" + dot));
  }

  /** For a kind that {@link Kind#hasArea() has an area}. */
  public static Criterion in(Kind kind, Rect area) {
    return new Criterion(
        kind,
        Map.of(
            Field.X, "" + area.x(),
            Field.Y, "" + area.y(),
            Field.WIDTH, "" + area.width(),
            Field.HEIGHT, "" + area.height()));
  }

  public static Criterion condition(String expression) {
    return new Criterion(Kind.CONDITION, Map.of(Field.CONDITION, expression));
  }

  /** Empty where it was left out. */
  public String value(Field field) {
    return values.getOrDefault(field, "");
  }

  /**
   * The simulator's form.
   *
   * @throws IllegalArgumentException with a message for users
   */
  public Trigger trigger() {
    return switch (kind) {
      case BEAM ->
          new Trigger.BeamAt(
              values.containsKey(Field.FRAME) ? number(Field.FRAME, 0) : Trigger.BeamAt.ANY_FRAME,
              number(Field.LINE, 0),
              optional(Field.DOT, 0));
      case WRITTEN -> Trigger.Write.written(area());
      case REFUSED -> Trigger.Write.refused(area());
      case ESCAPE -> Trigger.Write.escape(area());
      case MEMORY_SWITCH -> new Trigger.MemorySwitch();
      case DROPPED_LINE -> new Trigger.DroppedLine();
      case CONDITION -> new Trigger.Condition(expression());
    };
  }

  /** Why a valid criterion can never be met in a program. */
  public Optional<String> futility(Program program) {
    Trigger trigger = trigger();
    TimingSpec timing = program.spec().timing();
    if (trigger instanceof Trigger.BeamAt at
        && (at.line() >= timing.vTotal() || at.dot() >= timing.hTotal())) {
      return Optional.of(
          "the raster has lines 0.."
              + (timing.vTotal() - 1)
              + ", dots 0.."
              + (timing.hTotal() - 1));
    }
    if (trigger instanceof Trigger.Write write) {
      return SettingRules.location(write.area().x(), write.area().y(), program.spec());
    }
    if (trigger instanceof Trigger.Condition condition) {
      return condition.expression().unknownWindows(program).stream()
          .findFirst()
          .map(name -> "there is no window \"" + name + "\"");
    }
    if (kind == Kind.DROPPED_LINE && program.spec().panel() == null) {
      return Optional.of("the configuration has no panel");
    }
    return kind == Kind.MEMORY_SWITCH && program.spec().buffer().memories().size() < 2
        ? Optional.of("the configuration has only one refresh memory")
        : Optional.empty();
  }

  /** A few words, such as "write refused at (4,3)". */
  public String label() {
    return switch (kind) {
      case BEAM ->
          "beam at "
              + (values.containsKey(Field.FRAME) ? "frame " + value(Field.FRAME) + ", " : "")
              + ("line " + value(Field.LINE) + ", dot " + values.getOrDefault(Field.DOT, "0"));
      case WRITTEN -> "write " + place();
      case REFUSED -> "write refused " + place();
      case ESCAPE -> "escape " + place();
      case MEMORY_SWITCH -> "memory switch";
      case DROPPED_LINE -> "dropped panel line";
      case CONDITION -> value(Field.CONDITION);
    };
  }

  private String place() {
    String corner = "(" + value(Field.X) + "," + value(Field.Y) + ")";
    String size =
        values.getOrDefault(Field.WIDTH, "1") + " x " + values.getOrDefault(Field.HEIGHT, "1");
    if (values.isEmpty()) {
      return "anywhere";
    }
    return size.equals("1 x 1") ? "at " + corner : "in " + size + " at " + corner;
  }

  private Rect area() {
    return values.isEmpty()
        ? Trigger.Write.ANYWHERE
        : Trigger.Write.ANYWHERE.clip(
            number(Field.X, 0),
            number(Field.Y, 0),
            optional(Field.WIDTH, 1),
            optional(Field.HEIGHT, 1));
  }

  private Expression expression() {
    if (values.isEmpty()) {
      throw new IllegalArgumentException("enter a condition, such as " + Field.CONDITION.hint());
    }
    try {
      return Expression.parse(value(Field.CONDITION));
    } catch (InputException e) {
      Problem problem = e.problems().get(0);
      throw new IllegalArgumentException(
          "column " + problem.place().column() + ": " + problem.message(), e);
    }
  }

  private int optional(Field field, int least) {
    return values.containsKey(field) ? number(field, least) : least;
  }

  private int number(Field field, int least) {
    long number = Numbers.parse(value(field)).orElse(-1);
    if (number < least || number >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException(field.key() + " needs a whole number from " + least);
    }
    return (int) number;
  }
}
