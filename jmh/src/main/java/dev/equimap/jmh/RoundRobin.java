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

  /**
   * Waits until all clients are ready. For each size, it then lets all of them build their data at
   * once, and gives each one turn in each round.
   */
  void schedule(int clients, int sizes, int rounds) throws IOException {
    try (Closer closer = Closer.create()) {
      List<Socket> sockets = new ArrayList<>();
      while (sockets.size() < clients) {
        Socket socket = closer.register(server.accept());
        awaitRest(socket);
        sockets.add(socket);
      }
      for (int size = 0; size < sizes; size++) {
        runTogether(sockets);
        for (int turn = 0; turn < rounds * clients; turn++) {
          runTogether(List.of(sockets.get(turn % clients)));
        }
      }
    }
  }

  private static void runTogether(List<Socket> sockets) throws IOException {
    for (Socket socket : sockets) {
      socket.getOutputStream().write(0);
    }
    for (Socket socket : sockets) {
      awaitRest(socket);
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
