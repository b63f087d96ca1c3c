package bravo.mt.cli.rules;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What classes may use and show. Each rule returns its violations. */
final class CodeRules {
    private static final Pattern EXIT_OR_PRINT =
            Pattern.compile("java\\.lang\\.(System\\.(exit|out|err|console)|Runtime\\.(exit|halt))"
                    + "|java\\.io\\.FileDescriptor\\.(out|err)|.*\\.printStackTrace");

    private static final Pattern SERIALIZATION =
            Pattern.compile("java\\.io\\.(Object(In|Out)put(Stream)?|Externalizable|Serializable)");

    private CodeRules() {}

    static List<String> cycles(JavaClasses classes) {
        return slices().matching("bravo.mt.(**)")
                .should()
                .beFreeOfCycles()
                .evaluate(classes)
                .getFailureReport()
                .getDetails();
    }

    static List<String> exitsAndPrinting(Stream<JavaClass> classes) {
        return classes.flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> EXIT_OR_PRINT.matcher(target(access)).matches())
                .map(access -> access.getOriginOwner().getSimpleName() + " uses " + target(access))
                .sorted()
                .toList();
    }

    static List<String> serialization(JavaClasses classes) {
        return classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use ->
                        SERIALIZATION.matcher(use.getTargetClass().getName()).matches())
                .map(use -> use.getOriginClass().getSimpleName() + " uses "
                        + use.getTargetClass().getName())
                .distinct()
                .sorted()
                .toList();
    }

    /** The types in the signatures of some packages that are neither Java's nor in those packages. */
    static List<String> foreignTypesIn(Collection<String> packages, JavaClasses classes) {
        return classes.stream()
                .filter(type -> packages.contains(type.getPackageName()) && isVisible(type))
                .flatMap(type -> shownBy(type)
                        .map(JavaClass::getBaseComponentType)
                        .filter(shown -> !shown.isPrimitive()
                                && !shown.getName().startsWith("java.")
                                && !packages.contains(shown.getPackageName()))
                        .map(shown -> type.getSimpleName() + " shows " + shown.getName()))
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<JavaClass> shownBy(JavaClass type) {
        Stream<JavaClass> inHeading = Stream.<Stream<? extends JavaType>>of(
                        type.getSuperclass().stream(), type.getInterfaces().stream(), type.getTypeParameters().stream())
                .flatMap(types -> types.flatMap(each -> each.getAllInvolvedRawTypes().stream()));
        Stream<JavaClass> inMembers = type.getMembers().stream()
                .filter(member -> isVisible(member.getModifiers()))
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(Set::stream);
        Stream<JavaClass> thrown = type.getCodeUnits().stream()
                .filter(member -> isVisible(member.getModifiers()))
                .flatMap(member -> member.getExceptionTypes().stream());
        return Stream.of(inHeading, inMembers, thrown).flatMap(types -> types);
    }

    private static boolean isVisible(JavaClass type) {
        return isVisible(type.getModifiers())
                && type.getEnclosingClass().map(CodeRules::isVisible).orElse(true);
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static String target(JavaAccess<?> access) {
        return access.getTargetOwner().getName() + "." + access.getName();
    }
}
