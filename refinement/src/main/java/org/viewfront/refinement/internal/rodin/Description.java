package org.viewfront.refinement.internal.rodin;

import java.util.Optional;

/** Eclipse's {@code .project} file, which names a project and marks it as Rodin's. */
final class Description {
  static final String FILE = ".project";

  private Description() {}

  static Optional<String> nameIn(String file, byte[] bytes) {
    return XmlReader.parse(file, bytes).children().stream()
        .filter(child -> child.type().equals("name") && !child.text().isEmpty())
        .map(XmlElement::text)
        .findFirst();
  }

  static String of(String projectName) {
    return """
    <?xml version="1.0" encoding="UTF-8"?>
    <projectDescription>
    \t<name>%s</name>
    \t<comment></comment>
    \t<projects>
    \t</projects>
    \t<buildSpec>
    \t\t<buildCommand>
    \t\t\t<name>org.rodinp.core.rodinbuilder</name>
    \t\t\t<arguments>
    \t\t\t</arguments>
    \t\t</buildCommand>
    \t</buildSpec>
    \t<natures>
    \t\t<nature>org.rodinp.core.rodinnature</nature>
    \t</natures>
    </projectDescription>
    """
        .replace("%s", XmlWriter.escaped(projectName));
  }
}
