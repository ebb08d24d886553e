package org.slotwise.formats.internal.write;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A table on its way to a CSV file or a sheet. A cell is a string, empty for none, or a number.
 * Rows are made as they are written, so that millions of votes need no memory.
 */
public record OutputTable(String name, List<String> header, Supplier<Stream<List<Object>>> rows) {}
