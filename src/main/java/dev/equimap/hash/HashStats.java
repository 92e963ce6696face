package dev.equimap.hash;

/**
 * How well the keys of a collection hash. With a good hash, {@code distinctHashes} is close to
 * {@code size} and {@code largestGroup} is 1 or 2.
 *
 * @param size the number of keys
 * @param distinctHashes the number of different hashes among them
 * @param largestGroup the most keys that share one hash; 0 if there are no keys
 * @param fallbackActive whether so many keys share a hash that some are kept in the collision tree
 */
public record HashStats(int size, int distinctHashes, int largestGroup, boolean fallbackActive) {}
