package org.beamstep.sirius.session;

import java.util.List;
import java.util.Map;
import org.beamstep.sirius.bridge.Sirius;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Makes a change to the objects of a Sirius session into one step that can be undone. */
public final class Edits {
  private Edits() {}

  /** Changes the session that holds an object. */
  public static void apply(EObject context, String label, Runnable change) {
    EditingDomain domain = AdapterFactoryEditingDomain.getEditingDomainFor(context);
    if (domain != null) {
      domain.getCommandStack().execute(command(domain, label, change));
    }
  }

  static Command command(EditingDomain domain, String label, Runnable change) {
    Command command =
        Sirius.make("SiriusCommand.new(TransactionalEditingDomain, String)", domain, label);
    Object task =
        Sirius.implement(
            "ICommandTask",
            Map.of(
                "getLabel", none -> label,
                "getChildrenTasks", none -> List.of(),
                "executeMyselfChildrenTasks", none -> false,
                "canExecute", none -> true,
                "execute", Sirius.action(none -> change.run())));
    Sirius.<List<Object>>get(command, "SiriusCommand.getTasks()").add(task);
    return command;
  }
}
