package org.whitneypic.cli.plot;

import java.util.Optional;
import org.whitneypic.render.Cut;
import org.whitneypic.render.Range;
import org.whitneypic.render.Theme;
import org.whitneypic.render.image.Size;

/**
 * How pictures look.
 *
 * @param size empty for the one that suits the subject
 * @param range of the colours; empty for the one that covers the values
 * @param cut through tetrahedra; empty for the one that shows most
 * @param particles whether they are drawn over a field
 */
public record Style(
        Optional<Size> size, Theme theme, boolean log, Optional<Range> range, Optional<Cut> cut, boolean particles) {
    Style withoutRange() {
        return new Style(size, theme, log, Optional.empty(), cut, particles);
    }
}
