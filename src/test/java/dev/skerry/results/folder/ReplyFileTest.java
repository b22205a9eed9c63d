package dev.skerry.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skerry.core.Rng;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.results.ReplyJournal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplyFileTest {
  @TempDir Path folder;

  private List<Long> replay(long... more) {
    List<Long> keys = new ArrayList<>();
    try (ReplyFile file = new ReplyFile(folder)) {
      file.replay(entry -> keys.add(((ReplyJournal.Replied) entry).key()));
      for (long key : more) {
        file.add(new ReplyJournal.Replied(key, new double[] {0.5}, Reply.failure("no")));
      }
    }
    return keys;
  }

  @Test
  void anyDamagedByteCostsItsOwnRecordAlone() throws IOException {
    replay(0, 1, 2);
    Path file = folder.resolve(ReplyFile.FILE);
    byte[] sound = Files.readAllBytes(file);
    Rng rng = Rng.of(1, "damage");
    for (int at = 0; at < sound.length; at++) {
      byte[] damaged = sound.clone();
      damaged[at] ^= (byte) (1 << rng.nextInt(8));
      Files.write(file, damaged);
      List<Long> expected = new ArrayList<>(List.of(0L, 1L, 2L));
      expected.remove(3 * at / sound.length);
      assertThat(replay()).as("byte %d", at).isEqualTo(expected);
    }
  }

  @Test
  void aRecordThatIsCutOffMakesRoomForTheNext() throws IOException {
    replay(0, 1);
    Path file = folder.resolve(ReplyFile.FILE);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 3));
    replay(2);
    assertThat(replay()).containsExactly(0L, 2L);
  }

  @Test
  void aSoundRecordOfALaterFormatIsRefused() throws IOException {
    replay(0);
    Path file = folder.resolve(ReplyFile.FILE);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
    CRC32C sum = new CRC32C();
    sum.update(bytes.array(), 12, bytes.limit() - 12);
    Files.write(file, bytes.putInt(0, 99).putInt(4, (int) sum.getValue() + 99).array());
    assertThatThrownBy(this::replay).hasMessageContaining("format 99, from a newer Skerry");
  }
}
