package dev.runoff.web.security;

import static java.util.Objects.requireNonNull;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.proc.DefaultJWTProcessor;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.ssl.SslBundles;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.security.oauth2.core.OAuth2TokenValidator;
import org.springframework.security.oauth2.jose.jws.SignatureAlgorithm;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtClaimNames;
import org.springframework.security.oauth2.jwt.JwtClaimValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtValidators;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;

/** Checks tokens against an issuer's keys. Spring Boot's own decoder would wait 30 s for the issuer in each request. */
@Configuration(proxyBeanMethods = false)
@Conditional(IssuerTokens.HasIssuer.class)
class IssuerTokens {
    /** The SSL bundle whose certificates vouch for the issuer, in place of the public ones. */
    private static final String BUNDLE = "issuer";

    /** Spring Boot's settings for a resource server. */
    record Settings(
            @Nullable String issuerUri,
            @Nullable URI jwkSetUri,
            @DefaultValue List<String> audiences,
            @DefaultValue("RS256") List<String> jwsAlgorithms) {

        static Settings of(Environment environment) {
            return Binder.get(environment).bindOrCreate(TokensRequired.SETTINGS.replaceAll("\\.$", ""), Settings.class);
        }

        boolean hasIssuer() {
            return issuerUri != null && !issuerUri.isBlank();
        }
    }

    static class HasIssuer implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            Settings settings = Settings.of(context.getEnvironment());
            return settings.hasIssuer() || settings.jwkSetUri != null;
        }
    }

    @Bean
    JwtDecoder issuerDecoder(Environment environment, List<OAuth2TokenValidator<Jwt>> ownRules, SslBundles bundles) {
        SSLContext trust = bundles.getBundleNames().contains(BUNDLE)
                ? bundles.getBundle(BUNDLE).createSslContext()
                : null;
        return decoder(Settings.of(environment), ownRules, IssuerKeys.Timing.STANDARD, trust);
    }

    static JwtDecoder decoder(
            Settings settings,
            List<OAuth2TokenValidator<Jwt>> ownRules,
            IssuerKeys.Timing timing,
            @Nullable SSLContext trust) {
        DefaultJWTProcessor<SecurityContext> processor = new DefaultJWTProcessor<>();
        processor.setJWSKeySelector(new JWSVerificationKeySelector<>(
                algorithms(settings), IssuerKeys.of(settings.issuerUri, settings.jwkSetUri, timing, trust)));
        // Spring's validators check the type and the claims.
        processor.setJWSTypeVerifier((type, context) -> {});
        processor.setJWTClaimsSetVerifier((claims, context) -> {});

        List<OAuth2TokenValidator<Jwt>> rules = new ArrayList<>(ownRules);
        rules.add(new JwtClaimValidator<@Nullable List<String>>(
                JwtClaimNames.AUD, given -> given != null && !Collections.disjoint(given, settings.audiences)));
        if (settings.hasIssuer()) {
            rules.add(new JwtIssuerValidator(requireNonNull(settings.issuerUri)));
        }
        NimbusJwtDecoder decoder = new NimbusJwtDecoder(processor);
        decoder.setJwtValidator(JwtValidators.createDefaultWithValidators(rules));
        return decoder;
    }

    /** A discovered issuer may sign with any of its keys, each in the way that the key allows. */
    private static Set<JWSAlgorithm> algorithms(Settings settings) {
        Set<JWSAlgorithm> algorithms = new HashSet<>();
        if (settings.jwkSetUri == null) {
            algorithms.addAll(JWSAlgorithm.Family.RSA);
            algorithms.addAll(JWSAlgorithm.Family.EC);
            return algorithms;
        }
        for (String name : settings.jwsAlgorithms) {
            if (SignatureAlgorithm.from(name) == null) {
                throw new IllegalArgumentException(TokensRequired.SETTINGS + "jws-algorithms has " + name
                        + ", which is no public-key signature such as RS256");
            }
            algorithms.add(JWSAlgorithm.parse(name));
        }
        return algorithms;
    }
}
