package townsfolk.core.step;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** A tree of random streams. A stream depends only on its path from the seed, never on threads or on other streams. */
public record RandomStreams(long seed) {
    public RandomStreams child(String name) {
        RandomStreams child = this;
        for (int i = 0; i < name.length(); i++) {
            child = child.child(name.charAt(i));
        }
        return child.child(name.length());
    }

    public RandomStreams child(long index) {
        return new RandomStreams(new SplitMix64(new SplitMix64(seed).nextLong() ^ index).nextLong());
    }

    /** A new generator at the start of this stream. */
    public UniformRandomProvider generator() {
        return new SplitMix64(seed);
    }
}
