package dev.equimap.jmh;

import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets JVMs run one at a time, in rounds. A shared machine changes speed from second to second, and
 * short turns give every peer the same share of each change.
 */
final class RoundRobin implements Closeable {
  private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());

  RoundRobin() throws IOException {}

  int port() {
    return server.getLocalPort();
  }

  /** Waits until all clients are ready, and then gives each one turn in each round. */
  void schedule(int clients, int rounds) throws IOException {
    try (Closer closer = Closer.create()) {
      List<Socket> sockets = new ArrayList<>();
      while (sockets.size() < clients) {
        Socket socket = closer.register(server.accept());
        awaitRest(socket);
        sockets.add(socket);
      }
      for (int round = 0; round < rounds; round++) {
        for (Socket socket : sockets) {
          socket.getOutputStream().write(0);
          awaitRest(socket);
        }
      }
    }
  }

  private static void awaitRest(Socket socket) throws IOException {
    if (socket.getInputStream().read() < 0) {
      throw new EOFException("a client left before the last round");
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  /** One JVM's side. */
  static final class Client implements Closeable {
    private final Socket socket;

    Client(int port) throws IOException {
      socket = new Socket(InetAddress.getLoopbackAddress(), port);
    }

    /** Ends any turn in progress, and waits for the next one or for the end. */
    void awaitTurn() throws IOException {
      socket.getOutputStream().write(0);
      socket.getInputStream().read();
    }

    /** Waits until the others have had their last turns, which this JVM's exit would disturb. */
    @Override
    public void close() throws IOException {
      try (socket) {
        awaitTurn();
      }
    }
  }
}
