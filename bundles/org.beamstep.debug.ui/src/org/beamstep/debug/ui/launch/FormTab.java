package org.beamstep.debug.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.beamstep.debug.launch.LaunchSettings;
import org.beamstep.io.ui.Form;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A tab whose fields are bound to a launch configuration's settings. */
abstract class FormTab extends AbstractLaunchConfigurationTab {
  private static final int NOTE_WIDTH = 400;

  private final String name;
  private final List<Consumer<LaunchSettings>> loaders = new ArrayList<>();
  private final List<Consumer<ILaunchConfigurationWorkingCopy>> savers = new ArrayList<>();
  private boolean loading;

  FormTab(String name) {
    this.name = name;
  }

  abstract void fill(Form form);

  final void bind(Consumer<LaunchSettings> load, Consumer<ILaunchConfigurationWorkingCopy> save) {
    loaders.add(load);
    savers.add(save);
  }

  /** An empty field, or one that holds the default, leaves the attribute out. */
  final void bind(
      Text field, String attribute, String usual, Function<LaunchSettings, String> value) {
    bind(
        settings -> field.setText(value.apply(settings)),
        copy -> {
          String text = field.getText().strip();
          copy.setAttribute(attribute, text.isEmpty() || text.equals(usual) ? null : text);
        });
  }

  static void note(Form form, String text) {
    Label label = new Label(form.body(), SWT.WRAP);
    label.setText(text);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .indent(0, 6)
        .hint(NOTE_WIDTH, SWT.DEFAULT)
        .applyTo(label);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public void createControl(Composite parent) {
    Form form =
        new Form(
            parent,
            () -> {
              if (!loading) {
                updateLaunchConfigurationDialog();
              }
            });
    fill(form);
    setControl(form.body());
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy copy) {
    // An absent attribute means its default.
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    loading = true;
    try {
      LaunchSettings settings = LaunchSettings.of(configuration);
      loaders.forEach(loader -> loader.accept(settings));
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    } finally {
      loading = false;
    }
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy copy) {
    savers.forEach(saver -> saver.accept(copy));
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    setErrorMessage(null);
    try {
      LaunchSettings.of(configuration).objection().ifPresent(this::setErrorMessage);
    } catch (CoreException e) {
      setErrorMessage(e.getMessage());
    }
    return getErrorMessage() == null;
  }
}
