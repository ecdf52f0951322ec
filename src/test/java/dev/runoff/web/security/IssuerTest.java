package dev.runoff.web.security;

import static dev.runoff.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.jks.JksSslStoreBundle;
import org.springframework.boot.ssl.jks.JksSslStoreDetails;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** Tokens from an issuer that this test runs on loopback, with a certificate that no public authority has signed. */
class IssuerTest extends RunningService {
    private static final Duration LONG = Duration.ofHours(1);
    private static final AtomicInteger FETCHES = new AtomicInteger();

    @TempDir
    private static Path files;

    private static SSLContext tls;
    private static volatile String keysPath;
    private static HttpsServer server;
    private static String issuer;
    private static RSAKey key;
    private static volatile RSAKey published;
    private static volatile boolean hangs;

    @DynamicPropertySource
    static void startIssuer(DynamicPropertyRegistry settings) throws Exception {
        key = new RSAKeyGenerator(2048).keyID("first").generate();
        Path store = files.resolve("issuer.p12");
        Path certificate = files.resolve("ca.pem");
        keytool(store, "-genkeypair", "-keyalg", "RSA", "-dname", "CN=issuer", "-ext", "SAN=ip:127.0.0.1");
        keytool(store, "-exportcert", "-rfc", "-file", certificate.toString());
        JksSslStoreDetails details =
                JksSslStoreDetails.forLocation(store.toUri().toString()).withPassword("secret");
        tls = SslBundle.of(new JksSslStoreBundle(details, details), SslBundleKey.of("secret"))
                .createSslContext();
        settings.add("spring.ssl.bundle.pem.issuer.truststore.certificate", () -> "file:" + certificate);
        settings.add(TokensRequired.SCOPE, () -> "reserving");
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        issuer = "https://127.0.0.1:" + server.getAddress().getPort() + "/realm";
        server.createContext(
                "/.well-known/oauth-authorization-server/realm",
                exchange ->
                        reply(exchange, "{\"issuer\":\"" + issuer + "\",\"jwks_uri\":\"" + issuer + keysPath + "\"}"));
        server.createContext("/realm/moved", exchange -> reply(exchange, new JWKSet(published).toString()));
        server.createContext("/realm/keys", exchange -> {
            FETCHES.incrementAndGet();
            if (!hangs) {
                reply(exchange, new JWKSet(keysPath.equals("/keys") ? published : key).toString());
            }
        });
        server.start();
        settings.add(TokensRequired.SETTINGS + "issuer-uri", () -> issuer);
    }

    private static void keytool(Path store, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of(arguments));
        command.addAll(List.of("-keystore", store.toString(), "-storepass", "secret", "-alias", "issuer"));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    }

    @BeforeEach
    void mendIssuer() {
        published = key;
        hangs = false;
        keysPath = "/keys";
        FETCHES.set(0);
    }

    @AfterAll
    static void stopIssuer() {
        server.stop(0);
    }

    @ParameterizedTest
    @CsvSource({
        "JWT, '', runoff, 600, 200,",
        ", '', runoff, 600, 200,",
        "at+jwt, '', runoff, 600, 200,",
        "application/AT+JWT, '', runoff, 600, 200,",
        "logout+jwt, '', runoff, 600, 401, another type",
        "at+jwt, /other, runoff, 600, 401, another issuer",
        "at+jwt, '', billing, 600, 401, another audience",
        "at+jwt, '', , 600, 401, another audience",
        "at+jwt, '', runoff, -600, 401, has expired",
        "at+jwt, '', runoff, , 401, no expiry"
    })
    void theTypeIssuerAudienceAndExpiryDecide(
            String type, String elsewhere, String audience, Long seconds, int status, String reason)
            throws JOSEException {
        String token = token(key, type, issuer + elsewhere, audience, seconds);

        HttpResponse<byte[]> answer = send(request("/v1/samples").header("Authorization", "Bearer " + token));

        assertThat(answer.statusCode()).isEqualTo(status);
        assertThat(answer.headers().firstValue("WWW-Authenticate").orElse("")).contains(reason == null ? "" : reason);
    }

    @Test
    @ExtendWith(OutputCaptureExtension.class)
    void aTokenWithoutTheScopeIsRefusedAndItsSubjectLoggedOnOneLine(CapturedOutput log)
            throws JOSEException, ParseException {
        SignedJWT good = SignedJWT.parse(token(key));
        SignedJWT other = new SignedJWT(
                good.getHeader(),
                new JWTClaimsSet.Builder(good.getJWTClaimsSet())
                        .claim("scope", "reserving.read")
                        .subject("a\nb")
                        .build());
        other.sign(new RSASSASigner(key));

        HttpResponse<byte[]> answer =
                send(request("/v1/samples").header("Authorization", "Bearer " + other.serialize()));

        assertProblem(answer, 403, "forbidden");
        assertThat(answer.headers().firstValue("WWW-Authenticate"))
                .contains("Bearer error=\"insufficient_scope\", scope=\"reserving\"");
        await().untilAsserted(() -> assertThat(log.getOut()).contains("ms for a?b"));
    }

    @Test
    void keysThatMoveAreFoundAgain() throws JOSEException {
        JwtDecoder decoder = discovering(tls);
        decoder.decode(token(key));
        keysPath = "/moved";
        published = new RSAKeyGenerator(2048).keyID("second").generate();

        assertThat(decoder.decode(token(published)).getSubject()).isEqualTo("tester");
    }

    @Test
    void anIssuerThatNoCertificateVouchesForIsNotHeard() throws JOSEException {
        String token = token(key);

        assertThat(refusal(() -> TokenConfiguration.decode(discovering(null), token))
                        .code())
                .isEqualTo("busy");
    }

    private static JwtDecoder discovering(SSLContext trust) {
        return IssuerTokens.decoder(
                new IssuerTokens.Settings(issuer, null, List.of("runoff"), List.of("RS256")),
                List.of(),
                IssuerKeys.Timing.STANDARD,
                trust);
    }

    @Test
    void unknownKeyIdsCauseFewFetchesAndANewKeyIsStillFound() throws JOSEException {
        JwtDecoder decoder = decoder(LONG, Duration.ofMinutes(10));
        decoder.decode(token(key));
        published = new RSAKeyGenerator(2048).keyID("second").generate();
        assertThat(decoder.decode(token(published)).getSubject()).isEqualTo("tester");

        for (int k = 0; k < 20; k++) {
            String unknown = token(new RSAKey.Builder(key).keyID("unknown " + k).build());
            assertThatThrownBy(() -> decoder.decode(unknown)).isInstanceOf(BadJwtException.class);
        }
        assertThat(FETCHES).hasValue(2);
    }

    @Test
    void knownKeysHoldWhileTheIssuerHangs() throws JOSEException {
        JwtDecoder decoder = decoder(Duration.ofMillis(200), Duration.ofMillis(1));
        String token = token(key);
        decoder.decode(token);
        hangs = true;

        await().atMost(Duration.ofMinutes(1)).until(() -> decoder.decode(token) != null && FETCHES.get() > 1);

        assertThat(decoder.decode(token).getSubject()).isEqualTo("tester");
        String unknown = token(new RSAKey.Builder(key).keyID("unknown").build());
        assertThat(refusal(() -> TokenConfiguration.decode(decoder, unknown)).code())
                .isEqualTo("busy");
    }

    @Test
    void withoutKeysOnlyTheFirstRequestsWaitForAHangingIssuer() throws JOSEException {
        hangs = true;
        JwtDecoder decoder = decoder(LONG, Duration.ofMinutes(10));
        String token = token(key);

        for (int k = 0; k < 20; k++) {
            assertThat(refusal(() -> TokenConfiguration.decode(decoder, token)).code())
                    .isEqualTo("busy");
        }
        assertThat(FETCHES).hasValue(2);
    }

    private static JwtDecoder decoder(Duration fresh, Duration pause) {
        return IssuerTokens.decoder(
                new IssuerTokens.Settings(issuer, URI.create(issuer + "/keys"), List.of("runoff"), List.of("RS256")),
                List.of(),
                new IssuerKeys.Timing(IssuerKeys.Timing.STANDARD.timeout(), fresh, pause, LONG),
                tls);
    }

    private static String token(RSAKey signer) throws JOSEException {
        return token(signer, "JWT", issuer, "runoff", 600L);
    }

    private static String token(RSAKey signer, String type, String from, String audience, Long seconds)
            throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .keyID(signer.getKeyID())
                        .type(type == null ? null : new JOSEObjectType(type))
                        .build(),
                new JWTClaimsSet.Builder()
                        .subject("tester")
                        .issuer(from)
                        .claim("scope", "openid reserving")
                        .audience(audience)
                        .claim("exp", seconds == null ? null : Instant.now().getEpochSecond() + seconds)
                        .build());
        token.sign(new RSASSASigner(signer));
        return token.serialize();
    }

    private static void reply(HttpExchange exchange, String json) throws IOException {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }
}
