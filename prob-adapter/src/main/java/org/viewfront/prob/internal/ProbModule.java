package org.viewfront.prob.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;

/** Binds {@link ModelChecker} to ProB. Nothing starts until it is used; its user must close it. */
public final class ProbModule extends AbstractModule {
  /** Creates the module. */
  public ProbModule() {}

  @Provides
  @Singleton
  ModelChecker modelChecker(Installation installation, Limits limits) {
    return new ProbChecker(installation, limits);
  }

  @Provides
  Installation installation() {
    return Installation.forThisComputer();
  }

  @Provides
  Limits limits() {
    return Limits.standard();
  }
}
