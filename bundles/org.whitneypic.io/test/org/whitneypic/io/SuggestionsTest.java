package org.whitneypic.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The wording of remedies. */
class SuggestionsTest {
    private static final List<String> NAMES = List.of("anode", "cathode", "x");

    @Test
    void aSlipOfTheFingersFindsItsName() {
        for (String slip : List.of("anod", "ANODE", "andoe", "anodes", "anude")) {
            assertEquals(Optional.of("anode"), Suggestions.nearest(slip, NAMES), slip);
        }
        assertEquals("Did you mean \"anode\"? It has: anode, cathode, x.", Suggestions.remedy("anod", NAMES));
    }

    @Test
    void anUnrelatedNameGetsOnlyTheList() {
        assertEquals("It has: anode, cathode, x.", Suggestions.remedy("wall", NAMES));
        assertEquals(Optional.empty(), Suggestions.nearest("q", NAMES));
    }

    @Test
    void aProblemReadsAsPlaceAndMessage() {
        assertEquals(
                "a.wpic:9: no.", Problem.error(new Place("a.wpic", 9), "no.").toString());
        assertEquals(
                "a.wpic: warning: hm.",
                Problem.warning(new Place("a.wpic", 0), "hm.").toString());
    }

    @Test
    void listedNamesAreShortAndPrintable() {
        assertEquals("a?b, " + "c".repeat(60) + "...", Suggestions.list(List.of("a\nb", "c".repeat(61))));
    }

    @Test
    void aCharacterThatCannotBeSeenIsShownByItsCode() {
        assertEquals("\"a b<U+00A0>c<U+200B>é\"", Suggestions.quote("a b\u00A0c\u200Bé"));
    }

    @Test
    void aTextIsNotCutInsideACharacter() {
        assertEquals("a...", Suggestions.printable("a\uD835\uDF14b", 2));
        assertEquals("a\uD835\uDF14...", Suggestions.printable("a\uD835\uDF14b", 3));
    }
}
