package org.beamstep.sirius.properties;

import org.beamstep.sirius.session.Selections;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** The Properties view's tab for whatever a diagram, the table or the Model Explorer selects. */
public final class ConfigurationSection extends AbstractPropertySection {
  private @Nullable ConfigurationPage page;

  @Override
  public void createControls(Composite parent, TabbedPropertySheetPage sheet) {
    super.createControls(parent, sheet);
    page =
        new ConfigurationPage(parent, getWidgetFactory(), () -> Selections.first(getSelection()));
  }

  @Override
  public void refresh() {
    ConfigurationPage shown = page;
    if (shown != null) {
      shown.showSelection();
    }
  }

  @Override
  public boolean shouldUseExtraSpace() {
    return true;
  }
}
