package org.slotwise.formats.internal.read.conference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.slotwise.formats.internal.read.cell.Ids;
import org.slotwise.formats.internal.read.table.Header;
import org.slotwise.formats.internal.read.table.Meaning;
import org.slotwise.formats.internal.read.table.Row;
import org.slotwise.formats.internal.read.text.Reading;
import org.slotwise.formats.internal.read.text.Text;

/** Finds each talk's speakers. One who is missed could be put in two rooms at once. */
final class SpeakerColumns {
  private final Header header;
  private final int names;
  private final int ids;
  private final int givenName;
  private final int familyName;
  private final List<Integer> further = new ArrayList<>();
  private final Map<Integer, List<Row>> extraRowsByLine = new HashMap<>();
  private final Speakers speakers = new Speakers();

  SpeakerColumns(Header header) {
    this.header = header;
    names = header.take(Meaning.SPEAKERS);
    ids = header.take(Meaning.SPEAKER_IDS);
    boolean split = names == Header.ABSENT && header.has(Meaning.FAMILY_NAME);
    givenName = split ? header.take(Meaning.GIVEN_NAME) : Header.ABSENT;
    familyName = split ? header.take(Meaning.FAMILY_NAME) : Header.ABSENT;
    for (int column : header.unused()) {
      if (Text.letters(header.name(column)).matches("(co)?(speaker|presenter|author)(s|\\d+)?")
          && !header.is(column, Meaning.SPEAKERS)) {
        header.use(column, Meaning.SPEAKERS);
        further.add(column);
      }
    }
  }

  /** Sessionize gives each co-speaker a row of their own, without a title. */
  List<Row> absorbExtraRows(List<Row> rows, int id, int title) {
    var talks = new ArrayList<Row>();
    for (Row row : rows) {
      Row last = talks.isEmpty() ? row : talks.get(talks.size() - 1);
      boolean sameTalk =
          !talks.isEmpty() && (row.get(id).isEmpty() || row.get(id).equals(last.get(id)));
      if (familyName != Header.ABSENT && sameTalk && row.get(title).isEmpty()) {
        extraRowsByLine.computeIfAbsent(last.line(), unused -> new ArrayList<>()).add(row);
      } else {
        talks.add(row);
      }
    }
    return talks;
  }

  /** Rules may name a speaker by id, though the talks carry their name. */
  Map<String, String> namesById() {
    return speakers.byId();
  }

  List<List<String>> read(List<Row> rows, Reading reading) {
    boolean commas = separatesWithCommas(rows, reading);
    var same = new SameNames();
    var byRow = new ArrayList<List<String>>();
    for (Row row : rows) {
      var found = new ArrayList<>(in(row, commas));
      extraRowsByLine
          .getOrDefault(row.line(), List.of())
          .forEach(extra -> found.addAll(in(extra, commas)));
      further.forEach(column -> found.addAll(Text.items(row.get(column))));
      byRow.add(found.stream().map(same::first).toList());
    }
    return byRow;
  }

  private List<String> in(Row row, boolean commas) {
    List<String> idList = Ids.restored(Text.split(row.get(ids), ";,\n"));
    String cell =
        familyName == Header.ABSENT
            ? row.get(names)
            : (row.get(givenName) + " " + row.get(familyName)).strip();
    List<String> nameList = Text.items(cell);
    if (nameList.size() == 1 && (idList.isEmpty() ? commas : idList.size() > 1)) {
      nameList = idList.isEmpty() ? parts(cell) : Text.split(cell, ",");
    }
    if (idList.isEmpty()) {
      return nameList;
    }
    var named = new ArrayList<String>();
    for (int i = 0; i < idList.size(); i++) {
      named.add(
          speakers.name(idList.get(i), nameList.size() == idList.size() ? nameList.get(i) : ""));
    }
    return named;
  }

  /**
   * Lists use semicolons, and "Doe, Jane" is one person. So commas separate only in other tools'
   * exports, or where a name in such a list also stands for a speaker elsewhere.
   */
  private boolean separatesWithCommas(List<Row> rows, Reading reading) {
    var cells = rows.stream().map(row -> row.get(names)).toList();
    if (ids != Header.ABSENT
        || cells.stream().anyMatch(cell -> cell.contains(";") || cell.contains("\n"))) {
      return false;
    }
    var lists = cells.stream().distinct().map(SpeakerColumns::parts).toList();
    if (lists.stream().allMatch(list -> list.size() < 2)) {
      return false;
    }
    var seen = new HashSet<String>();
    var alone =
        lists.stream()
            .filter(list -> list.size() == 1)
            .map(list -> Ids.key(list.get(0)))
            .collect(Collectors.toSet());
    boolean recurs =
        lists.stream()
            .filter(list -> list.size() > 1)
            .flatMap(List::stream)
            .map(Ids::key)
            .anyMatch(name -> alone.contains(name) || (name.contains(" ") && !seen.add(name)));
    boolean exported =
        header.hasName("speakernames") || header.hasName("authors") || header.hasName("eventid");
    if (recurs && !exported) {
      reading.note(
          header.table().name(),
          "Split the speakers at commas and \"and\". To prevent that, list them with \";\".");
    }
    return recurs || exported;
  }

  private static List<String> parts(String cell) {
    return Text.split(cell.replace(" and ", ",").replace(" & ", ","), ",");
  }
}
