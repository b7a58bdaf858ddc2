package org.viewfront.refinement.internal.smt;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.viewfront.core.BackendException;
import org.viewfront.core.internal.ExitDelay;
import org.viewfront.core.internal.FileErrors;

/** Z3's native library, which unpacks itself into the temporary folder when it is first called. */
final class Z3Library {
  private static boolean loaded;

  /** Java tries to load it once, and tells only the first caller why it could not. */
  private static @Nullable String failure;

  private Z3Library() {}

  // Z3 asks that contexts be made one at a time.
  static synchronized long newContext() {
    if (!loaded && failure == null) {
      load();
    }
    if (failure != null) {
      throw new BackendException(failure);
    }
    try {
      long configuration = Native.mkConfig();
      long context = Native.mkContext(configuration);
      Native.delConfig(configuration);
      Native.setInternalErrorHandler(context);
      return context;
    } catch (Z3Exception e) {
      throw new BackendException("Z3 failed: " + e.getMessage(), e);
    }
  }

  /** Its files are removed at exit only if the exit does not overtake the unpacking. */
  private static void load() {
    try {
      ExitDelay delay = ExitDelay.begin();
      try (delay) {
        Native.getFullVersion();
        loaded = true;
      }
    } catch (LinkageError | IOException e) {
      failure = explain(e);
    }
  }

  private static String explain(Throwable error) {
    Throwable root = error;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return String.format(
        Locale.ROOT,
        "Z3's native library would not load on %s (%s): %s; it is unpacked into %s, which must be"
            + " writable and allow programs to run; -Djava.io.tmpdir=DIR chooses another folder",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        root instanceof IOException io ? FileErrors.cause(io) : root.getMessage(),
        System.getProperty("java.io.tmpdir"));
  }
}
