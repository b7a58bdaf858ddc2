package org.viewfront.refinement;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What an element carries besides its meaning, kept so that export after import loses nothing.
 *
 * @param comment the modeller's comment, or the empty string
 * @param id Rodin's opaque name for the element, or the empty string
 * @param attributes all other attributes, such as those of plug-ins, by their full names
 * @param children child elements that belong to plug-ins
 */
public record Notes(
    String comment, String id, Map<String, String> attributes, List<Foreign> children) {
  /** No comment and nothing from Rodin. */
  public static final Notes NONE = new Notes("", "", Map.of(), List.of());

  /** Copies the collections, keeping their order. */
  public Notes {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    children = List.copyOf(children);
  }

  /**
   * An element that only some Rodin plug-in understands.
   *
   * @param type its full XML name
   * @param attributes all its attributes
   * @param children all its child elements
   */
  public record Foreign(String type, Map<String, String> attributes, List<Foreign> children) {
    /** Copies the collections, keeping their order. */
    public Foreign {
      attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
      children = List.copyOf(children);
    }
  }

  Notes withComment(String text) {
    return new Notes(text, id, attributes, children);
  }
}
