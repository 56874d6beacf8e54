package org.beamstep.verilog;

import static org.beamstep.verilog.Scope.bitsFor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.beamstep.model.display.ColorMode;
import org.beamstep.model.display.ContentKind;
import org.beamstep.model.display.MissingBits;
import org.beamstep.model.display.SwitchPosition;
import org.beamstep.model.spec.AdapterSpec;
import org.beamstep.model.spec.ColorSpec;
import org.beamstep.model.spec.FontSpec;
import org.beamstep.model.spec.PanelSpec;
import org.beamstep.model.spec.RatioSpec;
import org.beamstep.model.spec.TimingSpec;
import org.beamstep.model.spec.WindowSpec;
import org.beamstep.sim.write.AluOp;

/** Works out the stages, constants and bus widths of a configuration, for the templates. */
final class Design {
  private static final int DIRECT_ENTRIES = 128;

  private final AdapterSpec spec;
  private final TimingSpec timing;
  private final Scope scope = new Scope(null);

  private Design(AdapterSpec spec) {
    this.spec = spec;
    timing = spec.timing();
  }

  static Scope of(AdapterSpec spec) {
    Design design = new Design(spec);
    design.timing();
    design.writePort();
    BufferDesign.describe(spec, design.scope);
    design.addresses();
    design.color();
    design.font();
    design.panel();
    design.registers();
    return design.scope.name("name", spec.name());
  }

  private void timing() {
    scope.set("pixelClockHz", timing.pixelClockHz());
    scope.set("period", Math.round(1e12 / timing.pixelClockHz()));
    scope.set("hActive", timing.hActive()).set("hFront", timing.hFront());
    scope.set("hSync", timing.hSync()).set("hBack", timing.hBack());
    scope.set("vActive", timing.vActive()).set("vFront", timing.vFront());
    scope.set("vSync", timing.vSync()).set("vBack", timing.vBack());
    scope.set("hTotal", timing.hTotal()).set("vTotal", timing.vTotal());
    scope.set("hSyncLevel", timing.hSyncPositive()).set("vSyncLevel", timing.vSyncPositive());
    scope.width("dot", bitsFor(timing.hTotal())).width("line", bitsFor(timing.vTotal()));
    scope.width("shown", bitsFor(spec.panel() == null ? timing.vTotal() : timing.vActive()));
  }

  private void writePort() {
    int lanes = spec.buffer().lanes();
    int bits = spec.color().cellBits();
    WindowSpec first = spec.windows().get(0);
    scope.set("laneCount", lanes).set("cellBits", bits);
    scope.set("singlePort", spec.buffer().singlePort());
    scope.name("firstWindow", first.name());
    scope.set("firstMin", first.min()).set("firstMax", first.max());
    scope.width("lanes", lanes).width("beat", lanes * bits);
    scope.width("cell", bits).width("sum", bits + 1);
    scope.list("aluOperations", constants(AluOp.values()));
  }

  private void addresses() {
    int height = timing.cellHeight();
    int lastColumn = timing.hTotal() / timing.cellWidth() - 1;
    int lastLine = timing.vTotal() - 1;
    scope.set("cellHeight", height).set("columns", timing.columns()).set("rows", timing.rows());
    scope.set("lastPhase", timing.cellWidth() - 1).set("lastRaster", height - 1);
    scope.set("lastColumn", lastColumn).set("hBlanks", timing.hTotal() > timing.hActive());
    scope.set("lastShownRow", timing.rows() - 1).set("lastShownLine", timing.vActive() - 1);
    scope.set("finalRow", lastLine / height).set("finalRaster", lastLine % height);
    scope.width("phase", bitsFor(timing.cellWidth() - 1)).width("column", bitsFor(lastColumn));
    scope.width("row", bitsFor(lastLine / height));
    // A panel's raster is the remainder of a line number.
    scope.width("raster", spec.panel() == null ? bitsFor(height - 1) : scope.width("shown"));
    scope.set("rowIsCut", scope.width("shown") > scope.width("address"));
  }

  private void color() {
    ColorSpec color = spec.color();
    ColorMode mode = color.mode();
    BigInteger configured = BigInteger.ZERO;
    for (int index : color.entries().keySet()) {
      configured = index < DIRECT_ENTRIES ? configured.setBit(index) : configured;
    }
    scope.set("direct", mode != ColorMode.INDEXED).set("colorMode", mode.name());
    scope.set("fourBitBlue", mode == ColorMode.GRB664 || mode == ColorMode.RGB664);
    scope.set("dacBits", color.dacBits()).set("dac6", color.dacBits() == 6);
    scope.set("uniformBits", color.missingBits() == MissingBits.UNIFORM);
    scope.set("gammaBits", color.missingBits() == MissingBits.GAMMA);
    scope.set("constantBits", color.missingBits() == MissingBits.CONSTANT);
    scope.set("constant", color.constant()).set("configuredEntries", configured.toString(16));
    scope.set("paletteImage", Images.PALETTE).width("entry", 3 * color.dacBits());
    scope.list("colorModes", constants(ColorMode.values()));
  }

  private void font() {
    FontSpec font = spec.font();
    scope.set("font", font != null);
    if (font != null) {
      int stride = Images.glyphStride(timing);
      scope.set("foreground", font.foreground()).set("background", font.background());
      scope.set("fontImage", Images.FONT).set("glyphStride", stride);
      scope.set("lastFontByte", Images.GLYPHS * stride - 1).width("glyphRow", bitsFor(stride - 1));
      scope.set("rasterIsCut", scope.width("raster") > scope.width("glyphRow"));
    }
  }

  private void panel() {
    PanelSpec panel = spec.panel();
    scope.set("panel", panel != null).set("ratios", panel != null && !panel.ratios().isEmpty());
    if (panel == null) {
      return;
    }
    // A FIFO holds no line twice, so more room than lines would never be used.
    int depth = Math.min(panel.fifoDepth(), timing.vActive());
    scope.set("fifoDepth", depth).set("slotBits", bitsFor(depth)).width("slot", bitsFor(depth));
    scope.width("lineFlags", 1 << scope.width("shown"));
    scope.width("drops", bitsFor(timing.cellHeight())).set("adaptive", panel.adaptive());
    scope.set("refreshLines", panel.refreshLines()).set("rewriteLines", panel.rewriteLines());
    scope.set("temperature", panel.temperature()).set("content", panel.content().name());
    scope.set("switchB", panel.position() == SwitchPosition.B);
    scope.list("contentKinds", constants(ContentKind.values()));
    scope.list("thresholdsA", thresholds(panel.thresholdsA()));
    scope.list("thresholdsB", thresholds(panel.thresholdsB()));
    int longest = Math.max(panel.refreshLines(), panel.rewriteLines());
    List<Scope> rows = new ArrayList<>();
    for (RatioSpec ratio : panel.ratios()) {
      longest = Math.max(longest, Math.max(ratio.refreshLines(), ratio.rewriteLines()));
      rows.add(
          new Scope(scope)
              .set("condition", condition(ratio))
              .set("refreshLines", ratio.refreshLines())
              .set("rewriteLines", ratio.rewriteLines()));
    }
    scope.list("ratioRows", rows).width("periods", bitsFor(longest));
  }

  private static String condition(RatioSpec ratio) {
    ContentKind content = ratio.content();
    List<String> terms = new ArrayList<>();
    if (content != null) {
      terms.add("content == " + content.name());
    }
    if (ratio.flag() != null) {
      terms.add("flag == " + ratio.flag());
    }
    return terms.isEmpty() ? "1'b1" : String.join(" && ", terms);
  }

  private List<Scope> thresholds(List<Integer> degrees) {
    return degrees.stream().map(value -> new Scope(scope).set("degrees", value)).toList();
  }

  private void registers() {
    scope.list(
        "registers",
        Stream.of(Register.values())
            .filter(register -> register.isIn(scope))
            .map(register -> constant(register).set("operands", register.operands()))
            .toList());
  }

  private List<Scope> constants(Enum<?>[] values) {
    return Arrays.stream(values).map(this::constant).toList();
  }

  private Scope constant(Enum<?> value) {
    return new Scope(scope).set("label", value.name()).set("number", value.ordinal());
  }
}
