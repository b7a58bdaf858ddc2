package org.viewfront.core;

/** A back end such as ProB or Z3 could not start, or failed. It says nothing about the input. */
public final class BackendException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Reports a failure; the message names the back end. */
  public BackendException(String message) {
    super(message);
  }

  /** Reports a failure with its cause; the message names the back end. */
  public BackendException(String message, Throwable cause) {
    super(message, cause);
  }
}
