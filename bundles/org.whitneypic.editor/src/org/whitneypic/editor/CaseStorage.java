package org.whitneypic.editor;

import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.review.ClosedCases;
import org.whitneypic.editor.review.Markers;
import org.whitneypic.editor.review.Moves;
import org.whitneypic.editor.review.Remark;
import org.whitneypic.editor.session.StoredCase;
import org.whitneypic.ui.Exports;
import org.whitneypic.workbench.files.WorkspaceFiles;

/** The user's side of a case's file: saving, what to do about outside changes, and its place in the workspace. */
final class CaseStorage implements IResourceChangeListener {

    private static final String EXTENSION = "wpic";

    private final CaseEditor editor;
    private final StoredCase stored;
    private final Background background;
    private final Notice notice;
    private volatile @Nullable IFile file;
    private List<Remark> marked = List.of();

    CaseStorage(CaseEditor editor, StoredCase stored, Background background, Notice notice) {
        this.editor = editor;
        this.stored = stored;
        this.background = background;
        this.notice = notice;
        claim(editor.getEditorInput());
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    /** Where on this machine an input's file lies. */
    static Path pathOf(IEditorInput input) throws PartInitException {
        URI location = input instanceof IURIEditorInput located ? located.getURI() : null;
        if (location == null || !EFS.SCHEME_FILE.equals(location.getScheme())) {
            throw new PartInitException(input.getName() + " is not a file on this machine. Open a copy of it.");
        }
        return URIUtil.toPath(location).toPath();
    }

    void mark(List<Remark> remarks) {
        marked = remarks;
        Optional.ofNullable(file).ifPresent(own -> Markers.show(own, remarks));
    }

    /** Takes in any change of the file. */
    void refresh() {
        boolean changed = stored.isStale();
        stored.refresh();
        showState();
        if (changed && stored.state() != StoredCase.State.MISSING) {
            tellWorkspace();
        }
    }

    /** Saves, unless that fails or the user will not replace what another program wrote. */
    boolean save() {
        refresh();
        boolean foreign = stored.state() == StoredCase.State.CONFLICT || stored.state() == StoredCase.State.UNREADABLE;
        if (foreign && !confirm("The file holds changes that this editor does not show. Replace them?", "Replace")) {
            return false;
        }
        try {
            stored.save();
        } catch (IOException e) {
            refuse(stored.path(), e);
            return false;
        }
        showState();
        tellWorkspace();
        return true;
    }

    /** Asks for a file, and saves to it. */
    void saveAs() {
        stored.session().catchUp();
        Exports.askBeside(editor.getSite().getShell(), "Save Case As", stored.path(), EXTENSION)
                .ifPresent(this::saveAs);
    }

    void saveAs(Path target) {
        stored.session().catchUp();
        if (!stored.session().isReadable()
                && !Objects.equals(target.getParent(), stored.path().getParent())
                && !confirm(
                        "The text is not a case yet, so its relative paths cannot be rewritten for another folder.",
                        "Save Anyway")) {
            return;
        }
        try {
            stored.saveAs(target);
        } catch (IOException e) {
            refuse(target, e);
            return;
        }
        leave();
        continueAs(new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(target.toUri())));
        tellWorkspace();
    }

    void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        leave();
    }

    @Override
    public void resourceChanged(IResourceChangeEvent change) {
        IFile own = file;
        if (own != null && Moves.hasLeft(own, change)) {
            Optional<IFile> destination = Moves.destination(own, change);
            background.onDisplay(() -> destination.ifPresentOrElse(this::moved, this::deleted));
        }
    }

    private void moved(IFile destination) {
        IPath location = destination.getLocation();
        if (location != null) {
            stored.moveTo(location.toPath());
            continueAs(new FileEditorInput(destination));
        }
    }

    private void deleted() {
        if (stored.isEdited()) {
            refresh();
        } else {
            editor.getSite().getPage().closeEditor(editor, false);
        }
    }

    private void continueAs(IEditorInput input) {
        claim(input);
        editor.continueAs(input);
        showState();
    }

    private void claim(IEditorInput input) {
        file = ResourceUtil.getFile(input);
        Optional.ofNullable(file).ifPresent(ClosedCases::release);
    }

    private void leave() {
        if (!PlatformUI.getWorkbench().isClosing()) {
            Optional.ofNullable(file).ifPresent(ClosedCases::watch);
        }
    }

    /** Lets the workspace see the file as it is now, and goes on with its handle there if the editor has none. */
    private void tellWorkspace() {
        Path path = stored.path();
        Job.createSystem("Refreshing the case", _ -> {
                    try {
                        IFile found = WorkspaceFiles.of(path);
                        background.onDisplay(() -> adopt(path, found));
                    } catch (IOException goneAgain) {
                        background.onDisplay(this::refresh);
                    }
                })
                .schedule();
    }

    private void adopt(Path path, IFile found) {
        if (path.equals(stored.path())) {
            if (file == null || !file.exists()) {
                continueAs(new FileEditorInput(found));
            }
            mark(marked);
        }
    }

    /** Says how the file stands, and brings the dirty mark up to date. */
    void showState() {
        switch (stored.state()) {
            case KNOWN -> notice.hide();
            case CONFLICT ->
                notice.show(
                        "Another program has changed this file, and you have unsaved edits. After a reload, Undo brings"
                                + " them back.",
                        choice("Reload", stored::reload),
                        choice("Keep My Edits", stored::keepEdits));
            case MISSING ->
                notice.show(
                        stored.path() + " has been deleted or moved.",
                        choice("Save It Again", this::save),
                        choice(
                                "Close",
                                () -> background.onDisplay(
                                        () -> editor.getSite().getPage().closeEditor(editor, false))));
            case UNREADABLE -> notice.show(stored.path() + ": " + stored.trouble());
        }
        editor.updateDirtyMark();
    }

    private Notice.Choice choice(String label, Runnable action) {
        return new Notice.Choice(label, () -> {
            action.run();
            showState();
        });
    }

    private boolean confirm(String question, String yes) {
        Shell shell = editor.getSite().getShell();
        return MessageDialog.open(MessageDialog.CONFIRM, shell, "Save Case", question, SWT.NONE, yes, "Cancel") == 0;
    }

    private void refuse(Path target, IOException cause) {
        String reason = switch (cause) {
            case AccessDeniedException _ -> "you have no permission to write there";
            case FileAlreadyExistsException blocked -> blocked.getFile() + " is not a folder";
            case FileSystemException other when other.getReason() != null -> other.getReason();
            default -> cause.getMessage();
        };
        MessageDialog.openError(
                editor.getSite().getShell(),
                "Save Case",
                target + " could not be written: " + reason + ". Your edits are still here; try File > Save As.");
    }
}
