package dev.skerry.table;

import java.io.InputStream;
import java.util.function.LongConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of an XML file. Namespaces are ignored, since Strict Open XML has the same
 * elements in other ones.
 */
final class XmlCursor {
  private final XMLStreamReader reader;
  private final LongConsumer meter;
  private int depth;

  /**
   * @param meter hears the length of each piece of text before it is kept
   */
  XmlCursor(InputStream in, LongConsumer meter) throws XMLStreamException {
    // The JDK's own parser, whichever a host application has registered.
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Without a DTD nothing expands, but later JDKs count each &amp; against these limits.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    reader = factory.createXMLStreamReader(in);
    this.meter = meter;
  }

  /** Moves to the next element, if there is one. */
  boolean next() throws XMLStreamException {
    return nextInside(0);
  }

  /** Moves to the next element, unless the one that is open at the given depth ends first. */
  boolean nextInside(int parent) throws XMLStreamException {
    while (depth >= parent && reader.hasNext()) {
      if (advance() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return reader.getLocalName();
  }

  /** Empty if it is missing. */
  String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  int number(String attribute, int otherwise) {
    String value = attribute(attribute);
    return value.isEmpty() ? otherwise : Integer.parseInt(value);
  }

  boolean flag(String attribute, boolean otherwise) {
    String value = attribute(attribute);
    return value.isEmpty() ? otherwise : value.equals("1") || value.equals("true");
  }

  /** Reads the current element to its end. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int own = depth;
    while (depth >= own) {
      if (advance() == XMLStreamConstants.CHARACTERS) {
        meter.accept(reader.getTextLength());
        text.append(reader.getText());
      }
    }
    return text.toString();
  }

  private int advance() throws XMLStreamException {
    int event = reader.next();
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    return event;
  }
}
