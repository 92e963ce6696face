package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Sets;
import com.google.common.collect.testing.testers.MapHashCodeTester;
import com.google.common.collect.testing.testers.SetHashCodeTester;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import junit.framework.Test;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicNode;

/** Puts the three parts of a suite together, without the checks that the user skips. */
final class SuiteAssembly {
  private static final int SEEDS = 3;
  private static final String RANDOM = "random operations";

  private final Settings settings;
  private final Plan plan;
  private final Set<String> knownNames = new HashSet<>();

  private SuiteAssembly(Settings settings) {
    this.settings = settings;
    this.plan = settings.plan();
  }

  static DynamicNode of(Settings settings) {
    return new SuiteAssembly(settings).assemble();
  }

  private DynamicNode assemble() {
    List<Operation> operations =
        (plan.isMap() ? Operations.ofMaps() : Operations.ofSets())
            .stream()
                .filter(each -> isWanted(each.name()) && plan.supports(each.effect()))
                .toList();
    List<DynamicNode> parts = new ArrayList<>(List.of(guavaPart()));
    if (plan.takesAnySize()) {
      parts.add(spellingPart(operations));
      parts.add(randomPart(operations));
    }
    Set<String> unknown = Sets.difference(settings.skipped, knownNames);
    checkArgument(unknown.isEmpty(), "no check in this suite is named %s", unknown);
    return dynamicContainer(plan.isMap() ? "map conformance" : "set conformance", parts);
  }

  private boolean isWanted(String... names) {
    Collections.addAll(knownNames, names);
    return Collections.disjoint(settings.skipped, Arrays.asList(names));
  }

  private DynamicNode guavaPart() {
    TestSuite suite = new GuavaPlan(plan).suite();
    Set<Test> unwanted = Sets.newIdentityHashSet();
    GuavaSuites.leaves(suite).filter(test -> !isWanted(test)).forEach(unwanted::add);
    return GuavaSuites.toDynamicNode(suite, test -> !unwanted.contains(test));
  }

  private boolean isWanted(Test test) {
    String name = GuavaSuites.nameOf(test);
    int dot = name.indexOf('.');
    // These two pin the formula of natural hashing. The kit's hashCode checks stand in for them.
    boolean replaced = test instanceof MapHashCodeTester || test instanceof SetHashCodeTester;
    return isWanted(name, name.substring(0, dot), name.substring(dot + 1))
        && (settings.isNatural() || !replaced);
  }

  private DynamicNode spellingPart(List<Operation> operations) {
    SpellingChecks checks = new SpellingChecks(plan);
    List<DynamicNode> tests = new ArrayList<>();
    Map<String, Function<Subject, Object>> views = new LinkedHashMap<>();
    views.put("", subject -> subject.collection);
    if (plan.isMap()) {
      views.put("keySet.", Subject::keys);
      views.put("entrySet.", Subject::entries);
    }
    views.forEach(
        (prefix, view) -> {
          for (boolean hashes : new boolean[] {false, true}) {
            String name = prefix + (hashes ? "hashCode" : "equals");
            if (isWanted(name)) {
              tests.add(dynamicTest(name, () -> checks.checkEquality(name, view, hashes)));
            }
          }
        });
    operations.forEach(each -> tests.add(dynamicTest(each.name(), () -> checks.check(each))));
    return dynamicContainer("other spellings", tests);
  }

  private DynamicNode randomPart(List<Operation> operations) {
    long first = settings.seed;
    return dynamicContainer(
        RANDOM,
        LongStream.range(0, isWanted(RANDOM) ? SEEDS : 0)
            .mapToObj(
                i ->
                    dynamicTest(
                        "seed " + (first + i),
                        () -> new RandomChecks(plan, operations, first + i).check())));
  }
}
