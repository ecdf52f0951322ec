package dev.runoff.web.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.marcnuri.helm.Helm;
import com.marcnuri.helm.LintResult;
import com.marcnuri.helm.TemplateCommand;
import dev.runoff.Fixtures;
import dev.runoff.work.Limits;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceAccount;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JsonNode;

/**
 * Lints and renders helm/ with the Helm that helm-java embeds. It stands beside the settings that the chart must match.
 */
class ChartTest {
    private static final Helm CHART = new Helm(Path.of("helm"));
    private static final String JWT = "spring.security.oauth2.resourceserver.jwt.";

    @Test
    void theChartPassesAStrictLintAndNamesThisVersion() throws IOException {
        LintResult lint = CHART.lint().strict().call();
        Properties build = new Properties();
        try (InputStream file = ChartTest.class.getResourceAsStream("/META-INF/build-info.properties")) {
            build.load(file);
        }

        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
        assertThat(only(Deployment.class, render(template())).getMetadata().getLabels())
                .containsEntry("app.kubernetes.io/version", build.getProperty("build.version"));
    }

    @Test
    void byDefaultThePodIsConfinedAndProbedOnTheManagementPort() throws IOException {
        List<HasMetadata> manifests = render(template());
        PodSpec pod = only(Deployment.class, manifests).getSpec().getTemplate().getSpec();
        Container container = pod.getContainers().get(0);

        assertThat(manifests)
                .extracting(HasMetadata::getKind)
                .containsExactlyInAnyOrder("ConfigMap", "Service", "Deployment");
        assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
        assertThat(Files.readString(Path.of("Dockerfile")))
                .contains("USER " + pod.getSecurityContext().getRunAsUser());
        assertThat(container.getSecurityContext().getReadOnlyRootFilesystem()).isTrue();
        assertThat(container.getVolumeMounts())
                .anyMatch(mount -> mount.getMountPath().equals("/tmp"));
        assertThat(List.of(container.getStartupProbe(), container.getLivenessProbe(), container.getReadinessProbe()))
                .allMatch(probe -> probe.getHttpGet().getPort().getStrVal().equals("management"));
        long heap = container
                        .getResources()
                        .getLimits()
                        .get("memory")
                        .getNumericalAmount()
                        .longValue()
                * 60
                / 100;
        assertThat(HeapShares.of(heap).heavy()).isGreaterThan(Limits.DEFAULT.memoryBytes());
        assertThat(settings(manifests).bind(JWT + "issuer-uri", String.class).isBound())
                .isFalse();
    }

    @Test
    void everyOptionalPartRendersAndFindsThePods() {
        List<HasMetadata> manifests = render(everything());
        Deployment deployment = only(Deployment.class, manifests);
        Map<String, String> podLabels =
                deployment.getSpec().getTemplate().getMetadata().getLabels();

        assertThat(manifests)
                .extracting(HasMetadata::getKind)
                .contains(
                        "HorizontalPodAutoscaler", "PodDisruptionBudget", "Ingress", "NetworkPolicy", "ServiceMonitor");
        assertThat(deployment.getSpec().getReplicas())
                .as("left to the autoscaler")
                .isNull();
        assertThat(podLabels)
                .containsAllEntriesOf(deployment.getSpec().getSelector().getMatchLabels());
        assertThat(all(Service.class, manifests)).hasSize(2).allSatisfy(service -> {
            assertThat(podLabels).containsAllEntriesOf(service.getSpec().getSelector());
            assertThat(service.getSpec().getPorts()).hasSize(1);
        });
        assertThat(only(NetworkPolicy.class, manifests).getSpec().getIngress())
                .as("no peers means no rule, not an open one")
                .singleElement()
                .matches(rule -> !rule.getFrom().isEmpty());
        assertThat(only(GenericKubernetesResource.class, manifests).<Map<String, Object>>get("spec"))
                .containsOnlyKeys("selector", "endpoints")
                .containsEntry(
                        "endpoints",
                        List.of(Map.of("port", "management", "path", "/actuator/prometheus", "interval", "30s")));
    }

    @Test
    void theValuesArriveAsTheServicesSettings() throws IOException {
        Binder settings = settings(render(everything()));
        Limits limits =
                settings.bind("runoff.limits", LimitSettings.class).get().limits(HeapShares.of(1L << 30));

        assertThat(limits)
                .extracting(
                        Limits::simulations,
                        Limits::bodyBytes,
                        Limits::streamBytes,
                        Limits::operations,
                        Limits::deadline)
                .containsExactly(2_000_000, 8L << 20, 100_000_000L, 1e12, Duration.ofSeconds(30));
        assertThat(settings.bind("runoff.capacity", CapacitySettings.class)
                        .get()
                        .queue())
                .isZero();
        assertThat(settings.bind(JWT + "issuer-uri", String.class).get()).isEqualTo("https://issuer.example");
        assertThat(settings.bind(JWT + "audiences", String[].class).get()).containsExactly("reserving");
        assertThat(settings.bind("runoff.cors.allowed-origins", String[].class).get())
                .containsExactly("https://page.example");
    }

    @Test
    void aCompanysOwnPartsReachThePod() throws IOException {
        List<HasMetadata> manifests =
                render(template().withValuesFile(Path.of("src/test/resources/helm/company.yaml")));
        PodSpec pod = only(Deployment.class, manifests).getSpec().getTemplate().getSpec();
        Container container = pod.getContainers().get(0);
        Binder settings = settings(manifests);

        assertThat(pod.getServiceAccountName())
                .isEqualTo(only(ServiceAccount.class, manifests).getMetadata().getName());
        assertThat(pod.getPriorityClassName()).isEqualTo("finance");
        assertThat(pod.getVolumes()).anyMatch(volume -> volume.getName().equals("company"));
        assertThat(container.getVolumeMounts())
                .anyMatch(mount -> mount.getMountPath().equals("/etc/company"));
        assertThat(container.getEnvFrom()).hasSize(1);
        assertThat(container.getImage()).startsWith("runoff@sha256:");
        assertThat(only(NetworkPolicy.class, manifests)
                        .getSpec()
                        .getEgress()
                        .get(0)
                        .getPorts())
                .extracting(port -> port.getPort().getIntVal())
                .containsExactly(53, 53, 443, 8443);
        Map.of(
                        "runoff.auth.required-scope", "reserving",
                        "spring.ssl.bundle.pem.issuer.truststore.certificate", "file:/etc/company/ca.pem",
                        "server.servlet.context-path", "/runoff")
                .forEach((name, value) ->
                        assertThat(settings.bind(name, String.class).get()).isEqualTo(value));
    }

    @Test
    void theSchemaKnowsEverySetting() {
        JsonNode values =
                Fixtures.MAPPER.readTree(Path.of("helm", "values.schema.json")).get("properties");

        Map.of("limits", LimitSettings.class, "capacity", CapacitySettings.class)
                .forEach((name, type) -> assertThat(type.getRecordComponents())
                        .extracting(RecordComponent::getName)
                        .containsExactlyElementsOf(
                                values.get(name).get("properties").propertyNames()));
    }

    @ParameterizedTest
    @CsvSource({
        "replicas,3,replicas",
        "limits.period,5,period",
        "limits.deadline,soon,deadline",
        "auth.issuerUri,issuer,issuerUri",
        "auth.requiredScope,reserving,auth.issuerUri",
        "ingress.enabled,true,ingress.host"
    })
    void aValueThatCannotWorkIsRefused(String name, String value, String named) {
        assertThatThrownBy(() -> template().set(name, value).call()).hasMessageContaining(named);
    }

    @Test
    void theGracePeriodCoversTheLongestWaitAndTheDeadline() {
        assertThat(gracePeriod(template()))
                .isEqualTo(40 + 30 + Limits.DEFAULT.deadline().toSeconds());
        assertThat(gracePeriod(template().set("limits.deadline", "5m").set("capacity.patience", "1500ms")))
                .isEqualTo(40 + 2 + 300);
        assertThat(gracePeriod(template().set("terminationGracePeriodSeconds", 45)))
                .isEqualTo(45);
    }

    private static long gracePeriod(TemplateCommand template) {
        return only(Deployment.class, render(template))
                .getSpec()
                .getTemplate()
                .getSpec()
                .getTerminationGracePeriodSeconds();
    }

    private static TemplateCommand template() {
        return CHART.template().withName("test").withKubeVersion("1.30.0");
    }

    private static TemplateCommand everything() {
        return template().withValuesFile(Path.of("src/test/resources/helm/everything.yaml"));
    }

    private static List<HasMetadata> render(TemplateCommand template) {
        List<HasMetadata> manifests = new KubernetesSerialization().unmarshal(template.call());
        manifests.stream()
                .filter(manifest -> !manifest.getKind().equals("ServiceMonitor"))
                .forEach(manifest -> assertNoUnknownField(manifest, manifest.getKind()));
        return manifests;
    }

    /** The model keeps a field that Kubernetes does not know, at any depth, in additionalProperties. */
    private static void assertNoUnknownField(Object part, String place) {
        if (part instanceof List<?> list) {
            list.forEach(entry -> assertNoUnknownField(entry, place));
        } else if (part instanceof KubernetesResource) {
            ReflectionUtils.doWithFields(part.getClass(), field -> {
                field.setAccessible(true);
                if (field.getName().equals("additionalProperties")) {
                    assertThat((Map<?, ?>) field.get(part)).as(place).isEmpty();
                }
                assertNoUnknownField(field.get(part), place + "." + field.getName());
            });
        }
    }

    private static Binder settings(List<HasMetadata> manifests) throws IOException {
        String yaml = only(ConfigMap.class, manifests).getData().get("application.yaml");
        return new Binder(ConfigurationPropertySources.from(new YamlPropertySourceLoader()
                .load("chart", new ByteArrayResource(yaml.getBytes(StandardCharsets.UTF_8)))));
    }

    private static <T> List<T> all(Class<T> kind, List<HasMetadata> manifests) {
        return manifests.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private static <T> T only(Class<T> kind, List<HasMetadata> manifests) {
        assertThat(all(kind, manifests)).hasSize(1);
        return all(kind, manifests).get(0);
    }
}
