package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.whitneypic.simulation.catalog.SourceCatalog;
import org.whitneypic.simulation.source.Cell;
import org.whitneypic.simulation.source.EmissionSink;
import org.whitneypic.simulation.source.Estimate;
import org.whitneypic.simulation.source.Field;
import org.whitneypic.simulation.source.Parameters;
import org.whitneypic.simulation.source.Particle;
import org.whitneypic.simulation.source.ParticleSink;
import org.whitneypic.simulation.source.ParticleSource;
import org.whitneypic.simulation.source.SourceContext;
import org.whitneypic.simulation.source.SourceException;
import org.whitneypic.simulation.source.Step;
import org.whitneypic.simulation.source.Vector3;

/** A plug-in of sources that are made for testing, in a registry that needs no OSGi. */
public final class TestPlugin {

    static final String NAME = "com.example.trial";

    private static final String SOURCES = """
            <source type="point" name="Point" description="Particles at one point." class="%1$s$Point">
              <parameter name="at" type="vector" default="0.3 0.4" description="Where."/>
              <parameter name="velocity" type="vector" default="0 0" description="How fast."/>
              <parameter name="weight" type="number" default="1" description="How heavy."/>
              <parameter name="count" type="integer" default="1" minimum="0" description="How many."/>
            </source>
            <source type="copy" name="Copy" description="Another species again." class="%1$s$Copy">
              <parameter name="of" type="species" description="Which."/>
            </source>
            <source type="faulty" name="Faulty" description="Misbehaves." class="%1$s$Faulty">
              <parameter name="how" type="choice" choices="throws nan corner undeclared complains file endless"
                  description="In what way."/>
            </source>
            <source type="drip" name="Drip" description="One particle in each step." class="%1$s$Drip">
              <parameter name="weight" type="field" default="1" description="How heavy."/>
            </source>
            <source type="stateful" name="Stateful" description="Warns, saves and restores." class="%1$s$Stateful">
              <parameter name="how" type="choice" choices="repeats babbles unsaved refuses overreads"
                  description="In what way."/>
            </source>
            <source type="absent" name="Absent" description="Has no class." class="com.example.Absent"/>
            """.formatted(TestPlugin.class.getName());

    private TestPlugin() {}

    /** The catalog of the real extension point, with these sources and any more that are given. */
    static SourceCatalog catalog(String more) throws IOException {
        IExtensionRegistry registry = RegistryFactory.createRegistry(null, null, null);
        add(registry, "org.whitneypic.simulation", Files.readString(Path.of("plugin.xml")));
        add(
                registry,
                NAME,
                "<plugin><extension point='org.whitneypic.simulation.particleSources'>" + SOURCES + more
                        + "</extension></plugin>");
        return new SourceCatalog(registry);
    }

    static void add(IExtensionRegistry registry, String plugin, String xml) {
        var text = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
        assertTrue(registry.addContribution(
                text, ContributorFactorySimple.createContributor(plugin), false, plugin, null, null));
    }

    /** Tells its count beforehand if that is large. */
    public static final class Point implements ParticleSource {
        @Override
        public void load(SourceContext context, ParticleSink sink) throws SourceException {
            Parameters given = context.parameters();
            for (long k = given.integer("count"); k > 0; k--) {
                sink.add(given.vector("at"), given.vector("velocity"), given.number("weight"));
            }
        }

        @Override
        public Optional<Estimate> estimate(SourceContext context) {
            long count = context.parameters().integer("count");
            return count < 1000 ? Optional.empty() : Optional.of(new Estimate(count, 1e12, 10));
        }
    }

    /** Loads another species' particles, at rest. */
    public static final class Copy implements ParticleSource {
        @Override
        public void load(SourceContext context, ParticleSink sink) throws SourceException {
            for (Particle particle : context.parameters().species("of").particles()) {
                sink.add(particle.position(), Vector3.ZERO, particle.weight());
            }
        }
    }

    /** Emits a particle at rest in each step. */
    public static final class Drip implements ParticleSource {
        private Field weight;

        @Override
        public void prepare(SourceContext context) {
            weight = context.parameters().field("weight");
        }

        @Override
        public void emit(Step step, EmissionSink sink) throws SourceException {
            var place = new Vector3(0.3, 0.4, 0);
            sink.add(place, Vector3.ZERO, weight.at(place, 0), 0);
        }
    }

    /** Goes wrong in the way that it is told to. */
    public static final class Faulty implements ParticleSource {
        @Override
        public void load(SourceContext context, ParticleSink sink) throws SourceException {
            Cell cell = context.cells().iterator().next();
            switch (context.parameters().text("how")) {
                case "nan" -> sink.add(new Vector3(Double.NaN, 0, 0), Vector3.ZERO, 1);
                case "corner" -> sink.add(cell, new double[] {1.5, -0.5, 0}, Vector3.ZERO, 1);
                case "undeclared" -> context.parameters().number("speed");
                case "complains" -> throw new SourceException("not so.").in("how");
                case "file" -> throw new SourceException("not here.").at(Path.of("beam.txt"), 7);
                case "endless" -> {
                    while (true) {
                        sink.add(cell, new double[] {1, 0, 0}, Vector3.ZERO, 1);
                    }
                }
                default -> throw new IllegalStateException("out of order");
            }
        }
    }

    /** Warns in each step, and fails at a checkpoint if it is told to. */
    public static final class Stateful implements ParticleSource {
        private SourceContext context;
        private String how;

        @Override
        public void prepare(SourceContext given) {
            context = given;
            how = given.parameters().text("how");
        }

        @Override
        public void emit(Step step, EmissionSink sink) {
            context.warn("babbles".equals(how) ? "it is step " + step.number() + "." : "it is late.");
        }

        @Override
        public void save(DataOutput out) throws IOException {
            if ("unsaved".equals(how)) {
                throw new IOException("out of ink");
            }
        }

        @Override
        public void restore(DataInput in) throws IOException {
            if ("refuses".equals(how)) {
                throw new IOException("not mine");
            }
            in.readLong();
        }
    }
}
