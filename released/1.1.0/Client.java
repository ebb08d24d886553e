import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.slotwise.Slotwise;
import org.slotwise.formats.ConferenceReader;
import org.slotwise.formats.ConferenceWriter;
import org.slotwise.formats.Edition;
import org.slotwise.formats.ProgramReader;
import org.slotwise.formats.ProgramWriter;
import org.slotwise.formats.ReadOptions;
import org.slotwise.formats.SpeakerList;
import org.slotwise.likeness.LikenessReader;
import org.slotwise.model.Ballots;
import org.slotwise.model.Conference;
import org.slotwise.model.Program;
import org.slotwise.model.Rule;
import org.slotwise.options.Aim;
import org.slotwise.options.GenerateOptions;
import org.slotwise.options.Method;
import org.slotwise.options.SolveOptions;
import org.slotwise.result.Result;
import org.slotwise.timetable.Timetable;

/** A user's program, written for this release. Run it in this folder, with a folder to write to. */
public class Client {
  public static void main(String[] args) throws IOException {
    Ballots ballots =
        Ballots.builder()
            .add("ann", Map.of("owls", 2, "bats", 1))
            .approve("cam", "owls", "foxes")
            .build();
    Rule pin = Rule.of(Rule.Kind.PIN, "owls", "1");
    Conference tiny = Conference.builder().ballots(ballots).slots(2).rooms(2).rule(pin).build();
    SolveOptions options =
        SolveOptions.builder().method(Method.AUTO).seed(1).onProgress(now -> now.value()).build();
    Result solved = Slotwise.solve(tiny, options);
    System.out.println(solved.status() + " " + solved.value() + " " + solved.bound());

    Conference devday = ConferenceReader.read(Path.of("devday"), ReadOptions.defaults()).conference();
    Program program = ProgramReader.read(Path.of("programs/program.csv"), devday);
    Result checked = Slotwise.check(devday, program);
    System.out.println(checked.value() + " " + checked.hops() + " " + checked.violations());
    System.out.println(Slotwise.report(devday, program).missed());
    System.out.println(Slotwise.analyze(devday).distinctBallots());
    System.out.println(Slotwise.explain(devday, program, "B1").alternatives().isEmpty());
    System.out.println(Slotwise.itineraries(devday, program).apply(0).placements().isEmpty());

    Path out = Path.of(args[0]);
    ProgramWriter.write(devday, checked, out.resolve("program.csv"));
    System.out.println(ProgramReader.read(out.resolve("program.csv"), devday).placements().size());
    var generate = GenerateOptions.builder(GenerateOptions.Kind.TOPICS).talks(12).build();
    ConferenceWriter.write(Slotwise.generate(generate), out.resolve("synthetic"));
    var input = ConferenceReader.read(out.resolve("synthetic"), ReadOptions.defaults());
    System.out.println(input.conference().talks().size());

    Conference minutes = read("minutes");
    Program timed = ProgramReader.read(Path.of("programs/minutes.csv"), minutes);
    Timetable.of(minutes, timed).events().forEach(event -> System.out.println(event.place()));
    System.out.println(Slotwise.check(minutes, timed).cost().doubleValue());
    System.out.println(Slotwise.attendees(minutes, timed).get("d").size());
    System.out.println(SpeakerList.split("Kim Lee, Max Roth"));
    printCalendar(minutes, Path.of("programs/minutes.csv"), out);
    printCalendar(devday, Path.of("programs/revised.csv"), out);

    var reader = LikenessReader.builder().cache(out.resolve("cache")).build();
    Conference themed = reader.read(read("greencity")).conference();
    var forEveryone = SolveOptions.builder().aim(Aim.EVERYONE).build();
    System.out.println(Slotwise.solve(themed, forEveryone).sessions().size());
  }

  private static Conference read(String folder) {
    return ConferenceReader.read(Path.of(folder), ReadOptions.defaults()).conference();
  }

  /** What attendees' calendars know an event by. */
  private static void printCalendar(Conference conference, Path program, Path out)
      throws IOException {
    Result result = Slotwise.check(conference, ProgramReader.read(program, conference));
    Path calendar = out.resolve("program.ics");
    ProgramWriter.write(conference, result, Edition.of(program, conference, result.program()).forAttendees(), calendar);
    Files.readAllLines(calendar).stream()
        .filter(line -> line.matches("(UID|SEQUENCE):.*"))
        .forEach(System.out::println);
  }
}
