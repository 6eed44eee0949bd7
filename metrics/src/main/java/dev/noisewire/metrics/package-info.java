/** Micrometer meters for a pipeline of noisewire's handlers. */
package dev.noisewire.metrics;
