package dev.skerry.runtime.cluster;

import dev.skerry.core.BadInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A node's address. The host is kept as a number, since Akka compares addresses as text. */
public record Endpoint(InetAddress host, int port) {
  private static final Pattern FORM = Pattern.compile("\\[?(.+?)]?:(\\d{1,5})");

  private static final Pattern MEANT_AS_LOOPBACK =
      Pattern.compile("(?i)(ip6-)?localhost(\\..*)?|[\\d.]+|.*:.*");
  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  /** What a connection meets. */
  enum Reach {
    ACCEPTED,
    /** The machine answers, and nothing listens on the port. */
    REFUSED,
    NO_ANSWER
  }

  public static Endpoint parse(String option, String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > 65_535) {
      throw new BadInput(option + " " + text + ": give HOST:PORT, such as 127.0.0.1:2552.");
    }
    try {
      String name = parts.group(1);
      InetAddress host = InetAddress.getByName(name);
      // Debian gives the machine's own name a loopback address.
      if (host.isLoopbackAddress() && !MEANT_AS_LOOPBACK.matcher(name).matches()) {
        LOG.warn(
            "{} {}: {} is {} here, a loopback address, which no other machine can reach. For those, give the address on the network.",
            option,
            text,
            name,
            host.getHostAddress());
      }
      return new Endpoint(host, Integer.parseInt(parts.group(2)));
    } catch (UnknownHostException e) {
      throw new BadInput(
          option + " " + text + ": the host is unknown. Check its name, or give its address.", e);
    }
  }

  /** Refuses to go beyond this machine unless both sides must show their keys. */
  public Endpoint requireSafe(String option, Optional<ClusterKeys> keys) {
    if (!host.isLoopbackAddress() && keys.isEmpty()) {
      throw new BadInput(
          option
              + " "
              + this
              + ": any address but loopback needs mutual TLS. Make keys with `skerry keys DIR`, copy them to every machine, and add --keys DIR.");
    }
    if (host.isAnyLocalAddress()) {
      throw new BadInput(
          option
              + " "
              + this
              + ": give the one address under which the other machines reach this one.");
    }
    return this;
  }

  /**
   * Any free port on the address from which this machine reaches the endpoint, if there is a route.
   * Nothing is sent.
   */
  Optional<Endpoint> ownSide() {
    if (host.isLoopbackAddress()) {
      return Optional.of(new Endpoint(host, 0));
    }
    try (DatagramSocket socket = new DatagramSocket()) {
      socket.connect(host, port);
      return Optional.of(new Endpoint(socket.getLocalAddress(), 0));
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  Reach reach() {
    try (Socket socket = new Socket()) {
      socket.connect(socketAddress(), 2000);
      return Reach.ACCEPTED;
    } catch (ConnectException e) {
      return Reach.REFUSED;
    } catch (IOException e) {
      return Reach.NO_ANSWER;
    }
  }

  InetSocketAddress socketAddress() {
    return new InetSocketAddress(host, port);
  }

  String hostText() {
    return host.getHostAddress().contains(":")
        ? "[" + host.getHostAddress() + "]"
        : host.getHostAddress();
  }

  @Override
  public String toString() {
    return hostText() + ":" + port;
  }
}
