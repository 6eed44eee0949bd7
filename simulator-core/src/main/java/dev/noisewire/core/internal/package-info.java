/** Shared by noisewire's modules. Nothing in or below an {@code internal} package is a promised API. */
package dev.noisewire.core.internal;
