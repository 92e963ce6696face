package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Doclint cannot demand comments without also demanding a tag for every parameter, so this does.
 */
class JavadocTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "main/java",
        "../testlib/src/main/java",
        "../integrations/gson/src/main/java",
        "../integrations/kryo/src/main/java"
      })
  void everyExportedMemberHasJavadoc(String folder) throws IOException {
    assertEquals(List.of(), undocumented(Path.of(folder)));
  }

  @Test
  void aMissingCommentIsNoticed(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("A.java"), "/** A. */ public class A { public void bare() {} }");
    assertEquals(List.of("A.java: bare"), undocumented(folder));
  }

  private static List<String> undocumented(Path folder) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    List<String> names = new ArrayList<>();
    try (Stream<Path> walk = Files.walk(folder);
        StandardJavaFileManager files =
            compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      Path[] sources =
          walk.filter(
                  file ->
                      !file.startsWith("main/java/dev/equimap/table")
                          && file.toString().endsWith(".java"))
              .toArray(Path[]::new);
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjects(sources));
      for (CompilationUnitTree unit : task.parse()) {
        new TreePathScanner<Void, Void>() {
          @Override
          public Void visitClass(ClassTree type, Void unused) {
            Set<Modifier> flags = type.getModifiers().getFlags();
            if (flags.contains(Modifier.FINAL) && !flags.contains(Modifier.PUBLIC)) {
              // Neither it nor a subclass is exported.
              return null;
            }
            check(type.getModifiers(), type.getSimpleName());
            return super.visitClass(type, null);
          }

          @Override
          public Void visitMethod(MethodTree method, Void unused) {
            check(method.getModifiers(), method.getName());
            return null;
          }

          private void check(ModifiersTree modifiers, CharSequence name) {
            if (modifiers.getFlags().contains(Modifier.PUBLIC)
                && !modifiers.toString().contains("@Override")
                && DocTrees.instance(task).getDocComment(getCurrentPath()) == null) {
              names.add(Path.of(unit.getSourceFile().getName()).getFileName() + ": " + name);
            }
          }
        }.scan(unit, null);
      }
    }
    return names;
  }
}
