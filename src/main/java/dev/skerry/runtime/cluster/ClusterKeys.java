package dev.skerry.runtime.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;

/** One key and its self-signed certificate, which all nodes of a cluster hold and trust. */
public record ClusterKeys(Path folder) {
  private static final String STORE = "skerry.p12";
  private static final String PASSWORD = "password";

  /** Makes new keys with the JDK's keytool, readable by their owner alone. */
  public static ClusterKeys make(Path folder) {
    Path store = folder.resolve(STORE);
    Path password = folder.resolve(PASSWORD);
    if (Files.exists(store) || Files.exists(password)) {
      throw new BadInput(folder + " holds keys already. Use them, or choose another folder.");
    }
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    try {
      Disk.write(password, "");
      restrict(password);
      // In place, or the new file would lose these permissions.
      Files.writeString(password, HexFormat.of().formatHex(secret));
      Process keytool =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                  "-genkeypair",
                  "-alias",
                  "skerry",
                  "-dname",
                  "CN=skerry",
                  "-keyalg",
                  "RSA",
                  "-keysize",
                  "3072",
                  "-validity",
                  "3650",
                  "-startdate",
                  "-1d",
                  "-storetype",
                  "PKCS12",
                  "-keystore",
                  store.toString(),
                  "-storepass:file",
                  password.toString())
              .redirectErrorStream(true)
              .start();
      String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
      if (keytool.onExit().join().exitValue() != 0) {
        throw new IOException(output.strip());
      }
      restrict(store);
    } catch (IOException e) {
      Disk.delete(password);
      throw Disk.cannotWrite(store, e);
    }
    return new ClusterKeys(folder);
  }

  /** Opens the store once, since Akka would only fail each handshake. */
  Map<String, Object> settings() {
    Path store = folder.resolve(STORE).toAbsolutePath();
    String password = open().password;
    return Map.of(
        "transport",
        "tls-tcp",
        "ssl.config-ssl-engine",
        Map.of(
            "key-store",
            store.toString(),
            "trust-store",
            store.toString(),
            "key-store-password",
            password,
            "key-password",
            password,
            "trust-store-password",
            password));
  }

  /** The key and the certificate. */
  record Opened(KeyStore store, String password) {}

  Opened open() {
    try {
      String password = Files.readString(folder.resolve(PASSWORD)).strip();
      return new Opened(
          KeyStore.getInstance(folder.resolve(STORE).toFile(), password.toCharArray()), password);
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      throw new BadInput(
          "--keys "
              + folder
              + ": "
              + STORE
              + " and "
              + PASSWORD
              + " cannot be read there ("
              + e.getMessage()
              + "). Make them with `skerry keys DIR`.",
          e);
    }
  }

  private static void restrict(Path file) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    }
  }
}
