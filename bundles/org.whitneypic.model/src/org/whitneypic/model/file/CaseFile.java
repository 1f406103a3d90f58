package org.whitneypic.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.model.pic.Case;

/**
 * A case and the file that holds it. Edit the {@link #root} and {@link #save}: the file changes only where the case
 * did. Like the model, it is for one thread at a time; give another thread a {@link #withText copy}.
 */
public final class CaseFile {

    /** The size of the largest case file, in bytes or characters. */
    public static final int LARGEST = 16 << 20;

    private final Path path;
    private final Encoding encoding;
    private final Case root;
    private final Resource resource = new CaseResource();
    private Layout layout;
    private @Nullable Rendering rendering;

    private CaseFile(Path path, Encoding encoding, Case root, Layout layout) {
        this.path = path;
        this.encoding = encoding;
        this.root = root;
        this.layout = layout;
        resource.setURI(URI.createFileURI(path.toAbsolutePath().toString()));
        resource.getContents().add(root);
        root.eAdapters().add(new EContentAdapter() {
            @Override
            public void notifyChanged(Notification change) {
                super.notifyChanged(change);
                rendering = null;
            }
        });
    }

    /** Reads a file. It is refused, with all its faults, if it is not a case; its values are left to validation. */
    public static CaseFile load(Path path) throws InputException {
        CaseText stored = CaseText.read(path);
        return read(stored.text(), path, stored.encoding());
    }

    /** Reads text as if the file at {@code path} held it. That file need not exist. */
    public static CaseFile parse(String text, Path path) throws InputException {
        return read(text, path, Encoding.PLAIN);
    }

    /** The file, not yet written, for a case that was made in memory. */
    public static CaseFile create(Case root, Path path) {
        return new CaseFile(path, Encoding.PLAIN, root, Layout.FRESH);
    }

    /** Another case for the same path and encoding, read from text. With {@link #text} it is an independent copy. */
    public CaseFile withText(String text) throws InputException {
        return read(text, path, encoding);
    }

    private static CaseFile read(String text, Path path, Encoding encoding) throws InputException {
        CaseText.checkSize(text.length(), path);
        String unmarked = Encoding.withoutMark(text);
        Place place = Place.of(path);
        var scanner = new TagScanner(unmarked, WellFormedness.attributeValues(unmarked, place));
        Tag rootTag = scanner.root();
        var reader = new CaseReader(place);
        Case root = reader.read(rootTag, scanner.strayTexts());
        return new CaseFile(path, encoding, root, Layout.of(unmarked, rootTag, reader.tags()));
    }

    /**
     * Changes this case to what another text says. Elements that remain keep their identity, so that whatever shows
     * them can stay. A text that is refused changes nothing.
     */
    public void follow(String text) throws InputException {
        CaseFile wanted = withText(text);
        layout = Merge.into(root, wanted.root, wanted.layout);
        rendering = null;
    }

    /** The case. */
    public Case root() {
        return root;
    }

    /** The EMF resource that holds the case, for an editing domain. Saving it is the same as {@link #save}. */
    public Resource resource() {
        return resource;
    }

    /** The file, as it was given. */
    public Path path() {
        return path;
    }

    /**
     * The file that a path in the case names. Both kinds of slash separate folders, so that cases travel.
     *
     * @throws InvalidPathException if this system has no such paths
     */
    public Path resolve(String pathInCase) {
        return path.resolveSibling(pathInCase.replace('\\', '/'));
    }

    /** The line of {@link #text} at which an element begins; the file as a whole for one that is not in the case. */
    public Place place(EObject element) {
        return Place.of(path).at(rendering().line(element, null));
    }

    /** The line of an element's attribute, or of the element where the file does not state the attribute. */
    public Place place(EObject element, EStructuralFeature feature) {
        return Place.of(path).at(rendering().line(element, feature));
    }

    /** Where in {@link #text} an attribute begins, or else its element; -1 for one that is not in the case. */
    public int offset(EObject element, @Nullable EStructuralFeature feature) {
        return rendering().offset(element, feature);
    }

    /** The text of the file for the case as it is now. */
    public String text() {
        return rendering().text();
    }

    /** Writes the file atomically, in the encoding that it had unless the text now needs UTF-8. */
    public void save() throws IOException {
        saveAs(path);
    }

    /** Writes the same bytes to another file. Paths in the case stay as they are, and so does {@link #path}. */
    public void saveAs(Path target) throws IOException {
        new CaseText(text(), encoding).write(target);
    }

    private Rendering rendering() {
        if (rendering == null) {
            rendering = new CaseWriter(root, layout).write();
        }
        return rendering;
    }

    /** Lets EMF's own clients save the case. */
    private final class CaseResource extends ResourceImpl {
        @Override
        public void save(@Nullable Map<?, ?> options) throws IOException {
            CaseFile.this.save();
            setModified(false);
        }

        @Override
        protected void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
            out.write(encoding.encode(text()));
        }
    }
}
