package org.slotwise.likeness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotwise.model.Conference;
import org.slotwise.model.Talk;
import org.slotwise.options.Cancellation;

class LikenessReaderTest {
  /** Three pairs on one topic each, which share no word. */
  private static final String[] PAIRS = {
    "Training a puppy", "Baking sourdough bread", "Saving for retirement",
    "Why dogs bark", "Cakes and pastry in the oven", "Pensions, stocks and investing"
  };

  @TempDir Path cache;

  private static Conference titled(String... titles) {
    var conference = Conference.builder();
    for (int i = 0; i < titles.length; i++) {
      conference.talk(Talk.builder("t" + i).title(titles[i]).build());
    }
    return conference.build();
  }

  private LikenessReader.Builder reader() {
    return LikenessReader.builder().cache(cache);
  }

  private List<Path> cached() throws IOException {
    try (var files = Files.walk(cache)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @Test
  void noClassOfDjlIsOnTheClassPath() throws IOException {
    var entries = new ArrayList<String>();
    for (URL manifest :
        Collections.list(getClass().getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
      if (manifest.openConnection() instanceof java.net.JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          jar.stream().map(ZipEntry::getName).forEach(entries::add);
        }
      }
    }
    assertThat(entries)
        .contains("all-minilm-l6-v2-q.onnx", "ai/onnxruntime/OrtSession.class")
        .noneMatch(name -> name.startsWith("ai/djl/"));
  }

  @Test
  void findsTalksThatMeanTheSameInOtherWords() {
    var progress = new ArrayList<Integer>();
    var reading =
        reader()
            .onProgress((done, total) -> progress.add(total - done))
            .build()
            .read(titled(PAIRS));

    assertThat(titled(PAIRS).likeness().isBlank()).isTrue();
    for (int talk = 0; talk < 6; talk++) {
      assertThat(reading.conference().likeness().mostLike(talk, 1))
          .containsExactly("t" + (talk + 3) % 6);
    }
    assertThat(reading.notes()).isEmpty();
    assertThat(progress).containsExactly(5, 4, 3, 2, 1, 0);
  }

  @Test
  void theCacheGivesTheSameNumbersWithoutTheModel() throws IOException {
    float[] fresh = reader().build().read(titled(PAIRS)).conference().likeness().toAll(0);

    var again = reader().time(Duration.ZERO).build().read(titled(PAIRS));

    assertThat(again.notes()).isEmpty();
    assertThat(again.conference().likeness().toAll(0)).isEqualTo(fresh);

    Files.write(cached().get(0), new byte[10]);
    Files.write(cached().get(1), new byte[(int) Files.size(cached().get(1))]);
    assertThat(reader().threads(1).build().read(titled(PAIRS)).conference().likeness().toAll(0))
        .isEqualTo(fresh);
  }

  @Test
  void goesOnWithoutACache() throws IOException {
    var reading =
        reader().cache(Files.createFile(cache.resolve("file"))).build().read(titled(PAIRS));

    assertThat(reading.notes()).singleElement().asString().contains("Cannot write to");
    assertThat(reading.conference().likeness().mostLike(0, 1)).containsExactly("t3");
  }

  @Test
  void fallsBackOnWordsWithoutTimeOrWhenCancelled() throws IOException {
    var cancellation = new Cancellation();
    var stopped =
        reader()
            .threads(1)
            .cancellation(cancellation)
            .onProgress((done, total) -> cancellation.cancel());

    assertThat(reader().time(Duration.ZERO).build().read(titled(PAIRS)).notes())
        .containsExactly(
            "Talks are compared by their words alone, for lack of time. Maybe allow more.");
    assertThat(stopped.build().read(titled(PAIRS)).notes())
        .singleElement()
        .asString()
        .contains("interrupted");
    assertThat(cached()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Datenbanken schneller machen|Sicherheit vernetzter Geräte|Verteilte Datenbanken betreiben|Barrierefreie Oberflächen",
        "Accélérer les requêtes lentes|Sécuriser vos réseaux|Comprendre les requêtes distribuées|Apprentissage pour débutants",
        "Ускорение базы данных|Безопасность сетей|Репликация базы данных|Доступные интерфейсы",
        "数据库性能优化|网络安全入门|分布式数据库实践|前端无障碍设计",
        "データベースの高速化|ネットワークを守る|分散データベース入門|使いやすい画面設計"
      })
  void otherLanguagesGoByWords(String titles) throws IOException {
    var reading = reader().build().read(titled(titles.split("\\|", -1)));

    assertThat(reading.notes()).singleElement().asString().contains("English", "words alone");
    assertThat(reading.conference().likeness().mostLike(0, 1)).containsExactly("t2");
    assertThat(cached()).isEmpty();
  }

  @Test
  void numberedTalksHaveNoText() {
    var numbered = titled("Talk 1", "Talk 2", "Talk 3", "", "Paper A");

    assertThat(reader().build().read(numbered).conference()).isSameAs(numbered);
  }

  @Test
  void fallsBackOnWordsWhereNativeCodeDoesNotLoad() throws Exception {
    var process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Donnxruntime.native.path=" + cache,
                "-cp",
                System.getProperty("java.class.path"),
                Probe.class.getName(),
                cache.toString())
            .redirectErrorStream(true)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("The language model does not run on this machine", "words alone");
    assertThat(process.waitFor()).isZero();
  }

  /** Native code loads once, so its failure needs a process of its own. */
  static final class Probe {
    public static void main(String[] args) {
      System.out.println(
          LikenessReader.builder().cache(Path.of(args[0])).build().read(titled(PAIRS)).notes());
    }
  }

  @Test
  void cutsWordsAsBertDoes() throws IOException {
    var vocabulary = new WordPieces();

    assertThat(WordPieces.words("Café\u00a0au-lait, 中文!"))
        .containsExactly("cafe", "au", "-", "lait", ",", "中", "文", "!");
    assertThat(vocabulary.encode(WordPieces.words("Hello, world! Embeddings 🙂"), 99))
        .containsExactly(101, 7592, 1010, 2088, 999, 7861, 8270, 4667, 2015, 100, 102);
    assertThat(vocabulary.encode(WordPieces.words("Hello, world!"), 4))
        .containsExactly(101, 7592, 1010, 102);
  }
}
