package org.slotwise.web.internal.organiser;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotwise.formats.InputColumn;
import org.slotwise.formats.ReadOptions;
import org.slotwise.web.internal.http.Form;
import org.slotwise.web.internal.planning.UploadChoices;

/** The fields of the upload and review pages as choices. */
public final class UploadForm {
  private static final Pattern TABLE =
      Pattern.compile("(?i).*\\b(votes|talks|slots|rooms|rules|program)(\\.\\w+|\\W*)");

  private UploadForm() {}

  /** {@code mapped} holds the columns that were given a meaning before. */
  static UploadChoices read(Form form, Optional<ZoneId> venue, Map<String, String> mapped) {
    ReadOptions.Builder options = ReadOptions.builder().ignoreUnknown(form.isOn("ignore-unknown"));
    mapped.forEach(options::map);
    form.choice("layout", ReadOptions.Layout.class).ifPresent(options::layout);
    form.choice("cells", ReadOptions.Cells.class).ifPresent(options::cells);
    form.choice("date-order", ReadOptions.DateOrder.class).ifPresent(options::dateOrder);
    form.choice("undecided", ReadOptions.Undecided.class).ifPresent(options::undecided);
    options.accepted(form.list("accepted"));
    form.choice("decimal", ReadOptions.Decimal.class).ifPresent(options::decimal);
    form.parse("column", "a column's name", name -> name).ifPresent(options::column);
    form.parse("scores", "numbers such as 2,1", UploadForm::numbers).ifPresent(options::scores);
    form.parse("categories", "answers such as yes;maybe", all -> form.list("categories"))
        .ifPresent(options::categories);
    form.parse("encoding", "a name such as windows-1252", Charset::forName)
        .ifPresent(options::encoding);
    form.decimal("span").ifPresent(options::span);
    form.parse("time-zone", "a zone such as Europe/Paris", ZoneId::of)
        .or(() -> venue)
        .ifPresent(options::timeZone);
    for (Form row : form.rows("heading", "understood", "meaning")) {
      if (!row.exact("meaning").equals(row.exact("understood"))) {
        options.map(row.exact("heading"), row.exact("meaning"));
      }
    }
    Map<String, String> sameTalks = new HashMap<>();
    form.rows("gone", "now").forEach(row -> sameTalks.put(row.exact("gone"), row.exact("now")));
    return new UploadChoices(
        options.build(),
        form.isOn("add"),
        form.parse("free-starts", "true or false", Boolean::valueOf),
        sameTalks);
  }

  private static List<BigDecimal> numbers(String list) {
    return Stream.of(list.split(",", -1)).map(String::strip).map(BigDecimal::new).toList();
  }

  /** A column's name in a map, kept to its own table where the file or sheet is named after one. */
  public static String heading(InputColumn column) {
    Matcher table = TABLE.matcher(column.table());
    return table.matches()
        ? table.group(1).toLowerCase(Locale.ROOT) + ":" + column.name()
        : column.name();
  }
}
