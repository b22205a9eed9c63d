package dev.skerry.results.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @Test
  void aFileSystemWithoutLocksIsUsedAllTheSame(@TempDir Path folder) {
    try (FolderLock lock =
        new FolderLock(
            folder,
            file -> {
              throw new IOException("Function not implemented");
            })) {
      assertThat(lock.folder()).isEqualTo(folder);
      assertThatThrownBy(() -> new FolderLock(folder)).hasMessageContaining("in use");
    }
  }
}
