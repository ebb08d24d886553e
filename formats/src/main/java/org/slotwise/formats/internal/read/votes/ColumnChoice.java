package org.slotwise.formats.internal.read.votes;

import static org.slotwise.text.Words.quote;
import static org.slotwise.text.Words.quoteAll;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slotwise.formats.internal.read.text.Faults;
import org.slotwise.formats.internal.read.text.Text;
import org.slotwise.model.InvalidInputException;
import org.slotwise.model.Source;

/** Finds what {@code --column} names: a whole name, or a part that only one has. */
final class ColumnChoice {
  private ColumnChoice() {}

  static int find(String wanted, List<String> names, Source header) {
    List<Integer> fits = fits(wanted, names);
    if (fits.size() != 1) {
      throw unclear(wanted, fits, names, header);
    }
    return fits.get(0);
  }

  static InvalidInputException unclear(
      String wanted, List<Integer> fits, List<String> names, Source header) {
    return Faults.at(
        header,
        "%s is called %s."
            .formatted(
                fits.isEmpty() ? "No column of votes" : "More than one column", quote(wanted)),
        "give --column one of %s.".formatted(quoteAll(names)));
  }

  /** Whether it, or each of its parts, is among the names. */
  static boolean fitsAll(String wanted, List<String> names) {
    return !fits(wanted, names).isEmpty()
        || Text.items(wanted).stream().noneMatch(name -> fits(name, names).isEmpty());
  }

  /** Several names may be joined by semicolons. */
  static List<Integer> findAll(String wanted, List<String> names, Source header) {
    List<Integer> whole = fits(wanted, names);
    return whole.size() == 1 || Text.items(wanted).isEmpty()
        ? List.of(find(wanted, names, header))
        : Text.items(wanted).stream().map(name -> find(name, names, header)).distinct().toList();
  }

  static List<Integer> fits(String wanted, List<String> names) {
    String folded = Text.folded(wanted);
    List<Integer> exact = matching(names, folded::equals);
    return exact.isEmpty() ? matching(names, name -> name.contains(folded)) : exact;
  }

  private static List<Integer> matching(List<String> names, Predicate<String> test) {
    return IntStream.range(0, names.size())
        .filter(i -> test.test(Text.folded(names.get(i))))
        .boxed()
        .toList();
  }
}
