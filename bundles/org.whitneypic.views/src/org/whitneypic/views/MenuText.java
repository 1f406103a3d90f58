package org.whitneypic.views;

import org.eclipse.jface.action.LegacyActionTools;

/** A user's name as the text of an action, which takes an ampersand for a key and its last @ or tab for a shortcut. */
public final class MenuText {
    private MenuText() {}

    public static String of(String name) {
        return LegacyActionTools.escapeMnemonics(name).replace('\t', ' ') + "@";
    }
}
