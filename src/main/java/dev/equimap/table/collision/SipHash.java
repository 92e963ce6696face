package dev.equimap.table.collision;

import static java.lang.Long.rotateLeft;

/**
 * SipHash-2-4 (Aumasson and Bernstein) over whole 64-bit words. Guava has it too, but behind the
 * {@code @Beta} type {@code Hasher}.
 */
final class SipHash {
  private long v0;
  private long v1;
  private long v2;
  private long v3;
  private long bytes;

  SipHash(long key0, long key1) {
    v0 = key0 ^ 0x736F6D6570736575L;
    v1 = key1 ^ 0x646F72616E646F6DL;
    v2 = key0 ^ 0x6C7967656E657261L;
    v3 = key1 ^ 0x7465646279746573L;
  }

  void add(long word) {
    v3 ^= word;
    rounds(2);
    v0 ^= word;
    bytes += Long.BYTES;
  }

  long finish() {
    add(bytes << 56);
    v2 ^= 0xFF;
    rounds(4);
    return v0 ^ v1 ^ v2 ^ v3;
  }

  private void rounds(int count) {
    for (int i = 0; i < count; i++) {
      v0 += v1;
      v1 = rotateLeft(v1, 13) ^ v0;
      v2 += v3;
      v3 = rotateLeft(v3, 16) ^ v2;
      v0 = rotateLeft(v0, 32) + v3;
      v3 = rotateLeft(v3, 21) ^ v0;
      v2 += v1;
      v1 = rotateLeft(v1, 17) ^ v2;
      v2 = rotateLeft(v2, 32);
    }
  }
}
