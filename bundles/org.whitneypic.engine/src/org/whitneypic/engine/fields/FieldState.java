package org.whitneypic.engine.fields;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.whitneypic.engine.forms.Simplex;
import org.whitneypic.engine.ranks.Share;
import org.whitneypic.engine.setup.Physics;
import org.whitneypic.engine.state.Archive;

/** The vectors that make up the fields' state, each by this rank's share. They are not copies. */
public final class FieldState {
    private record Part(Share share, double[] values) {}

    private final List<Part> parts = new ArrayList<>();

    void add(Share share, double[] values) {
        parts.add(new Part(share, values));
    }

    /** Has the leader write the whole vectors, in the order of the unknowns. */
    public void save(Archive archive) throws IOException {
        for (Part part : parts) {
            archive.reals(part.share.atLeader(part.values));
        }
    }

    /** Reads what {@link #save} wrote. No vector may be longer than the electric forms of all cells. */
    public static List<double[]> read(Archive archive, Physics physics, int cells) throws IOException {
        List<double[]> whole = new ArrayList<>();
        int own = physics == Physics.ELECTROMAGNETIC ? MaxwellFields.VECTORS : StaticFields.VECTORS;
        for (int i = 0; i < 2 + own; i++) {
            double[] values = new double[archive.upTo(cells * Simplex.ELECTRIC_FORMS, 0)];
            archive.reals(values, 0, values.length);
            whole.add(values);
        }
        return whole;
    }

    /** Gives every rank the whole vectors. */
    public List<double[]> everywhere() {
        return parts.stream().map(part -> part.share.everywhere(part.values)).toList();
    }

    /** Takes this rank's share of each whole vector. */
    public void restore(List<double[]> whole) throws IOException {
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            if (whole.get(i).length != part.share.size()) {
                throw new IOException("it belongs to another mesh or case");
            }
            System.arraycopy(part.share.of(whole.get(i)), 0, part.values, 0, part.values.length);
        }
    }
}
