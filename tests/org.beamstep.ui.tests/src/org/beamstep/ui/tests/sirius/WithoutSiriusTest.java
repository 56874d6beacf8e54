package org.beamstep.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.beamstep.ui.tests.support.TestProject;
import org.beamstep.ui.tests.support.UiTest;
import org.beamstep.ui.tests.support.Wait;
import org.beamstep.ui.tests.support.Workbench;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.navigator.CommonNavigator;
import org.junit.jupiter.api.Test;

/** The test workbench has the diagrams' bundle but no Sirius. A logged error fails the test too. */
@UiTest
class WithoutSiriusTest {
  @Test
  void aConfigurationsMenuOffersNoDiagram() throws Exception {
    IFile file = TestProject.create("plain").conformance("four-windows");
    CommonNavigator explorer =
        (CommonNavigator) Workbench.showView(IPageLayout.ID_PROJECT_EXPLORER);
    Wait.until(
        "the file to be selected",
        () -> {
          explorer.selectReveal(new StructuredSelection(file));
          return file.equals(explorer.getCommonViewer().getStructuredSelection().getFirstElement());
        });
    Menu menu = explorer.getCommonViewer().getControl().getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<String> labels = Arrays.stream(menu.getItems()).map(MenuItem::getText).toList();
    menu.notifyListeners(SWT.Hide, new Event());
    Wait.drain();

    assertTrue(labels.stream().anyMatch(label -> label.contains("Open")), labels.toString());
    assertTrue(
        labels.stream().noneMatch(label -> label.contains("Diagram") || label.contains("Table")),
        labels.toString());
  }
}
