package org.slotwise.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.slotwise.formats.internal.read.Samples.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.formats.ProgramReader;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;

/** Real files, which lie beside the checkout. */
class SharedDataTest {
  private static final Path DATA = Path.of("../../shared/data");

  @BeforeEach
  void needTheData() {
    assumeTrue(Files.isDirectory(DATA), "the public data is not beside the checkout");
  }

  @ParameterizedTest
  @CsvSource({
    "orbel2017, 104, 80",
    "chi2014, 336, 493",
    "alpine.csv, 177, 115",
    "preflib/00001-00000002.soi, 29988, 9",
    "preflib/00009-00000001.soc, 146, 9",
    "preflib/00026-00000001.cat, 365, 16",
    "preflib/00032-00000004.toc, 15, 12",
    "preflib/00032-00000004.toi, 15, 12",
    "preflib/00037-00000003.cat, 667, 526",
    "preflib/00037-00000003.csv, 667, 526",
    "preflib/00039-00000001.cat, 31, 54",
    "preflib/00039-00000003.cat, 146, 176",
    "toronto/hec-s-92.txt, 2823, 81",
    "toronto/car-s-91.txt, 16925, 682",
    "toronto/pur-s-93.txt, 30029, 2419",
    "pabulib/Netherlands_Amsterdam_166.pb, 426, 52",
    "forms/google-checkbox.csv, 2, 3",
    "forms/google-grid.csv, 8, 4",
    "forms/halfnarp-talks.json, 0, 149",
    "forms/sessionize-all.json, 0, 15",
    "frab/fosdem-2024.xml, 0, 674",
    "frab/pretalx-democon.json, 0, 36",
    "frab/pretalx-democon.xml, 0, 35"
  })
  void loadsWithItsCounts(String name, int attendees, int talks) {
    Conference conference = read(DATA.resolve(name)).conference();

    assertThat(conference.ballots().size()).isEqualTo(attendees);
    assertThat(conference.talks()).hasSize(talks);
  }

  @Test
  void theSameBidsReadAlikeFromCsvAndPrefLib() {
    assertThat(scoresIn("preflib/00037-00000003.csv"))
        .isEqualTo(scoresIn("preflib/00037-00000003.cat"));
  }

  @Test
  void thePublishedProgramNamesOnlyWhatTheConferenceHas() {
    Conference conference = read(DATA.resolve("chi2014")).conference();

    assertThat(ProgramReader.read(DATA.resolve("chi2014-published.csv"), conference).placements())
        .hasSize(493)
        .allMatch(
            place ->
                conference.talkIndex(place.talk()).isPresent()
                    && conference.slotIndex(place.slot()).isPresent());
  }

  private static List<String> scoresIn(String name) {
    Ballots ballots = read(DATA.resolve(name)).conference().ballots();
    return IntStream.range(0, ballots.size())
        .mapToObj(i -> new TreeMap<>(ballots.scores(i)).toString())
        .sorted()
        .toList();
  }
}
