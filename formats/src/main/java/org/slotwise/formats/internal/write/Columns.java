package org.slotwise.formats.internal.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Makes an {@link OutputTable} with a row per item, keeping each header beside the way to its cell.
 */
final class Columns<T> {
  private final List<String> header = new ArrayList<>();
  private final List<Function<T, ?>> cells = new ArrayList<>();

  Columns<T> add(String name, Function<T, ?> cell) {
    header.add(name);
    cells.add(cell);
    return this;
  }

  OutputTable table(String name, List<T> items) {
    return new OutputTable(name, List.copyOf(header), () -> items.stream().map(this::row));
  }

  private List<Object> row(T item) {
    return cells.stream().<Object>map(cell -> cell.apply(item)).toList();
  }
}
