package dev.noisewire.core.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Socket addresses as users write and read them. */
public final class Addresses {
    private static final Pattern FORM = Pattern.compile("(?:(?:\\[(.+)]|([^:\\[\\]/]*)):)?(\\d{1,9})");
    private static final int MAX_PORT = 65_535;

    private Addresses() {}

    /** Reads {@code [HOST:]PORT}, where the host is 127.0.0.1 unless given. It looks nothing up. */
    public static InetSocketAddress parse(String text) {
        Matcher form = FORM.matcher(text.strip());
        if (!form.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not [HOST:]PORT, as in 9000, example.org:9000 or [::1]:9000");
        }
        String host = Objects.requireNonNullElse(form.group(1), Objects.requireNonNullElse(form.group(2), ""));
        int port = (int) Require.between("the port", Integer.parseInt(form.group(3)), 0, MAX_PORT);
        return InetSocketAddress.createUnresolved(host.isEmpty() ? "127.0.0.1" : host, port);
    }

    public static InetSocketAddress resolve(InetSocketAddress address) throws IOException {
        InetSocketAddress resolved = new InetSocketAddress(address.getHostString(), address.getPort());
        if (resolved.isUnresolved()) {
            throw new UnknownHostException("cannot find the host " + address.getHostString());
        }
        return resolved;
    }

    /** Returns the requested host with the port that was bound. The JDK would spell a wildcard host differently. */
    public static InetSocketAddress bound(InetSocketAddress wanted, SocketAddress actual) {
        return InetSocketAddress.createUnresolved(wanted.getHostString(), ((InetSocketAddress) actual).getPort());
    }

    public static String text(InetSocketAddress address) {
        String host = address.getHostString();
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + address.getPort();
    }
}
