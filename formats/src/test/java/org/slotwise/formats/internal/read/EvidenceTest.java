package org.slotwise.formats.internal.read;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.slotwise.formats.internal.read.Samples.ballots;
import static org.slotwise.formats.internal.read.Samples.options;
import static org.slotwise.formats.internal.read.Samples.read;
import static org.slotwise.formats.internal.read.Samples.refuses;
import static org.slotwise.formats.internal.read.Samples.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.Input;
import org.slotwise.formats.InputColumn;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.ReadOptions.Cells;
import org.slotwise.formats.ReadOptions.Layout;
import org.slotwise.model.InvalidInputException;

/** What a table is taken for, and where its questions lead. A bar stands for a line break. */
class EvidenceTest {
  private static final Pattern OPTION =
      Pattern.compile("--(map|column|layout|cells) (?:\"([^\"]*)\"|([a-z]+))");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          name,title,abstract|Kim Lee,Owls,On owls|Kim Lee,Bats,On bats => Owls[Kim Lee] Bats[Kim Lee]
          Timestamp,Name of the presenter,Title of your talk,Session|1/19/2027 10:08:45,Kim,Owls,am|1/19/2027 10:09:45,Max,Bats,am => Owls[Kim] Bats[Max]
          Vortragstitel;Referent*innen;Dauer des Vortrags|Eulen;Kim Lee und Max Roth;45 => Eulen[Kim Lee, Max Roth]45
          ID,Titre de la proposition,Noms des intervenant(e)s,Étape|A1,Hiboux,Kim Lee,confirmed|B2,Chats,Max Roth,rejected => A1[Kim Lee]
          Apellido,Nombre,Título|Ruiz,Ana,Búhos => Búhos[Ana Ruiz]
          title;speaker|'Owls; a guide';'Kim Lee' => Owls; a guide[Kim Lee]
          begins,ends,title|9:00,9:20,Demo|9:20,9:30,Owls|9:30,10:00,Demo => Demo[]20 Owls[]10 Demo (2)[]30
          id,title,speaker|1,Owls,Kim|1,Owls,Max => 1[Kim, Max]
          Subject,Start Date,Start Time,End Date,End Time,Location|Owls,05/20/2027,9:00 AM,05/20/2027,9:30 AM,Hall => Owls[]30
          Start,Session,Speaker,Room|9:00,Owls,Kim*,Hall|9:30,Coffee,,|10:00,Coffee,, => Owls[Kim]
          発表順,発表者,LTタイトル|1,Kim,Owls|2,Max,Bats => Owls[Kim] Bats[Max]
          title,Speaker 1 first name,Speaker 1 last name,Speaker 2 first name,Speaker 2 last name|Owls,Kim,Lee,Max,Roth|Bats,Max,Roth,, => Owls[Kim Lee, Max Roth] Bats[Max Roth]
          title,speaker,Rejected|Owls,Kim,no|Bats,Max,yes => Owls[Kim]
          id,start,room,title,speaker,email|1,9:00,Hall,Demo,Kim,k@x|2,9:30,Hall,Coffee,,|3,10:00,Hall,Demo,Max,m@x => 1[Kim] 3[Max]
          Host:,,Owl club,,Ask Kim|No,Start,End,Type,Title|1,9:00,9:20,Talk,Owls|2,9:20,9:30,Break,|3,9:30,10:00,Talk,Bats => 1[]20 3[]30
          time,type,title,speaker|9:00,Talk,Owls,Kim|9:30,Break,Stretch your legs, => Owls[Kim]
          [{"title":"Owls","speakers":[{"id":4,"firstName":"Kim","lastName":"Lee"},{"photo":"a.png","fullName":"Max Roth"}]}] => Owls[Kim Lee, Max Roth]
          {"year":2027,"talks":[{"title":"Owls","speaker":"Kim"}]} => Owls[Kim]
          {"sessions":[{"id":"1","speakerIds":["u"]}],"speakers":[{"id":"u","name":"Kim"}]} => 1[Kim]
          talk,stars|a,4.125|b,3.5 => a[]*4.125 b[]*3.5
          title,decision,status|Owls,accept,done|Bats,accept,withdrawn => Owls[]
          title,minutes,speaker|Owls,PT29M59.9S,Zo&#235; R&#xF6;th => Owls[Zoë Röth]30
          title,time|Owls,1:00-1:45 pm|Bats,23:30-24:00 => Owls[]45 Bats[]30
          First name,Last name,talk,score|Kim,Lee,a,2|Kim,Roth,A,1 => Kim Lee{a=2} Kim Roth{a=1}
          talk,stars|a,15|b,4 => a[]*15 b[]*4
          id,title,favourites|a,Owls,15 => a[]*15
          タイムスタンプ,ユーザー名,講演|2027/03/04 1:30:12 午後 GMT+9,a@x,b;c|2027/03/04 9:30:12 午前 GMT+9,a@x,d;b => a@x{b=1, c=1}
          paper,title,preference,abstract|1,Owls,5,We count owls. => reviewer{1=5}
          pupil,prio1,prio2|Kim,Owls,Bats|Max,Cats,Owls => Kim{Bats=1, Owls=2} Max{Cats=2, Owls=1}
          Name,Zweitwunsch,Erstwunsch|Kim,Owls,Bats|Max,Cats,Owls => Kim{Bats=2, Owls=1} Max{Cats=1, Owls=2}
          Name,Choice 1,Why choice 1,Choice 2,Why choice 2|Kim,Owls,fun,Bats,near|Max,Cats,job,Owls,new => Kim{Bats=1, Owls=2} Max{Cats=2, Owls=1}
          Name,Option 1,Option 2|Kim,5,0|Max,1,1 => Kim{Option 1=5} Max{Option 1=1, Option 2=1}
          Name,Do you need a bed?,Would you go to Owls?,Would you go to Bats?|Kim,Yes,Yes,No => Kim{Owls=1}
          Nombre,Apellido,t1,t2|Ana,Ruiz,1,0|Ana,Vega,0,1 => Ana Ruiz{t1=1} Ana Vega{t2=1}
          """)
  void readsATableAsWhatItIs(String text, String expected) {
    assertThat(describe(read(text.replace('|', '\n')))).isEqualTo(expected);
  }

  /** Takes the options from the question itself. An alternative runs from one "or" to the next. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Tag,Titel,Teilnehmer|1,Eulen,Kim Lee|1,Katzen,Max Roth => 0 => Eulen[Kim Lee] Katzen[Max Roth]
          Tag,Titel,Teilnehmer|1,Eulen,Kim Lee|1,Katzen,Max Roth => 1 => Kim Lee{Eulen=1} Max Roth{Katzen=1}
          name,talk|Kim,All on owls|Max,All on bats|Ida,All on cats => 0 => All on owls[Kim] All on bats[Max] All on cats[Ida]
          name,talk|Kim,All on owls|Max,All on bats|Ida,All on cats => 1 => Kim{All on owls=1} Max{All on bats=1} Ida{All on cats=1}
          name,klass,izbor 2,izbor 1|Kim,5a,Owls,Bats|Max,5a,Cats,Owls => 0 => Kim{Bats=2, Owls=1} Max{Cats=1, Owls=2}
          name,klass,izbor 2,izbor 1|Kim,5a,Owls,Bats|Max,5a,Cats,Owls => 1 => Kim{Bats=1, Owls=1} Max{Cats=1, Owls=1}
          3,1,2|1,3,3|2,2,2 => 0 => 1{1=3, 2=1, 3=2} 2{1=1, 2=3, 3=3} 3{1=2, 2=2, 3=2}
          3,1,2|1,3,3|2,2,2 => 1 => 1{1=3, 2=3, 3=1} 2{1=2, 2=2, 3=2}
          Kim,1,0,1|Max,0,0,1 => 0 => Kim{1=1, 3=1} Max{3=1}
          Email,Pitch|a@x,All on owls|b@x,Why bats|c@x,Cats at home => 0 => All on owls[] Why bats[] Cats at home[]
          Email,Pitch|a@x,All on owls|b@x,Why bats|c@x,Cats at home => 1 => a@x{All on owls=1} b@x{Why bats=1} c@x{Cats at home=1}
          Sıra,Name,Başlık|1,Kim,On owls|2,Max,On bats|3,Ida,On cats => 0 => On owls[Kim] On bats[Max] On cats[Ida]
          Sıra,Name,Başlık|1,Kim,On owls|2,Max,On bats|3,Ida,On cats => 1 => Kim{Sıra=1} Max{Sıra=2} Ida{Sıra=3}
          email,title,speaker|k@x,Demo,Kim|m@x,Demo,Max => 0 => Demo[Kim] Demo (2)[Max]
          Full name,title,track,type|Kim,Demo,Birds,Talk|Max,Demo,Pets,Talk => 0 => Demo[Kim] Demo (2)[Max]
          id,votes|a,120|b,40 => 0 => a[]*120 b[]*40
          id,votes|a,120|b,40 => 1 => a{120=1} b{40=1}
          talk,määrä|a,120|b,40 => 0 => a[]*120 b[]*40
          talk,määrä|a,120|b,40 => 1 => a[] b[]
          Aihe,Duration|All on owls,60|Why bats,45 => 0 => All on owls[]60 Why bats[]45
          Topic,Duration|All on owls,60|Why bats,45 => 0 => All on owls[]60 Why bats[]45
          attendee,talk,keenness|x,a,3|x,b,1|y,a,1 => 0 => x{a=3, b=1} y{a=1}
          attendee,talk,keenness|x,a,3|x,b,1|y,a,1 => 2 => x{a=1, b=1} y{a=1}
          attendee,talk,score,score|x,a,1,2 => 1 => x{a=1}
          attendee,a,a,b|x,1,0,3 => 1 => x{a=1, b=3}
          attendee,a,,b|x,1,1,0 => 1 => x{a=1}
          x,a|x,b|y,a|y,c => 2 => x{a=1, b=1} y{a=1, c=1}
          Kim,1,2|Max,2,3,4 => 3 => Kim{1=1, 2=1} Max{2=1, 3=1, 4=1}
          attendee,a,b,c|x,1,2,3|y,2,1, => 0 => x{a=2, b=1} y{a=1, b=2}
          """)
  void followingAHintReadsWhatItSays(String text, int alternative, String expected) {
    String table = text.replace('|', '\n');
    String message =
        catchThrowableOfType(InvalidInputException.class, () -> read(table)).getMessage();
    String hint =
        message.substring(message.indexOf("\nMaybe "))
            .split("(?<=[,.]) (?:or|Or|To) |, (?=--)| or (?=--)", -1)[alternative];
    var options = options();

    assertThat(hint).containsPattern(OPTION);
    OPTION
        .matcher(hint)
        .results()
        .forEach(
            option -> {
              switch (option.group(1)) {
                case "map" -> options.map(option.group(2));
                case "column" -> options.column(option.group(2));
                case "layout" ->
                    options.layout(Layout.valueOf(option.group(3).toUpperCase(Locale.ROOT)));
                default -> options.cells(Cells.valueOf(option.group(3).toUpperCase(Locale.ROOT)));
              }
            });

    assertThat(describe(read(table, options))).as(message).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          Kim Lee - Keeper|Max Roth - Vet|Ida Falk - Guide => a list of titles or names
          1 0 1 0|0 1 1 0|1 1 0 0 => rows of scores
          Why owls hoot|How bats see|What cats want => a list of titles or names
          Why owls hoot,9:00,Kim|How bats see,9:00,Max|What cats want,10:00,Kim => looks like a table
          id;title;abstract;speakers|1;Owls;They hoot|and they fly;Kim|2;Bats;Short;Max => line 3: This line
          title,abstract|Owls,They hoot|and they fly.|Bats,Short => line 3: This line
          Guest,Owls,Bats,,|owner,kim,max,,|# people,2,1,0,0|ida,1,,,|ole,1,1,, => line 2: Below the header
          Time,Monday,Tuesday|9:00,Owls,Bats|10:00,Cats,Dogs => days as columns
          Time,Hall title,Hall speaker,Lab title|9:00,Owls,Kim,Bats|10:00,Cats,Max,Dogs => room-column
          Čas,Sál,Přednáška|9:00,Aula,Owls|9:00,Lab,Bats|10:00,Aula,Cats|10:00,Lab,Dogs => room-column
          Session,Room 1,Room 2|First,Owls,Bats|Second,Cats,Dogs => This is a program
          talk,Kim,Max|Owls,1,0|Bats,2,2|Cats,0,1 => columns for the attendees "Kim", "Max"
          title,speaker|Owls,Kim|,Max => line 3: This row has no title
          Day,Time,Room,Title|Monday,9:00,Hall,Owls|Tuesday,14:00,Hall,Bats => Its days have no dates
          [{"id":"u","fullName":"Kim Lee","sessions":[{"id":1,"name":"Owls"}]}] => list of speakers
          talk,votes|a,1.500|b,40 => line 2: The separator in "1.500"
          title,speaker,votes|Owls,Kim,1.500 => --decimal comma
          talk,votes|a,15|A,4 => "A" has a second total
          start,end|2027-05-20,2027-05-21 => dates without times
          start,end,break|9:00,10:00,|,,Lunch => "Lunch" has no times
          {"conference":{"days":[{"rooms":{"A":[{"id":1,"title":"Owls"},{"id":1,"title":"Bats"}]}}]}} => have the same id
          <schedule><day><item><title>Owls</title></item></day></schedule> => schedule/day/item
          {"agenda": []} => the keys "agenda"
          """)
  void namesWhatItWillNotGuess(String text, String cause) {
    refuses(() -> read(text.replace('|', '\n')), cause);
  }

  @Test
  void aMapHoldsWhereItMakesSense() {
    write(folder, "talks.csv", "Nr.,Name,Aihe,Title\n1,Kim,Owls,Dr");
    write(folder, "rooms.csv", "Name,Paikat\nHall,30");
    write(folder, "votes.csv", "Name,Mikä,Kuinka\nx,1,3");
    var options =
        options()
            .map("name=speakers")
            .map("Aihe=title")
            .map("Paikat=capacity")
            .map("Mikä=talk")
            .map("votes:#3=score");

    Input input = ConferenceReader.read(folder, options.build());

    assertThat(describe(input)).isEqualTo("x{1=3}");
    assertThat(input.columns())
        .extracting(column -> column.name() + "=" + column.meaning() + ":" + column.sample())
        .containsExactly(
            "Nr.=id:1",
            "Name=speakers:Kim",
            "Aihe=title:Owls",
            "Title=ignore:Dr",
            "Name=name:x",
            "Mikä=talk:1",
            "Kuinka=score:3",
            "Name=name:Hall",
            "Paikat=capacity:30");
    refuses(
        () -> ConferenceReader.read(folder, options.map("Aiche=track").build()),
        "\"Aiche\"",
        "\"Aihe\"");
  }

  @Test
  void findsEachTableAmongSheetsWithOtherNames() throws IOException {
    List<List<Object>> votes =
        List.of(List.of("attendee", "talk"), List.of("x", "Owls"), List.of("x", "Bats"));
    List<List<Object>> talks = List.of(List.of("title"), List.of("Owls"), List.of("Bats"));
    List<List<Object>> draft =
        List.of(List.of("Time", "Hall", "Lab"), List.of("9:00", "Owls", "Bats"));
    Path book =
        Files.write(
            folder.resolve("all.xlsx"),
            Samples.workbook(Map.of("talks", talks, "Answers", votes, "Draft", draft)));
    Input input = ConferenceReader.read(book, options().program(book).build());

    assertThat(describe(input)).isEqualTo("x{Bats=1, Owls=1}");
    assertThat(input.program().orElseThrow().placements())
        .extracting(place -> place.talk() + " " + place.room())
        .containsExactly("Owls Hall", "Bats Lab");
    byte[] twice = Samples.workbook(Map.of("One", votes, "Two", votes));
    refuses(() -> read(twice, options()), "not clear which of the sheets");
  }

  @Test
  void idsThatTheTalksKnowMakeTotals() {
    Path talks = write(folder, "t.csv", "id,title\na,Owls\nb,Bats");

    assertThat(describe(read("id,votes\na,120\nb,40", options().talks(talks))))
        .isEqualTo("a[]*120 b[]*40");
  }

  @Test
  void saysWhenATableIsTakenForRooms() {
    String table = "name,capacity\nOwls,20\nBats,30";

    assertThat(read(table).notes()).singleElement().asString().contains("table of rooms", "=title");
    assertThat(describe(read(table, options().map("name=title")))).isEqualTo("Owls[] Bats[]");
  }

  @Test
  void aHintKeepsAHeadingFromTheShell() {
    refuses(
        () -> read("Email,$(it's)\na@x,All on owls\nb@x,Why bats\nc@x,Cats at home"),
        "--map '$(it'\\''s)=title'");
  }

  @Test
  void totalsJoinTheTalksAndSomeColumnsCanBePicked() {
    Path talks = write(folder, "t.csv", "id,title\na,Owls\nb,Bats");

    assertThat(describe(read("Title,Likes\nowls,7", options().talks(talks))))
        .isEqualTo("a[]*7 b[]*0");
    assertThat(describe(read("name,Laptop,Owls,Bats\nx,1,1,0", options().column("Owls;Bats"))))
        .isEqualTo("x{Owls=1}");
    assertThat(ConferenceReader.columns(talks, ReadOptions.defaults()))
        .extracting(InputColumn::meaning)
        .containsExactly("id", "title");
  }

  private static String describe(Input input) {
    return input.conference().ballots().size() > 0
        ? ballots(input)
        : input.conference().talks().stream()
            .map(
                talk ->
                    talk.id()
                        + talk.speakers()
                        + (talk.minutes().isPresent() ? talk.minutes().getAsInt() : "")
                        + talk.votes().map(total -> "*" + total).orElse(""))
            .collect(joining(" "));
  }
}
