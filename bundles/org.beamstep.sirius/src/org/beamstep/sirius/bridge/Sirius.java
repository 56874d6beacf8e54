package org.beamstep.sirius.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.Bundle;

/**
 * All of the bundle's reflection.
 *
 * <p>A member is named by its exact signature, as in {@code Session.save(IProgressMonitor)},
 * because Sirius overloads names. {@code types.properties} qualifies the simple names.
 */
public final class Sirius {
  /** One method of an interface that Sirius calls. */
  @FunctionalInterface
  public interface Body {
    @Nullable
    Object run(Object[] arguments);
  }

  /** This bundle of Sirius sees every type that the signatures name. */
  private static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";

  private static final Properties TYPES = readTypes();
  private static final Map<String, Executable> MEMBERS = new ConcurrentHashMap<>();

  private Sirius() {}

  /** Calls a method for its effect. */
  public static void run(Object target, String signature, Object... arguments) {
    invoke(target, signature, arguments);
  }

  /** Calls a method that never returns null. */
  public static <T> T get(Object target, String signature, Object... arguments) {
    return cast(Objects.requireNonNull(invoke(target, signature, arguments), signature));
  }

  /** Calls a method that may return null. */
  public static Optional<Object> find(Object target, String signature, Object... arguments) {
    Object result = invoke(target, signature, arguments);
    return result == null ? Optional.empty() : Optional.of(result);
  }

  /** Calls a static method, or a constructor, which is spelt {@code Type.new(...)}. */
  public static <T> T make(String signature, Object... arguments) {
    return cast(Objects.requireNonNull(invoke(null, signature, arguments), signature));
  }

  /** Reads a static field, named as {@code Type.FIELD}. */
  public static <T> T constant(String field) {
    return cast(read(null, field));
  }

  /** Reads an int field of an object, named as {@code Type.field}. */
  public static int number(Object target, String field) {
    return (Integer) read(target, field);
  }

  /** Without Sirius, nothing is an instance of its types. */
  public static boolean isInstance(Object object, String type) {
    return Platform.getBundle(DIAGRAM_UI) != null && type(type).isInstance(object);
  }

  /** Implements an interface. The methods that are left out do nothing and return null. */
  public static Object implement(String type, Map<String, Body> bodies) {
    Class<?> implemented = type(type);
    return Proxy.newProxyInstance(
        implemented.getClassLoader(),
        new Class<?>[] {implemented},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "hashCode" -> System.identityHashCode(proxy);
              case "equals" -> proxy == arguments[0];
              case "toString" -> "Beamstep's " + type;
              default ->
                  bodies
                      .getOrDefault(method.getName(), ignored -> null)
                      .run(arguments == null ? new Object[0] : arguments);
            });
  }

  /** The body of a method that returns nothing. */
  public static Body action(Consumer<Object[]> action) {
    return arguments -> {
      action.accept(arguments);
      return null;
    };
  }

  private static @Nullable Object invoke(
      @Nullable Object target, String signature, Object[] arguments) {
    Executable member = MEMBERS.computeIfAbsent(signature, Sirius::lookUp);
    try {
      return member instanceof Method method
          ? method.invoke(target, arguments)
          : ((Constructor<?>) member).newInstance(arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException own
          ? own
          : new IllegalStateException(signature, e.getCause());
    } catch (ReflectiveOperationException e) {
      throw missing(signature, e);
    }
  }

  private static Executable lookUp(String signature) {
    String[] words = signature.split("[.(), ]+");
    Class<?> owner = type(words[0]);
    Class<?>[] parameters = new Class<?>[words.length - 2];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = type(words[i + 2]);
    }
    try {
      return words[1].equals("new")
          ? owner.getConstructor(parameters)
          : owner.getMethod(words[1], parameters);
    } catch (NoSuchMethodException e) {
      throw missing(signature, e);
    }
  }

  private static Object read(@Nullable Object target, String field) {
    String[] words = field.split("\\.");
    try {
      return type(words[0]).getField(words[1]).get(target);
    } catch (ReflectiveOperationException e) {
      throw missing(field, e);
    }
  }

  private static Class<?> type(String name) {
    if (name.equals("int") || name.equals("boolean")) {
      return name.equals("int") ? int.class : boolean.class;
    }
    Bundle bundle = Platform.getBundle(DIAGRAM_UI);
    if (bundle == null) {
      throw new IllegalStateException("Sirius is not installed");
    }
    try {
      return bundle.loadClass(TYPES.getProperty(name, name));
    } catch (ClassNotFoundException e) {
      throw missing(name, e);
    }
  }

  private static IllegalStateException missing(String what, Exception cause) {
    return new IllegalStateException(
        "This version of Sirius has no " + what + "; Beamstep needs Sirius 7", cause);
  }

  @SuppressWarnings("unchecked")
  private static <T> T cast(Object value) {
    return (T) value;
  }

  private static Properties readTypes() {
    try (InputStream in = Sirius.class.getResourceAsStream("types.properties")) {
      Properties types = new Properties();
      types.load(in);
      return types;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
