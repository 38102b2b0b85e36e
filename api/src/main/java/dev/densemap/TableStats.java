package dev.densemap;

/**
 * The state of a table at one moment, from {@link Storage#stats()}. A probe reads eight slots of a
 * table with primitive keys, and two of any other.
 *
 * @param size the number of entries
 * @param bucketCount the number of slots
 * @param tombstones the places of removed entries that wait to be swept
 * @param meanProbe the mean number of probes to find a present key: 1 at best, 0 when empty
 * @param longestProbe the most probes to find a present key
 * @param bytes the heap that the table takes with compressed references, less its keys and values
 */
public record TableStats(
    int size, int bucketCount, int tombstones, double meanProbe, int longestProbe, long bytes) {}
