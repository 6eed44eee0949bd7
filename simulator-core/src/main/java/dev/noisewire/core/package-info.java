/** Codes, link settings and noise: what the Netty handlers are configured with. */
package dev.noisewire.core;
