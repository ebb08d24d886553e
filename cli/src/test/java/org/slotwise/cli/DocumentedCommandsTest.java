package org.slotwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotwise.cli.Fixtures.CHECKOUT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands that the manual shows, a page at a time, in a folder with the example. */
class DocumentedCommandsTest {
  private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");
  private static final Pattern FILE_INTRODUCED = Pattern.compile("`([\\w./-]+\\.csv)`:\\n\\z");
  private static final Pattern COPY = Pattern.compile("(?m)^cp (\\S+) (\\S+)");
  private static final Set<String> WITH_INPUT = Set.of("solve", "check", "analyze", "explain");
  private static final Set<String> READ =
      Set.of("--program", "--from", "--talks", "--rules", "--settings");
  private static final Set<String> WRITTEN = Set.of("--out", "--itineraries", "--roster");

  @TempDir Path folder;

  static Stream<String> otherPages() throws IOException {
    try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
      return Stream.concat(Stream.of(CHECKOUT.resolve("README.md")), docs.sorted())
          .filter(Files::isRegularFile)
          .map(page -> CHECKOUT.relativize(page).toString())
          .filter(page -> page.endsWith(".md") && !page.matches(".*(guide|command-line)\\.md"))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/guide.md", "docs/command-line.md"})
  void everyCommandRuns(String page) throws IOException {
    assertThat(runAndListTheRest(page)).isEmpty();
    assertThat(folder).isDirectoryContaining("glob:**/program.html");
  }

  /** A command on the reader's own files, or a server, can only have its options checked. */
  @ParameterizedTest
  @MethodSource("otherPages")
  void everyCommandRunsOrAtLeastHasRealOptions(String page) throws IOException {
    for (List<String> command : runAndListTheRest(page)) {
      assertThat(options(Run.slotwise(command.get(0), "--help").exits(0).out()))
          .containsAll(options(String.join(" ", command)));
    }
  }

  @Test
  void theReferenceListsEveryOption() throws IOException {
    List<String> documented = options(Files.readString(CHECKOUT.resolve("docs/command-line.md")));

    assertThat(documented)
        .containsAll(
            options(
                Run.slotwise("completion")
                    .exits(0)
                    .out()
                    .lines()
                    .filter(line -> line.contains("_opts=\""))
                    .toList()
                    .toString()));
  }

  private static List<String> options(String text) {
    return OPTION.matcher(text).results().map(option -> option.group()).toList();
  }

  private List<List<String>> runAndListTheRest(String page) throws IOException {
    Fixtures.copyExamples(folder);
    var notRun = new ArrayList<List<String>>();
    for (CodeBlock block : CodeBlock.allOf(CHECKOUT.resolve(page))) {
      Matcher file = FILE_INTRODUCED.matcher(block.introduction());
      if (block.language().equals("csv") && file.find()) {
        Fixtures.write(folder.resolve(file.group(1)), block.text());
      }
      Matcher copy = COPY.matcher(block.text());
      if (copy.lookingAt() && Files.exists(folder.resolve(copy.group(1)))) {
        Fixtures.write(
            folder.resolve(copy.group(2)), Files.readString(folder.resolve(copy.group(1))));
      }
      for (List<String> command : block.commands()) {
        if (canRun(command)) {
          Run.slotwise(inFolder(command)).exits(0);
        } else {
          notRun.add(command);
        }
      }
    }
    return notRun;
  }

  private boolean canRun(List<String> command) {
    for (int i = 1; i < command.size(); i++) {
      if (isRead(command, i) && !Files.exists(folder.resolve(command.get(i)))) {
        return false;
      }
    }
    return !command.get(0).equals("serve");
  }

  /** This process cannot change its working folder, so paths are made absolute instead. */
  private Object[] inFolder(List<String> command) {
    Object[] args = command.toArray();
    for (int i = 1; i < args.length; i++) {
      String before = command.get(i - 1);
      if (isRead(command, i) || WRITTEN.contains(before) || before.equals("init")) {
        args[i] = folder.resolve(command.get(i));
      }
    }
    return args;
  }

  private static boolean isRead(List<String> command, int i) {
    String before = command.get(i - 1);
    return !command.get(i).matches("\\d+|--.*")
        && (WITH_INPUT.contains(before)
            || READ.contains(before)
            || before.matches("--slots|--rooms"));
  }
}
