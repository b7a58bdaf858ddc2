package org.viewfront.refinement.internal.rodin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small Rodin files. In them, {@code ~} stands for the prefix {@code org.eventb.core.}. */
final class Samples {
  static final String CONTEXT =
      xml(
          """
          <~contextFile ~configuration="org.eventb.core.fwd" version="3">
          <~constant name="a" ~identifier="größe"/>
          <~axiom name="b" ~label="axm1" ~predicate="größe ∈ ℕ"/>
          </~contextFile>
          """);

  static final String MACHINE =
      xml(
          """
          <~machineFile ~configuration="org.eventb.core.fwd;plug.in" plug.in.flag="on" version="5"
              ~comment="two&#10;lines &amp; &lt;markup&gt;&#9;&quot;">
          <~seesContext name="'" ~target="c"/>
          <plug.in.diagram name="d" plug.in.x="1"><plug.in.box name="e"/></plug.in.diagram>
          <~variable name="'" ~identifier="n" ~generated="true"/>
          <~invariant name="/" ~label="inv1" ~predicate="n ∈ 0‥größe" ~comment="𝔹"/>
          <~event name="i" ~convergence="0" ~extended="false" ~label="INITIALISATION">
          <~action name="a" ~assignment="n ≔ 0" ~label="act1"/>
          </~event>
          </~machineFile>
          """);

  private Samples() {}

  static String xml(String body) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + body.replace("~", Format.CORE);
  }

  static Path folder(Path folder, Map<String, String> files) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue(), UTF_8);
    }
    return folder;
  }

  static Path zip(Path zip, Charset names, Map<String, String> files) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), names)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
    return zip;
  }
}
