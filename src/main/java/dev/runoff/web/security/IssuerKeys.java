package dev.runoff.web.security;

import com.nimbusds.jose.KeySourceException;
import com.nimbusds.jose.jwk.JWK;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.JWKSetCacheRefreshEvaluator;
import com.nimbusds.jose.jwk.source.JWKSetRetrievalException;
import com.nimbusds.jose.jwk.source.JWKSetSource;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.jwk.source.RateLimitReachedException;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.JSONObjectUtils;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.text.ParseException;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fetches an issuer's keys without letting a slow issuer hold requests up, or forged tokens flood the issuer. */
final class IssuerKeys implements JWKSetSource<SecurityContext> {
    private static final Logger LOG = LoggerFactory.getLogger(IssuerKeys.class);

    private final HttpClient client;
    private final @Nullable String issuer;
    private final Timing timing;
    private final @Nullable URI keys;
    private volatile boolean lastFetchWorked;

    /**
     * How the keys are kept.
     *
     * @param timeout of one call to the issuer
     * @param fresh how long fetched keys are used before they are fetched again
     * @param pause the time in which at most two fetches are made
     * @param outage how long known keys hold while no fetch works
     */
    record Timing(Duration timeout, Duration fresh, Duration pause, Duration outage) {
        static final Timing STANDARD =
                new Timing(Duration.ofSeconds(3), Duration.ofMinutes(5), Duration.ofSeconds(10), Duration.ofHours(24));
    }

    private IssuerKeys(@Nullable String issuer, @Nullable URI keys, Timing timing, @Nullable SSLContext trust) {
        HttpClient.Builder builder = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL);
        this.client = (trust == null ? builder : builder.sslContext(trust)).build();
        this.issuer = issuer;
        this.keys = keys;
        this.timing = timing;
    }

    /** The keys at this address, or without one at the address that the issuer publishes at each fetch. */
    static JWKSource<SecurityContext> of(
            @Nullable String issuer, @Nullable URI address, Timing timing, @Nullable SSLContext trust) {
        IssuerKeys fetcher = new IssuerKeys(issuer, address, timing, trust);
        JWKSource<SecurityContext> kept = JWKSourceBuilder.create(fetcher)
                .cache(timing.fresh.toMillis(), timing.timeout.plusSeconds(1).toMillis())
                .refreshAheadCache(false)
                .rateLimited(timing.pause.toMillis())
                .outageTolerant(timing.outage.toMillis())
                .build();
        return (selector, context) -> {
            List<JWK> found;
            try {
                found = kept.get(selector, context);
            } catch (RateLimitReachedException askedJustNow) {
                found = List.of();
            }
            // An unknown key is the token's fault only if the issuer has been heard.
            if (found.isEmpty() && !fetcher.lastFetchWorked) {
                throw new KeySourceException("the issuer does not answer");
            }
            return found;
        };
    }

    @Override
    public JWKSet getJWKSet(JWKSetCacheRefreshEvaluator evaluator, long now, @Nullable SecurityContext context)
            throws KeySourceException {
        try {
            URI address = keys == null ? discover(Objects.requireNonNull(issuer)) : keys;
            HttpResponse<String> answer = get(address);
            if (answer.statusCode() != 200) {
                throw new IOException("status " + answer.statusCode());
            }
            JWKSet fetched = JWKSet.parse(answer.body());
            lastFetchWorked = true;
            return fetched;
        } catch (IOException | ParseException | IllegalArgumentException failure) {
            lastFetchWorked = false;
            LOG.warn("The issuer's keys cannot be fetched, so only known ones hold: {}", failure.toString());
            throw new JWKSetRetrievalException("the issuer's keys cannot be fetched", failure);
        }
    }

    @Override
    public void close() {}

    /** Asks where OpenID Connect and RFC 8414 put an issuer's description. */
    private URI discover(String name) throws IOException, ParseException {
        URI root = URI.create(name);
        String path = root.getRawPath().replaceAll("/$", "");
        for (String place : new LinkedHashSet<>(List.of(
                path + "/.well-known/openid-configuration",
                "/.well-known/openid-configuration" + path,
                "/.well-known/oauth-authorization-server" + path))) {
            HttpResponse<String> answer = get(root.resolve(place));
            if (answer.statusCode() == 200) {
                Map<String, Object> description = JSONObjectUtils.parse(answer.body());
                URI address = JSONObjectUtils.getURI(description, "jwks_uri");
                if (!name.equals(description.get("issuer")) || address == null) {
                    throw new IOException("the description names another issuer, or no jwks_uri");
                }
                return address;
            }
        }
        throw new IOException("the issuer publishes no description; set jwk-set-uri");
    }

    /** The time-out covers the whole answer, so that one which trickles in cannot outlast it. */
    private HttpResponse<String> get(URI address) throws IOException {
        Future<HttpResponse<String>> answer = client.sendAsync(
                HttpRequest.newBuilder(address)
                        .header("Accept", "application/json, application/jwk-set+json")
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        try {
            return answer.get(timing.timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw new IOException(failure.getCause());
        } catch (TimeoutException slow) {
            throw new IOException("no answer within " + timing.timeout.toMillis() + " ms", slow);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new IOException(stopping);
        } finally {
            answer.cancel(true);
        }
    }
}
