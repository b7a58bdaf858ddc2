package org.viewfront.refinement.internal.rodin;

import java.util.SortedMap;

/**
 * A folder that holds Rodin components, on disk or in a zip.
 *
 * @param name the folder's own name
 * @param place what to put before the name of a file in it, in a message
 * @param files its files by name
 */
record ProjectFolder(String name, String place, SortedMap<String, Content> files) {
  /** The bytes of a file, which are read only on demand. */
  interface Content {
    /** Throws an {@code InputException} if the file is unreadable or too large. */
    byte[] read();
  }
}
