package org.beamstep.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.beamstep.base.Problem;
import org.beamstep.editor.document.Analysis;
import org.beamstep.editor.document.Analyzer;
import org.beamstep.editor.document.DisplayDocument;
import org.beamstep.editor.forms.EditorIcons;
import org.beamstep.editor.forms.Tools;
import org.beamstep.io.modes.Rates;
import org.beamstep.model.convert.Specs;
import org.beamstep.model.display.Adapter;
import org.beamstep.model.validation.Finding;
import org.beamstep.ui.Actions;
import org.beamstep.ui.Icons;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.menus.IMenuService;

/**
 * The bar above every page: the problems, one at a time with its fixes, and the way to the
 * debugger.
 */
final class Header {
  /** Where other bundles add their buttons. */
  private static final String CONTRIBUTIONS = "toolbar:" + LayoutEditor.ID + ".header";

  private static final int ICON_SIZE = 16;

  private final LayoutEditor editor;
  private final DisplayDocument document;
  private final Analyzer analyzer;
  private final Label severity;
  private final CLabel status;
  private final ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
  private final IContributionItem show;
  private final IContributionItem fix;
  private final IContributionItem next;
  private int shown;

  Header(Composite parent, LayoutEditor editor, DisplayDocument document, Analyzer analyzer) {
    this.editor = editor;
    this.document = document;
    this.analyzer = analyzer;
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 2).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    severity = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().hint(ICON_SIZE, ICON_SIZE).applyTo(severity);
    status =
        new CLabel(bar, SWT.NONE) {
          /** The cause comes first, so a long message loses its end, and not its middle. */
          @Override
          protected String shortenText(GC gc, String text, int width) {
            int length = text.length();
            while (length > 0 && gc.stringExtent(text.substring(0, length) + "...").x > width) {
              length -= Math.min(length, 3);
            }
            return text.substring(0, length) + "...";
          }
        };
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
    show = add(Actions.push("Show", this::show), "Show the place of this problem");
    fix = add(Actions.push("Quick Fix", this::offerFixes), "Quick Fix");
    next = add(Actions.push("Next", this::next), "The next problem");
    tools.add(new Separator("additions"));
    Launching launching = new Launching(editor);
    add(
        EditorIcons.SCRIPT.on(Actions.push("Script", launching::openScript)),
        "Open the script, or start one");
    IAction debug = Actions.push("Debug", launching::debug);
    debug.setImageDescriptor(DebugUITools.getImageDescriptor(IDebugUIConstants.IMG_ACT_DEBUG));
    add(debug, "Save, and start a debug session");
    IMenuService menus = editor.getSite().getService(IMenuService.class);
    menus.populateContributionManager(tools, CONTRIBUTIONS);
    tools.createControl(bar);
    bar.addListener(
        SWT.Dispose,
        event -> {
          menus.releaseContributions(tools);
          tools.dispose();
        });
    GridDataFactory.fillDefaults().applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    analyzer.addListener(analysis -> refresh());
    refresh();
  }

  private IContributionItem add(IAction action, String hint) {
    action.setToolTipText(hint);
    IContributionItem item = Tools.labelled(action);
    tools.add(item);
    return item;
  }

  /** Errors first. */
  private List<Problem> problems() {
    return analyzer.current().map(Analysis::problems).orElse(List.of()).stream()
        .sorted(Comparator.comparing(Problem::severity))
        .toList();
  }

  private Optional<Problem> problem() {
    return problems().stream().skip(shown).findFirst();
  }

  private Optional<Finding> finding() {
    return analyzer.current().flatMap(analysis -> problem().flatMap(analysis::findingOf));
  }

  private void refresh() {
    List<Problem> problems = problems();
    shown = shown < problems.size() ? shown : 0;
    String text;
    if (problems.isEmpty()) {
      text = analyzer.current().map(Header::summary).orElse("");
      severity.setImage(Icons.SCREEN.image());
    } else {
      Problem problem = problems.get(shown);
      String count = problems.size() > 1 ? " (" + (shown + 1) + " of " + problems.size() + ")" : "";
      text = (problem.isError() ? "Error" : "Warning") + count + ": " + problem.message();
      severity.setImage(
          PlatformUI.getWorkbench()
              .getSharedImages()
              .getImage(
                  problem.isError()
                      ? ISharedImages.IMG_OBJS_ERROR_TSK
                      : ISharedImages.IMG_OBJS_WARN_TSK));
    }
    status.setText(LegacyActionTools.escapeMnemonics(text));

    show.setVisible(!problems.isEmpty());
    fix.setVisible(finding().filter(finding -> !finding.fixes().isEmpty()).isPresent());
    next.setVisible(problems.size() > 1);
    tools.update(true);
    status.requestLayout();
  }

  private static String summary(Analysis analysis) {
    Adapter adapter = analysis.parsed().adapter();
    return adapter == null ? "" : "No problems. " + Rates.describe(Specs.of(adapter.getTiming()));
  }

  private void show() {
    finding()
        .ifPresentOrElse(
            finding -> editor.show(finding.element(), finding.place()),
            () -> problem().ifPresent(problem -> editor.showInSource(problem.place())));
  }

  private void next() {
    shown++;
    refresh();
  }

  private void offerFixes() {
    MenuManager fixes = new MenuManager();
    analyzer
        .current()
        .ifPresent(
            analysis ->
                finding()
                    .ifPresent(
                        finding ->
                            finding
                                .fixes()
                                .forEach(
                                    quick ->
                                        fixes.add(
                                            Actions.push(
                                                quick.label(),
                                                () -> document.fix(analysis, finding, quick))))));
    ToolBar bar = tools.getControl();
    Menu menu = fixes.createContextMenu(bar);
    // The chosen item's event comes after the menu has closed.
    menu.addListener(SWT.Hide, event -> bar.getDisplay().asyncExec(fixes::dispose));
    Rectangle item = bar.getItem(1).getBounds();
    menu.setLocation(bar.toDisplay(item.x, item.y + item.height));
    menu.setVisible(true);
  }
}
