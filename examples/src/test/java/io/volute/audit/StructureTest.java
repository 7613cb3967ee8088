package io.volute.audit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.volute.audit.Sources.Source;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md that a machine can check. */
class StructureTest {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?\\*/");
    private static final Pattern REFERENCE = Pattern.compile("(io\\.volute(?:\\.[a-z]+)+)\\.[A-Z]");

    @Test
    void dependenciesBetweenPackagesRunOneWay() throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Source source : Sources.all()) {
            Set<String> used = uses.computeIfAbsent(source.packageName(), name -> new TreeSet<>());
            REFERENCE.matcher(code(source)).results().forEach(found -> used.add(found.group(1)));
            used.remove(source.packageName());
        }
        assertFalse(uses.get("io.volute.core.circuit").isEmpty());
        // Peeling off what uses nothing that remains leaves only cycles, and what stands on them.
        boolean peeled = true;
        while (peeled) {
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            peeled = uses.values().removeIf(Set::isEmpty);
        }
        assertEquals(Map.of(), uses);
    }

    @Test
    void theMainModulesDoNoInputOutputOrLogging() throws IOException {
        Pattern forbidden =
                Pattern.compile("System\\.(out|err|getProperty|getenv)|java\\.(nio\\.file|net|util\\.logging)");
        for (Source source : Sources.all()) {
            if (!source.packageName().matches("io\\.volute\\.(formats|json|charts|testkit).*")) {
                assertFalse(forbidden.matcher(code(source)).find(), source.simpleName());
            }
        }
    }

    @Test
    void everyRefusedArgumentIsNamed() throws IOException {
        for (Source source : Sources.all()) {
            if (!source.packageName().startsWith("io.volute.testkit")) {
                assertFalse(
                        code(source).contains("new IllegalArgumentException("),
                        source.simpleName() + " should throw an ArgumentException");
            }
        }
    }

    @Test
    void publicTypesHaveUniqueNamesAndLeakNothing() throws Exception {
        List<String> faults = new ArrayList<>();
        Set<String> names = new HashSet<>();
        List<Class<?>> types = Sources.publicTypes();
        for (Class<?> type : types) {
            if (type.getEnclosingClass() == null && !names.add(type.getSimpleName())) {
                faults.add(type + " shares its name");
            }
            if (type.isRecord()) {
                faults.add(type + " is a record, whose constructor could never change");
            }
            if (!Modifier.isFinal(type.getModifiers()) && !Modifier.isAbstract(type.getModifiers()) && !type.isEnum()) {
                faults.add(type + " is open to subclasses");
            }
            Stream.of(
                            Stream.of(type.getMethods()).map(Method::toGenericString),
                            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                            Stream.of(type.getFields()).map(Field::toGenericString),
                            Stream.concat(
                                            Stream.ofNullable(type.getGenericSuperclass()),
                                            Stream.of(type.getGenericInterfaces()))
                                    .map(parent -> type + " is a " + parent.getTypeName()))
                    .flatMap(signatures -> signatures)
                    .filter(signature -> signature.contains("org.apache") || signature.contains(".internal."))
                    .forEach(faults::add);
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void thereIsNoMutableGlobalState() throws Exception {
        for (Source source : Sources.all()) {
            for (Field field : Class.forName(source.packageName() + "." + source.simpleName())
                    .getDeclaredFields()) {
                int modifiers = field.getModifiers();
                boolean changeable = !Modifier.isFinal(modifiers)
                        || (Modifier.isPublic(modifiers) && field.getType().isArray());
                assertFalse(Modifier.isStatic(modifiers) && changeable && !field.isSynthetic(), field::toString);
            }
        }
    }

    private static String code(Source source) throws IOException {
        return COMMENT.matcher(Files.readString(source.file())).replaceAll("");
    }
}
