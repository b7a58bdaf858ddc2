package org.viewfront.refinement.internal.rodin;

import java.util.TreeMap;

/**
 * Prints XML as Rodin does: the attribute {@code name} first and the others sorted. The JDK's
 * writers will not do, since they lose line breaks in attributes or vary with the platform.
 */
final class XmlWriter {
  private static final String INDENT = "    ";

  private final StringBuilder out = new StringBuilder();

  private XmlWriter() {}

  static String print(XmlElement root) {
    XmlWriter writer = new XmlWriter();
    writer.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n");
    writer.element(root, "");
    return writer.out.toString();
  }

  static String escaped(String text) {
    XmlWriter writer = new XmlWriter();
    text.codePoints().forEach(writer::escape);
    return writer.out.toString();
  }

  private void element(XmlElement element, String indent) {
    out.append(indent).append('<').append(element.type());
    TreeMap<String, String> attributes = new TreeMap<>(element.attributes());
    String name = attributes.remove("name");
    if (name != null) {
      attribute("name", name);
    }
    attributes.forEach(this::attribute);
    if (element.children().isEmpty() && element.text().isEmpty()) {
      out.append("/>\n");
      return;
    }
    out.append('>');
    element.text().codePoints().forEach(this::escape);
    if (!element.children().isEmpty()) {
      out.append('\n');
      element.children().forEach(child -> element(child, indent + INDENT));
      out.append(indent);
    }
    out.append("</").append(element.type()).append(">\n");
  }

  private void attribute(String key, String value) {
    out.append(' ').append(key).append("=\"");
    value.codePoints().forEach(this::escape);
    out.append('"');
  }

  private void escape(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
      default -> out.appendCodePoint(isXmlCharacter(c) ? c : 0xFFFD);
    }
  }

  private static boolean isXmlCharacter(int c) {
    return (c >= 0x20 && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
  }
}
