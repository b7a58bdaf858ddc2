package org.viewfront.refinement.internal.rodin;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML into a tree. A document type is refused, so no entity is ever resolved. */
final class XmlReader extends DefaultHandler2 {
  // Their defaults differ between JDKs and count every "&lt;". Limits holds our own.
  private static final List<String> JDK_LIMITS =
      List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth");

  private static final List<String> FORMULAS =
      List.of(Format.CORE + "predicate", Format.CORE + "expression", Format.CORE + "assignment");

  private record Open(
      String type, Map<String, String> attributes, List<XmlElement> children, StringBuilder text) {
    Open(String type) {
      this(type, new LinkedHashMap<>(), new ArrayList<>(), new StringBuilder());
    }
  }

  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open("")));
  private @Nullable Locator locator;
  private int elements;
  private boolean refused;

  private XmlReader() {}

  /** Returns the root, or throws an {@code InputException} with the place of the fault. */
  static XmlElement parse(String file, byte[] bytes) {
    XmlText source = XmlText.decode(file, bytes);
    if (source.text().isBlank()) {
      throw source.error(1, 1, "the file is empty");
    }
    XmlReader tree = new XmlReader();
    try {
      SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", tree);
      parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
      parser.setProperty("http://javax.xml.XMLConstants/property/accessExternalDTD", "");
      for (String limit : JDK_LIMITS) {
        parser.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
      }
      parser.parse(new InputSource(new StringReader(source.text())), tree);
      return tree.open.element().children().get(0);
    } catch (SAXParseException e) {
      String cause = (tree.refused ? "" : "bad XML: ") + e.getMessage();
      throw source.error(e.getLineNumber(), e.getColumnNumber(), cause);
    } catch (SAXException | IOException e) {
      SAXParseException here = tree.refusal("");
      throw source.error(
          here.getLineNumber(), here.getColumnNumber(), "bad XML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser is not available", e);
    }
  }

  private SAXParseException refusal(String cause) {
    refused = true;
    return new SAXParseException(cause, locator);
  }

  @Override
  public void setDocumentLocator(Locator place) {
    locator = place;
  }

  @Override
  public void startDTD(String name, String publicId, String systemId) throws SAXException {
    throw refusal("Rodin's files have no DOCTYPE, and entities are not resolved; remove it");
  }

  @Override
  public void startElement(String uri, String local, String type, Attributes attributes)
      throws SAXException {
    if (open.size() > Limits.DEPTH) {
      throw refusal("elements are nested deeper than the limit of " + Limits.DEPTH);
    }
    if (++elements > Limits.ELEMENTS) {
      throw refusal("there are more elements than the limit of " + Limits.ELEMENTS);
    }
    for (String key : FORMULAS) {
      checkFormula(Objects.requireNonNullElse(attributes.getValue(key), ""));
    }
    Open element = new Open(type);
    for (int i = 0; i < attributes.getLength(); i++) {
      element.attributes().put(attributes.getQName(i), attributes.getValue(i));
    }
    open.push(element);
  }

  /** Rodin's parser has no limits of its own, and takes minutes to run out of stack. */
  private void checkFormula(String formula) throws SAXException {
    if (formula.length() > Limits.FORMULA_CHARS) {
      throw refusal(
          "a formula is longer than the limit of " + Limits.FORMULA_CHARS + " characters");
    }
    int depth = 0;
    for (int i = 0; i < formula.length(); i++) {
      char c = formula.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth > Limits.FORMULA_DEPTH) {
        throw refusal("a formula is nested deeper than the limit of " + Limits.FORMULA_DEPTH);
      }
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    open.element().text().append(text, start, length);
  }

  @Override
  public void endElement(String uri, String local, String type) {
    Open done = open.pop();
    String text = done.text().toString().strip();
    open.element()
        .children()
        .add(new XmlElement(done.type(), done.attributes(), done.children(), text));
  }
}
