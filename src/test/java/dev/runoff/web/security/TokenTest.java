package dev.runoff.web.security;

import static dev.runoff.Fixtures.json;
import static dev.runoff.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.jwt.SignedJWT;
import dev.runoff.web.RunningService;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.web.server.LocalManagementPort;
import org.springframework.mock.env.MockEnvironment;
import org.springframework.security.oauth2.jwt.JwtException;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import tools.jackson.databind.JsonNode;

class TokenTest extends RunningService {
    private static final String PAGE = "https://page.example";

    @TempDir
    private static Path keys;

    private static RSAKey key;

    @LocalManagementPort
    private int managementPort;

    @DynamicPropertySource
    static void trustANewKey(DynamicPropertyRegistry settings) throws JOSEException, IOException {
        key = new RSAKeyGenerator(2048).generate();
        Path file = Files.writeString(
                keys.resolve("public.pem"),
                "-----BEGIN PUBLIC KEY-----\n"
                        + Base64.getMimeEncoder()
                                .encodeToString(key.toPublicKey().getEncoded())
                        + "\n-----END PUBLIC KEY-----\n");
        settings.add(
                TokensRequired.SETTINGS + "public-key-location",
                () -> file.toUri().toString());
        settings.add("runoff.cors.allowed-origins", () -> PAGE);
    }

    @Test
    void aGoodTokenIsLetInWithoutASession() throws JOSEException, IOException {
        HttpResponse<byte[]> response = send(request("/v1/estimates")
                .header("Authorization", "Bearer " + signed(claims("runoff", 3600), key))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofFile(Path.of("examples", "chain-ladder.json"))));

        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Set-Cookie")).isEmpty();
    }

    @Test
    void aMissingTokenIsAskedFor() {
        HttpResponse<byte[]> response = post("/v1/estimates", json("{}"));

        assertProblem(response, 401, "unauthorized");
        assertThat(response.headers().firstValue("WWW-Authenticate")).contains("Bearer");
    }

    @Test
    void everyOtherTokenIsRefused() throws JOSEException {
        JWTClaimsSet good = claims("runoff", 3600);
        SignedJWT signedWithThePublicKey = new SignedJWT(new JWSHeader(JWSAlgorithm.HS256), good);
        signedWithThePublicKey.sign(new MACSigner(key.toPublicKey().getEncoded()));

        Map.of(
                        "expired", signed(claims("runoff", -3600), key),
                        "for another audience", signed(claims("billing", 3600), key),
                        "for no audience", signed(claims(null, 3600), key),
                        "without an expiry",
                                signed(
                                        new JWTClaimsSet.Builder()
                                                .audience("runoff")
                                                .build(),
                                        key),
                        "signed by another", signed(good, new RSAKeyGenerator(2048).generate()),
                        "signed with the public key", signedWithThePublicKey.serialize(),
                        "unsigned", new PlainJWT(good).serialize(),
                        "no JWT", "abc.def",
                        "no token", "a b")
                .forEach((fault, token) -> {
                    HttpResponse<byte[]> response =
                            send(request("/v1/samples").header("Authorization", "Bearer " + token));
                    assertThat(response.headers().firstValue("WWW-Authenticate").orElseThrow())
                            .as(fault)
                            .startsWith("Bearer error=\"invalid_token\", error_description=\"the token ");
                    assertProblem(response, 401, "unauthorized");
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"/%761/samples", "//v1/samples", "/v1;a/samples", "/v3/../v1/samples", "/v1/samples/"})
    void noSpellingOfAPathGetsRound(String path) {
        HttpResponse<byte[]> response = get(path);

        assertThat(response.statusCode()).isIn(400, 401);
        assertThat(body(response).get("code").asString()).isIn("invalid-request", "unauthorized");
    }

    @Test
    void theDescriptionAndTheProbesStayOpenAndSwaggerCanSendAToken() {
        JsonNode api = body(get("/v3/api-docs"));

        assertThat(api.at("/components/securitySchemes/bearer/scheme").asString())
                .isEqualTo("bearer");
        assertThat(api.at("/security/0").has("bearer")).isTrue();
        assertThat(get("/swagger-ui/index.html").statusCode()).isEqualTo(200);
        assertThat(send(HttpRequest.newBuilder(
                                URI.create("http://127.0.0.1:" + managementPort + "/actuator/health/readiness")))
                        .statusCode())
                .isEqualTo(200);
    }

    @Test
    void aListedOriginPassesItsPreflightAndCanReadARefusal() {
        HttpResponse<byte[]> allowed = preflight(PAGE, "POST");

        assertThat(allowed.statusCode()).isEqualTo(200);
        assertThat(allowed.headers().firstValue("Access-Control-Allow-Headers")).contains("authorization");
        assertProblem(preflight(PAGE, "DELETE"), 403, "forbidden");
        assertProblem(preflight("https://other.example", "POST"), 403, "forbidden");
        assertThat(send(request("/v1/samples").header("Origin", PAGE))
                        .headers()
                        .firstValue("Access-Control-Allow-Origin"))
                .contains(PAGE);
    }

    @Test
    void anIssuerThatIsDownIsNotTheCallersFault() {
        assertThat(refusal(() -> TokenConfiguration.decode(
                                token -> {
                                    throw new JwtException("no keys");
                                },
                                "token"))
                        .code())
                .isEqualTo("busy");
    }

    @Test
    void anEmptyAudienceStopsTheStart() {
        assertThatThrownBy(() -> new TokenConfiguration(
                        new MockEnvironment().withProperty(TokensRequired.SETTINGS + "audiences", "")))
                .hasMessageContaining("audiences is empty");
    }

    private HttpResponse<byte[]> preflight(String origin, String method) {
        return send(request("/v1/estimates")
                .header("Origin", origin)
                .header("Access-Control-Request-Method", method)
                .header("Access-Control-Request-Headers", "authorization")
                .method("OPTIONS", HttpRequest.BodyPublishers.noBody()));
    }

    private static JWTClaimsSet claims(String audience, long secondsLeft) {
        return new JWTClaimsSet.Builder()
                .subject("tester")
                .audience(audience)
                .claim("exp", Instant.now().getEpochSecond() + secondsLeft)
                .build();
    }

    private static String signed(JWTClaimsSet claims, RSAKey signer) throws JOSEException {
        SignedJWT token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims);
        token.sign(new RSASSASigner(signer));
        return token.serialize();
    }
}
