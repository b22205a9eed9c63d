package dev.skerry.cli;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Java types that {@code docs/java.md} promises to keep, as one fact for each member. */
final class JavaSurface {
  private static final String ROOT = "dev.skerry";
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");

  /** Types of which the page promises only these methods, and no constructor. */
  private static final Map<String, Set<String>> IN_PART =
      Map.of(
          "core.Solution", Set.of("variables", "objectives", "violation", "island", "serial"),
          "results.Sample",
              Set.of(
                  "evaluations",
                  "ticks",
                  "front",
                  "hypervolume",
                  "igd",
                  "best",
                  "leastViolation",
                  "indicator"),
          "runtime.RunFailure", Set.of());

  private JavaSurface() {}

  static Stream<String> facts(String page) {
    return listed(page).stream().flatMap(JavaSurface::ofListed);
  }

  /** The table's types. A name without a package has that of the name before it, or the row's. */
  static List<String> listed(String page) {
    List<String> types = new ArrayList<>();
    String table = page.substring(page.indexOf("## What is public")).split("\n#", 2)[0];
    for (String row : table.lines().filter(line -> line.startsWith("|")).toList()) {
      String prefix = "";
      for (String code : CODE.matcher(row).results().map(match -> match.group(1)).toList()) {
        String type = code.replaceFirst("^[a-z.]*", "");
        String inPackage = code.substring(0, code.length() - type.length());
        if (!inPackage.isEmpty()) {
          prefix = (inPackage.replace(ROOT, "") + ".").replaceAll("^\\.+|(?<=\\.)\\.$", "");
        }
        if (!type.isEmpty()) {
          types.add(prefix + type.replace('.', '$'));
        }
      }
    }
    return types;
  }

  private static Stream<String> ofListed(String name) {
    try {
      return Stream.concat(Stream.of("listed " + name), of(Class.forName(ROOT + "." + name)));
    } catch (ClassNotFoundException e) {
      throw new AssertionError("docs/java.md lists " + name + ", which is gone", e);
    }
  }

  /** The facts of a type and of its public nested types. */
  static Stream<String> of(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return Stream.empty();
    }
    String name = brief(type.getName());
    Set<String> only = IN_PART.get(name);
    List<String> facts = new ArrayList<>();
    String java = "java " + name + " ";
    facts.add(java + (type.isInterface() ? "is an interface" : "is a class"));
    if (type.getTypeParameters().length > 0) {
      facts.add(java + "takes " + parameters(type).strip());
    }
    boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    if (open && only == null) {
      facts.add(java + "is open to subtypes");
    }
    supertypes(type).forEach(parent -> facts.add(java + "extends " + brief(parent.getTypeName())));
    for (Member member : members(type)) {
      if (only == null || (member instanceof Method && only.contains(member.getName()))) {
        facts.add(java + "has " + signature(member));
        if (open && Modifier.isAbstract(member.getModifiers())) {
          facts.add("abstract " + name + " " + signature(member));
        }
      }
    }
    Stream<Class<?>> nested = only == null ? Stream.of(type.getDeclaredClasses()) : Stream.empty();
    return Stream.concat(facts.stream(), nested.flatMap(JavaSurface::of));
  }

  /** Those above the JDK's own types are left out, since they differ between JDKs. */
  private static Stream<Type> supertypes(Class<?> type) {
    if (!isOurs(type)) {
      return Stream.empty();
    }
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .flatMap(
            parent -> {
              Class<?> raw =
                  (Class<?>) (parent instanceof ParameterizedType p ? p.getRawType() : parent);
              return Stream.concat(
                  Stream.of(parent).filter(each -> isVisible(raw.getModifiers())), supertypes(raw));
            });
  }

  /** Inherited ones count, so that a member may move up. */
  private static List<Member> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(),
            type.getDeclaredFields(),
            type.getDeclaredMethods(),
            type.getFields(),
            type.getMethods())
        .flatMap(Stream::of)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(
            member ->
                isOurs(member.getDeclaringClass()) || Modifier.isAbstract(member.getModifiers()))
        .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
        .distinct()
        .toList();
  }

  private static String signature(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
    String text;
    if (member instanceof Executable code) {
      String arguments = names(code.getGenericParameterTypes(), ", ");
      String thrown = names(code.getGenericExceptionTypes(), ", ");
      text =
          parameters(code)
              + (code instanceof Method ? code.getName() : "new")
              + "("
              + (code.isVarArgs() ? arguments.replaceFirst("\\[]$", "...") : arguments)
              + ")"
              + (code instanceof Method method
                  ? ": " + method.getGenericReturnType().getTypeName()
                  : "")
              + (thrown.isEmpty() ? "" : " throws " + thrown);
    } else {
      text = member.getName() + ": " + ((Field) member).getGenericType().getTypeName();
    }
    return brief(modifiers + " " + text).strip();
  }

  private static String parameters(GenericDeclaration generic) {
    return generic.getTypeParameters().length == 0
        ? ""
        : Stream.of(generic.getTypeParameters())
            .map(each -> brief(each.getName() + " extends " + names(each.getBounds(), " & ")))
            .map(each -> each.replaceFirst(" extends Object$", ""))
            .collect(Collectors.joining(", ", "<", "> "));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
  }

  private static String brief(String text) {
    return text.replaceAll("\\b(dev\\.skerry\\.|java\\.(lang|util)\\.(?=[A-Z]))", "");
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith(ROOT);
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
