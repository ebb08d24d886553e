package org.slotwise.web.internal;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Collections;
import org.slotwise.model.InvalidInputException;

/** Finds the address to listen on, and the one to print. */
final class Addresses {
  private Addresses() {}

  static InetAddress resolve(String host) {
    try {
      InetAddress address = InetAddress.getAllByName(host)[0];
      if (address.isAnyLocalAddress()
          || address.isLoopbackAddress()
          || NetworkInterface.getByInetAddress(address) != null) {
        return address;
      }
      throw new UnknownHostException(host);
    } catch (UnknownHostException | SocketException e) {
      throw new InvalidInputException(
          "\"%s\" is not an address of this computer.\nMaybe give --host 0.0.0.0, which means all of them."
              .formatted(host),
          e);
    }
  }

  static String origin(InetAddress listening, int port) {
    String host = (listening.isAnyLocalAddress() ? onNetwork() : listening).getHostAddress();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  /** An address at which a phone on the same network is likely to reach this computer. */
  private static InetAddress onNetwork() {
    try {
      for (NetworkInterface network : Collections.list(NetworkInterface.getNetworkInterfaces())) {
        if (!network.isUp() || network.isLoopback() || isInternal(network)) {
          continue;
        }
        for (InetAddress address : Collections.list(network.getInetAddresses())) {
          if (address instanceof Inet4Address && !address.isLinkLocalAddress()) {
            return address;
          }
        }
      }
      return InetAddress.getLoopbackAddress();
    } catch (SocketException unlisted) {
      return InetAddress.getLoopbackAddress();
    }
  }

  /** Tunnels, and the bridges of containers and virtual machines. */
  private static boolean isInternal(NetworkInterface network) throws SocketException {
    return network.isPointToPoint() || network.getName().matches("(docker|br-|virbr|vmnet).*");
  }
}
