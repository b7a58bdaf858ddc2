package org.viewfront.prob.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;

/** Binds {@link ModelChecker} to ProB. Nothing starts until it is used; its user must close it. */
public final class ProbModule extends AbstractModule {
  /** Creates the module. */
  public ProbModule() {}

  // For @Provides and @Inject Guice generates classes through Unsafe, of which Java 25 warns.
  @Override
  protected void configure() {
    bind(Installation.class).toInstance(Installation.forThisComputer());
    bind(Limits.class).toProvider((Provider<Limits>) Limits::standard);
    Provider<Installation> installation = getProvider(Installation.class);
    Provider<Limits> limits = getProvider(Limits.class);
    Provider<ModelChecker> checker = () -> new ProbChecker(installation.get(), limits.get());
    bind(ModelChecker.class).toProvider(checker).in(Scopes.SINGLETON);
  }
}
