package dev.skerry.scenario.hocon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.core.Key;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KeyTableTest {
  @Test
  void whatIsGivenOrAssumedIsWrittenInOrderHoweverItIsRead() {
    KeyTable keys = new KeyTable();
    Key<Integer> assumed = keys.add(Key.integer("assumed", 0, 9, "1", ""));
    Key<Integer> read = keys.add(Key.integer("read", 0, 9, "2", ""));
    keys.add(Key.flag("unread", "off", ""));
    Key<Integer> given = keys.add(Key.integer("given", 0, 9, "3", ""));
    Section block =
        new Section(
                "",
                Hocon.parse("given = 4, unread = yes", "test"),
                new Inputs(Path.of(""), Map.of()))
            .allow(keys);
    assertThat(block.get(given)).isEqualTo(4);
    assertThat(block.get(read)).isEqualTo(2);
    block.assumeDefaults(assumed, given);
    assertThat(Hocon.render(block.write(keys).resolved()))
        .isEqualTo("assumed = 1\nunread = on\ngiven = 4\n");
  }
}
