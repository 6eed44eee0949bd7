package dev.noisewire.core.internal.theory;

/** Sums over the paths of a dynamic program, indexed by the channel's state and then by the program's own. */
final class PathSums {
    final double[][] chance;

    /** Each path's chance, times its number of wrong payload bits. */
    final double[][] errors;

    PathSums(int channelStates, int ownStates) {
        chance = new double[channelStates][ownStates];
        errors = new double[channelStates][ownStates];
    }
}
