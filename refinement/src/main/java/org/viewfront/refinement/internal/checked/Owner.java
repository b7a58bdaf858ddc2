package org.viewfront.refinement.internal.checked;

import java.util.Optional;
import org.viewfront.refinement.Component;
import org.viewfront.refinement.Event;

/** Where an element was written: in a component, and perhaps in one of its events. */
public record Owner(Component component, Optional<Event> event) {
  public static Owner of(Component component) {
    return new Owner(component, Optional.empty());
  }

  public static Owner of(Component component, Event event) {
    return new Owner(component, Optional.of(event));
  }
}
