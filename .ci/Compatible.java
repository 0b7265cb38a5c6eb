import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMember;
import javassist.Modifier;

/**
 * Holds japicmp's findings against the promise: what callers of a release could name stays, for compiled code and for
 * source. The marks that count are the release's own, so nothing can be withdrawn by marking it internal later.
 */
final class Compatible {
    private static final String INTERNAL = "townsfolk.core.Internal";
    /** The one package whose new types are meant for users. */
    private static final String ENTRY_POINT = "townsfolk.api";

    private static final Pattern OWN_TYPE = Pattern.compile("(?<=L)townsfolk/[\\w/$]+");

    private final Set<String> problems = new TreeSet<>();
    private final Set<String> released = new TreeSet<>();
    private final Set<String> offered = new TreeSet<>();

    /** Takes the folder that .ci/compatible has filled, and the versions in it. */
    public static void main(String[] arguments) throws IOException {
        Compatible check = new Compatible();
        List<String> versions = List.of(arguments).subList(1, arguments.length);
        for (String version : versions) {
            for (JApiClass type : compare(Path.of(arguments[0]), version)) {
                check.type(type, version);
            }
        }
        check.offered.removeAll(check.released);
        check.offered.forEach(name -> check.problems.add(name + " is newly public. Mark it or its package @Internal."));
        if (!check.problems.isEmpty()) {
            check.problems.forEach(System.err::println);
            System.exit(1);
        }
        System.out.println("All " + check.released.size() + " public types of " + versions + " are compatible.");
    }

    private static List<JApiClass> compare(Path folder, String version) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(classPath(folder, version));
        options.setNewClassPath(classPath(folder, "current"));
        return new JarArchiveComparator(options).compare(archive(folder, version), archive(folder, "current"));
    }

    private static JApiCmpArchive archive(Path folder, String name) {
        return new JApiCmpArchive(folder.resolve(name + ".jar").toFile(), name);
    }

    private static List<String> classPath(Path folder, String name) throws IOException {
        String libraries = Files.readString(folder.resolve(name + ".libraries")).strip();
        return List.of((folder.resolve(name + ".jar") + ":" + libraries).split(":+"));
    }

    private void type(JApiClass type, String version) {
        String name = type.getFullyQualifiedName();
        CtClass now = type.getNewClass().orElse(null);
        if (now != null && isPromised(now) && !now.getPackageName().equals(ENTRY_POINT)) {
            offered.add(name);
        }
        CtClass old = type.getOldClass().orElse(null);
        if (old == null || !isPromised(old)) {
            return;
        }
        released.add(name);
        String prefix = "Breaks " + version + ": " + name;
        report(prefix, breaking(type));
        if (now == null) {
            return;
        }
        for (var parent : type.getInterfaces()) {
            if (isPromised(parent.getCtClass())) {
                report(prefix + " implements " + parent.getFullyQualifiedName(), breaking(parent));
            }
        }
        report(prefix + " superclass", breaking(type.getSuperclass()));
        for (var made : type.getConstructors()) {
            member(prefix, made, made.getOldConstructor(), made.getNewConstructor());
        }
        for (var method : type.getMethods()) {
            member(prefix, method, method.getOldMethod(), method.getNewMethod());
        }
        for (var field : type.getFields()) {
            member(prefix, field, field.getOldFieldOptional(), field.getNewFieldOptional());
        }
    }

    private <M extends CtMember> void member(
            String prefix, JApiCompatibility compared, Optional<M> old, Optional<M> now) {
        if (old.isPresent() && (!isVisible(old.get().getModifiers()) || old.get().hasAnnotation(INTERNAL))) {
            return;
        }
        CtMember either = old.or(() -> now).orElseThrow();
        String name = prefix + "." + either.getName() + " " + either.getSignature();
        List<JApiCompatibilityChange> changes = breaking(compared);
        // japicmp cannot tell which type arguments a caller could name, so they are compared below.
        changes.removeIf(change -> change.getType().name().endsWith("GENERICS_CHANGED"));
        report(name, changes);
        if (old.isPresent() && now.isPresent() && !keepsTypeArguments(old.get(), now.get())) {
            problems.add(name + ": its type arguments changed to " + now.get().getGenericSignature());
        }
    }

    /** Any type may take the place of one that was not promised. */
    private static boolean keepsTypeArguments(CtMember old, CtMember now) {
        if (old.getGenericSignature() == null) {
            return true;
        }
        ClassPool release = old.getDeclaringClass().getClassPool();
        Matcher types = OWN_TYPE.matcher(Pattern.quote(old.getGenericSignature()));
        String allowed = types.replaceAll(type -> Matcher.quoteReplacement(
                isPromised(release.getOrNull(type.group().replace('/', '.'))) ? type.group() : "\\E[\\w/$]+\\Q"));
        return String.valueOf(now.getGenericSignature()).matches(allowed);
    }

    private void report(String name, List<JApiCompatibilityChange> changes) {
        changes.forEach(change -> problems.add(name + ": " + change.getType()));
    }

    private static List<JApiCompatibilityChange> breaking(JApiCompatibility compared) {
        List<JApiCompatibilityChange> changes = new ArrayList<>(compared.getCompatibilityChanges());
        changes.removeIf(change -> change.isBinaryCompatible() && change.isSourceCompatible());
        return changes;
    }

    private static boolean isPromised(CtClass type) {
        CtClass info = type.getClassPool().getOrNull(type.getPackageName() + ".package-info");
        int nested = type.getName().lastIndexOf('$');
        return isVisible(type.getModifiers())
                && !type.getName().equals(INTERNAL)
                && !type.hasAnnotation(INTERNAL)
                && (info == null || !info.hasAnnotation(INTERNAL))
                && (nested < 0 || isPromised(type.getClassPool().getOrNull(type.getName().substring(0, nested))));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
