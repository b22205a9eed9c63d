package dev.skerry.runtime.cluster;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.util.Optional;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;

/**
 * Finds out whether TLS keeps a worker from its coordinator. Akka only retries, and tells nobody
 * why.
 */
final class TlsProbe {
  private static final int MILLIS_TO_ANSWER = 3000;

  private TlsProbe() {}

  /** Empty if the keys fit, or if the coordinator gives no answer that shows otherwise. */
  static Optional<String> mismatch(Endpoint coordinator, Optional<ClusterKeys> keys) {
    try (SSLSocket socket = (SSLSocket) context(keys).getSocketFactory().createSocket()) {
      socket.connect(coordinator.socketAddress(), MILLIS_TO_ANSWER);
      socket.setSoTimeout(MILLIS_TO_ANSWER);
      return handshake(socket, keys.isPresent());
    } catch (IOException | GeneralSecurityException e) {
      return Optional.empty();
    }
  }

  private static Optional<String> handshake(SSLSocket socket, boolean withKeys) {
    try {
      socket.startHandshake();
      return Optional.empty();
    } catch (SocketTimeoutException e) {
      return Optional.empty();
    } catch (IOException e) {
      if (e.getCause() instanceof CertificateException) {
        return Optional.of(
            withKeys
                ? "has another TLS certificate than this worker. Give both the same --keys."
                : "asks for a TLS certificate. Give this worker its --keys.");
      }
      return withKeys
          ? Optional.of(
              "ends the connection when it is offered a TLS certificate. Give --keys to both or to neither.")
          : Optional.empty();
    }
  }

  private static SSLContext context(Optional<ClusterKeys> keys) throws GeneralSecurityException {
    if (keys.isEmpty()) {
      return SSLContext.getDefault();
    }
    ClusterKeys.Opened opened = keys.get().open();
    KeyManagerFactory own = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    own.init(opened.store(), opened.password().toCharArray());
    TrustManagerFactory trusted =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trusted.init(opened.store());
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    return context;
  }
}
