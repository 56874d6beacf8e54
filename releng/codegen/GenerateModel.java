import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Properties;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Fills a bundle's {@code src-gen} from the generator model that its {@code emf-codegen.properties}
 * names. The argument is the bundle's folder.
 */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] args) throws IOException {
    Path bundle = Path.of(args[0]).toAbsolutePath();
    Properties settings = new Properties();
    try (var reader = Files.newBufferedReader(bundle.resolve("emf-codegen.properties"))) {
      settings.load(reader);
    }
    mapAsProjects(bundle.getParent());
    // The generator merges into existing files, which would keep members that the model has lost.
    deleteTree(bundle.resolve("src-gen"));

    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eINSTANCE.getNsURI(), GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModel model = load(settings.getProperty("genmodel"));
    Generator generator = new Generator();
    generator.setInput(model);
    String projectType =
        "edit".equals(settings.getProperty("kind"))
            ? GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE
            : GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE;
    requireNoError(generator.generate(model, projectType, new BasicMonitor()));
  }

  /** A generator model names its output as workspace paths, and there is no workspace here. */
  private static void mapAsProjects(Path bundles) throws IOException {
    try (var folders = Files.list(bundles)) {
      for (Path folder : folders.filter(Files::isDirectory).toList()) {
        EcorePlugin.getPlatformResourceMap()
            .put(folder.getFileName().toString(), URI.createFileURI(folder + "/"));
      }
    }
  }

  private static GenModel load(String workspacePath) {
    ResourceSet resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createPlatformResourceURI(workspacePath, true);
    GenModel model = (GenModel) resources.getResource(uri, true).getContents().get(0);
    model.reconcile();
    model.setCanGenerate(true);
    requireNoError(model.diagnose());
    return model;
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (var paths = Files.walk(root)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private static void requireNoError(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
