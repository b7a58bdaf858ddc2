package org.viewfront.refinement.internal.rodin;

import java.util.List;
import java.util.Map;

/** An element of an XML file, with the text that stands directly in it, stripped. */
record XmlElement(
    String type, Map<String, String> attributes, List<XmlElement> children, String text) {
  XmlElement(String type, Map<String, String> attributes, List<XmlElement> children) {
    this(type, attributes, children, "");
  }
}
