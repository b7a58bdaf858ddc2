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

  private record Open(
      String type, Map<String, String> attributes, List<XmlElement> children, StringBuilder text) {
    Open(String type) {
      this(type, new LinkedHashMap<>(), new ArrayList<>(), new StringBuilder());
    }
  }

  private final Deque<Open> open = new ArrayDeque<>(List.of(new Open("")));
  private @Nullable Locator locator;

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
      throw source.error(e.getLineNumber(), e.getColumnNumber(), "bad XML: " + e.getMessage());
    } catch (SAXException | IOException e) {
      SAXParseException here = tree.refusal("");
      throw source.error(
          here.getLineNumber(), here.getColumnNumber(), "bad XML: " + e.getMessage());
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser is not available", e);
    }
  }

  private SAXParseException refusal(String cause) {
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
    Open element = new Open(type);
    for (int i = 0; i < attributes.getLength(); i++) {
      element.attributes().put(attributes.getQName(i), attributes.getValue(i));
    }
    open.push(element);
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
