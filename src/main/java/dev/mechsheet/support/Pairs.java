package dev.mechsheet.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes a long table of short words as one text. */
public final class Pairs {
    private Pairs() {}

    /** The map of keys and values that stand in turn, parted by spaces, in their order. */
    public static Map<String, String> of(String words) {
        String[] all = words.split(" ", -1);
        Map<String, String> pairs = new LinkedHashMap<>();
        for (int i = 0; i < all.length; i += 2) {
            if (pairs.put(all[i], all[i + 1]) != null) {
                throw new IllegalArgumentException(all[i] + " stands twice");
            }
        }
        return Collections.unmodifiableMap(pairs);
    }
}
