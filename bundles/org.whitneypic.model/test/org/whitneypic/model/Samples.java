package org.whitneypic.model;

/** Case files for tests. */
public final class Samples {

    public static final String MESH = "<mesh xsi:type=\"pic:MeshFile\" path=\"square.msh\"/>";
    public static final String RUN = "<run name=\"default\" steps=\"10\"/>";

    /** Every element of the format, spelt as untidily as XML allows. */
    public static final String UNTIDY = """
            <?xml version='1.0' encoding='UTF-8'?>
            <!-- Tube für 5 µs: <run/> -->
            <pic:Case name = 'a &amp; b' xmlns:pic="urn:whitney:case:1"
                      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                      description="Two
                lines > one, &#8364;" >
            \t<run steps="2 * n"
            \t     name="long" formats="csv,  VTK" pusher="Boris"></run>

            \t<!-- the size -->
            \t<variable name="n" value="10"/> <!-- steps --> <!---> odd -->
            \t<mesh path="a/b>c.msh" xsi:type="pic:MeshFile" unit="mm" />
            \t<variable name="v0" value="1 +"/><?editor fold?>
            \t<species name="électron" charge="-qe" mass="me" mobile="True">
            \t\t<source type="file"><parameter name="path" value="e.csv"/></source>
            \t\t<!-- more to come -->
            \t</species >
            \t<species name="ion" charge="qe" mass="mp"/>
            \t<material region="glass" permittivity="4"/> <periodic group="left" partner="right"/>
            \t<boundary group="top" field="open" particles="reflect" voltage="sin(t)"/>
            \t<appliedField bz="1.0e-3"/>
            \t<initialField ez="x"/>
            \t<current jz="t" region="wire"/>
            \t<probe name="p" position="0.5 0.5"/>
            \t<run name="short" steps="1" formats=""/>
            </pic:Case>
            <!-- the end -->""";

    private Samples() {}

    /** A case whose given lines begin at line 2, each indented by two spaces. */
    public static String caseOf(String... lines) {
        return "<pic:Case xmlns:pic=\"urn:whitney:case:1\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">\n"
                + String.join("\n", lines).indent(2) + "</pic:Case>\n";
    }
}
