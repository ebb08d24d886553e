package org.slotwise.formats.internal.read.export;

import java.util.List;
import java.util.stream.Stream;

/**
 * A JSON value or an XML element, seen alike, since frab's two formats differ only in their syntax.
 * Whatever is missing reads as empty.
 */
interface Node {
  /** The member, attribute or first child element of this name. */
  Node get(String name);

  /** The items of an array, or the child elements. */
  List<? extends Node> items();

  /** Cleaned. Empty for what is no text or number. */
  String text();

  /** The first of these members that has any text. */
  default String text(String... names) {
    return Stream.of(names)
        .map(name -> get(name).text())
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }
}
