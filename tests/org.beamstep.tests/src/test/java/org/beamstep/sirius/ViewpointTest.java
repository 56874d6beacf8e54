package org.beamstep.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamstep.model.display.DisplayPackage;
import org.beamstep.sirius.layout.Representation;
import org.beamstep.sirius.layout.Role;
import org.beamstep.sirius.services.Badge;
import org.beamstep.testing.Repo;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.junit.jupiter.api.Test;

/** Sirius finds everything by name at run time, and passes over what it does not find. */
class ViewpointTest {
  private static final Set<String> AQL_OPERATIONS = Set.of("oclIsKindOf/2");
  private static final Pattern CALL = Pattern.compile("\\.(\\w+)\\(((?:[^()]|\\(\\))*)\\)");

  private final List<String> expressions =
      Xml.values(Xml.VIEWPOINT, ".*").stream().filter(value -> value.startsWith("aql:")).toList();

  @Test
  void theServicesCalledAreTheServicesOffered() throws ClassNotFoundException {
    Set<String> offered = new TreeSet<>(AQL_OPERATIONS);
    for (String name : Xml.values(Xml.VIEWPOINT, "qualifiedClassName")) {
      for (Method method :
          Class.forName(name, false, getClass().getClassLoader()).getDeclaredMethods()) {
        if (method.getModifiers() == Modifier.PUBLIC) {
          offered.add(method.getName() + "/" + method.getParameterCount());
        }
      }
    }
    Set<String> called = new TreeSet<>();
    expressions.forEach(expression -> collectCalls(expression, called));
    matches(Xml.values(Xml.VIEWPOINT, ".*"), "^service:(.*)")
        .forEach(call -> called.add(call.group(1) + "/1"));
    assertEquals(offered, called);
  }

  @Test
  void everyClassAndLiteralExists() {
    List<MatchResult> names =
        matches(Xml.values(Xml.VIEWPOINT, ".*"), "display::(\\w+)(?:::(\\w+))?");
    assertFalse(names.isEmpty());
    for (MatchResult name : names) {
      EClassifier type = DisplayPackage.eINSTANCE.getEClassifier(name.group(1));
      assertNotNull(
          name.group(2) == null ? type : ((EEnum) type).getEEnumLiteral(name.group(2)),
          name.group());
    }
    assertTrue(
        Xml.values(Xml.VIEWPOINT, "domainClass|targetClass").stream()
            .allMatch(name -> name.startsWith("display::")));
    assertEquals(
        Set.of(DisplayPackage.eNS_URI + "#/"), Set.copyOf(Xml.values(Xml.VIEWPOINT, "href")));
  }

  @Test
  void eachMappingNavigatesFromTheAdapterToItsClass() {
    for (var mapping : Xml.all(Xml.VIEWPOINT, "*")) {
      String path = mapping.getAttribute("semanticCandidatesExpression").replace("->reverse()", "");
      if (!path.isEmpty()) {
        EClass type = DisplayPackage.Literals.ADAPTER;
        for (String step : Arrays.stream(path.split("\\.")).skip(1).toList()) {
          assertNotNull(type.getEStructuralFeature(step), path);
          type = (EClass) type.getEStructuralFeature(step).getEType();
        }
        assertEquals("display::" + type.getName(), mapping.getAttribute("domainClass"));
      }
    }
  }

  @Test
  void everyOtherFeatureNamedIsOneOfAWindows() {
    List<String> named = new ArrayList<>(Xml.values(Xml.VIEWPOINT, "featureName"));
    List<String> others = new ArrayList<>(expressions);
    others.removeAll(Xml.values(Xml.VIEWPOINT, "semanticCandidatesExpression"));
    matches(others, "(?:\\.|(?:edit|text)\\(')(\\w++)(?!\\()")
        .forEach(name -> named.add(name.group(1)));
    assertTrue(named.containsAll(List.of("name", "shape", "min", "max")));
    named.forEach(
        name -> assertNotNull(DisplayPackage.Literals.WINDOW.getEStructuralFeature(name), name));
  }

  @Test
  void everyReferenceWithinTheViewpointResolves() {
    List<MatchResult> paths = matches(Xml.values(Xml.VIEWPOINT, ".*"), "//@\\S+");
    assertFalse(paths.isEmpty());
    paths.forEach(path -> Xml.resolve(path.group()));
  }

  @Test
  void theCodeKnowsTheViewpointsNames() {
    assertEquals(
        Set.copyOf(Arrays.stream(Role.values()).map(Role::mapping).toList()),
        names("nodeMappings"));
    assertEquals(
        Set.copyOf(Arrays.stream(Representation.values()).map(Representation::id).toList()),
        names("ownedRepresentations"));
    assertEquals(Set.of(Representation.VIEWPOINT), names("ownedViewpoints"));
  }

  @Test
  void everyIconAndExtensionClassExists() {
    var plugin = Xml.read(Xml.BUNDLE.resolve("plugin.xml"));
    List<String> files = new ArrayList<>(Xml.values(Xml.VIEWPOINT, "iconPath"));
    Xml.values(plugin, "icon").stream()
        .filter(icon -> icon.contains("/org.beamstep."))
        .forEach(icon -> files.add(icon.replace("platform:/plugin", "")));
    Xml.values(plugin, "class|filter")
        .forEach(name -> files.add("/org.beamstep.sirius/src/" + name.replace('.', '/') + ".java"));
    Arrays.stream(Badge.Kind.values())
        .forEach(
            kind ->
                files.add(
                    "/org.beamstep.sirius/icons/" + kind.name().toLowerCase(Locale.ROOT) + ".png"));
    files.forEach(
        file -> assertTrue(Files.isRegularFile(Repo.root().resolve("bundles" + file)), file));
  }

  @Test
  void theBridgeQualifiesTheTypesThatSignaturesName() throws IOException {
    Properties types = new Properties();
    try (Reader reader =
        Files.newBufferedReader(
            Xml.BUNDLE.resolve("src/org/beamstep/sirius/bridge/types.properties"))) {
      types.load(reader);
    }
    List<String> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(Xml.BUNDLE.resolve("src/org/beamstep/sirius/session"))) {
      for (Path file : files.toList()) {
        sources.add(Files.readString(file).replaceAll("\"\\s*\\+ \"", ""));
      }
    }
    Set<String> named = new TreeSet<>();
    matches(sources, "(?:implement\\(|isInstance\\([^,]+,)\\s*\"(\\w+)\"")
        .forEach(type -> named.add(type.group(1)));
    for (MatchResult member : matches(sources, "\"([A-Z]\\w+)\\.\\w*(\\([\\w, ]*\\))?\"")) {
      named.add(member.group(1));
      matches(List.of(String.valueOf(member.group(2))), "\\b[A-Z]\\w+")
          .forEach(type -> named.add(type.group()));
    }
    assertEquals(named, new TreeSet<>(types.stringPropertyNames()));
  }

  /** A call is its name and how many arguments it has, the receiver included. */
  private static void collectCalls(String expression, Set<String> calls) {
    for (MatchResult call : CALL.matcher(expression).results().toList()) {
      calls.add(
          call.group(1)
              + "/"
              + (call.group(2).isEmpty() ? 1 : 1 + call.group(2).split(",").length));
      collectCalls(call.group(2), calls);
    }
  }

  private static Set<String> names(String tag) {
    return Xml.all(Xml.VIEWPOINT, tag).stream()
        .map(element -> element.getAttribute("name"))
        .collect(Collectors.toSet());
  }

  private static List<MatchResult> matches(List<String> texts, String regex) {
    return texts.stream().flatMap(text -> Pattern.compile(regex).matcher(text).results()).toList();
  }
}
