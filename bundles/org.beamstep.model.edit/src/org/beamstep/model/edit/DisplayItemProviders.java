package org.beamstep.model.edit;

import org.beamstep.model.display.provider.DisplayItemProviderAdapterFactory;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.edit.provider.IItemLabelProvider;

/** The generated item providers, with {@link ElementLabels} in place of their labels. */
public final class DisplayItemProviders extends DisplayItemProviderAdapterFactory {
  private final ElementLabels labels = new ElementLabels();

  @Override
  public Adapter adapt(Notifier notifier, Object type) {
    // The generated provider is attached even so: it tells viewers when a label has changed.
    Adapter generated = super.adapt(notifier, type);
    return type == IItemLabelProvider.class ? labels : generated;
  }
}
