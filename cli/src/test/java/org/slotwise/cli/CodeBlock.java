package org.slotwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A fenced block of a Markdown page, with the paragraph before it. */
record CodeBlock(String introduction, String language, String text) {
  private static final Pattern FENCED =
      Pattern.compile("(?m)^((?:(?!```).+\\n)*)\\n?```(\\w*)\\n((?s:.*?))^```$");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:\\$ )?(?:\\./|bin/)?slotwise ([^#|>\\n]*)");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|'[^']*'|\\S+");

  static List<CodeBlock> allOf(Path page) throws IOException {
    return FENCED
        .matcher(Files.readString(page))
        .results()
        .map(block -> new CodeBlock(block.group(1), block.group(2), block.group(3)))
        .toList();
  }

  /** The arguments of each {@code slotwise} command in the block. */
  List<List<String>> commands() {
    return COMMAND
        .matcher(text.replace("\\\n", " "))
        .results()
        .map(command -> words(command.group(1)))
        .toList();
  }

  private static List<String> words(String line) {
    return WORD.matcher(line).results().map(word -> word.group().replaceAll("[\"']", "")).toList();
  }
}
