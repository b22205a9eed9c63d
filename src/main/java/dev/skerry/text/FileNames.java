package dev.skerry.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Users' names as names of files, which stay apart when a folder is copied to another system. */
public final class FileNames {
  /** File systems allow 255 bytes, and a number, a date or an extension may follow. */
  private static final int MOST_BYTES = 230;

  private FileNames() {}

  /**
   * A stem for each name. Those that some file system would take for the same end in a tilde and
   * their place in the list, from 1.
   */
  public static List<String> distinct(List<String> names) {
    List<String> stems = names.stream().map(FileNames::stem).toList();
    Map<String, Long> uses =
        stems.stream().collect(Collectors.groupingBy(FileNames::folded, Collectors.counting()));
    return IntStream.range(0, stems.size())
        .mapToObj(
            i ->
                stems.get(i)
                    + (uses.getOrDefault(folded(stems.get(i)), 1L) > 1 ? "~" + (i + 1) : ""))
        .toList();
  }

  /** The name with an underscore for all but ASCII's letters, digits and hyphen. */
  public static String ascii(String name) {
    return name.replaceAll("[^A-Za-z0-9_-]", "_");
  }

  /** As many whole characters as leave room for an ending. */
  public static String shortened(String name) {
    CharBuffer rest = CharBuffer.wrap(name);
    UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(MOST_BYTES), true);
    return name.substring(0, rest.position());
  }

  private static String stem(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
    String stem = shortened(composed.replaceAll("[^\\p{L}\\p{M}\\p{N}_-]", "_"));
    try {
      var unused = Path.of(stem);
    } catch (InvalidPathException e) {
      // Java names files in the locale's encoding, which lacks these letters.
      stem = ascii(stem);
    }
    // Windows keeps these names for devices, whatever the extension.
    return stem.matches("(?i)con|prn|aux|nul|(com|lpt)[\\d¹²³]") ? stem + "_" : stem;
  }

  /** Windows and macOS ignore letter case. Some letters, such as sigma, have two small forms. */
  private static String folded(String stem) {
    return Normalizer.normalize(
        stem.toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT), Normalizer.Form.NFD);
  }
}
