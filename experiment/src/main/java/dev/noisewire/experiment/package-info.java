/** Runs experiments from Java. */
package dev.noisewire.experiment;
