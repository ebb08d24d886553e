package org.slotwise.cli.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.slotwise.cli.terminal.AlignedTable;
import org.slotwise.cli.terminal.Page;
import org.slotwise.formats.InputColumn;

/** What each column of the input was read as. */
public final class ColumnsView {
  /** A wide table has a column for each talk, of which a few show enough. */
  private static final int MOST_ALIKE = 20;

  private ColumnsView() {}

  /** For people. */
  public static void print(List<InputColumn> columns, Page page) {
    var byTable = new LinkedHashMap<String, List<InputColumn>>();
    columns.forEach(
        column -> byTable.computeIfAbsent(column.table(), unused -> new ArrayList<>()).add(column));
    byTable.forEach(
        (name, own) -> {
          var table = new AlignedTable().row("Column", "Read as", "For example").rule();
          int talks = 0;
          for (InputColumn column : own) {
            if (!column.meaning().equals("talk-score") || ++talks <= MOST_ALIKE) {
              table.row(
                  column.name(),
                  column.meaning().equals("ignore") ? "(ignored)" : column.meaning(),
                  column.sample());
            }
          }
          if (talks > MOST_ALIKE) {
            table.row("and " + (talks - MOST_ALIKE) + " more", "talk-score", "");
          }
          page.section("The columns of " + name + ":");
          page.table(table);
        });
    if (!columns.isEmpty()) {
      page.section("To read a column otherwise, pass --map \"HEADING=MEANING\".");
    }
  }

  /** For scripts. */
  static List<JsonObject> json(List<InputColumn> columns) {
    return columns.stream()
        .map(
            column ->
                new JsonObject()
                    .put("table", column.table())
                    .put("name", column.name())
                    .put("meaning", column.meaning())
                    .put("sample", column.sample()))
        .toList();
  }
}
